package io.lotwheel.ui.products;

import com.vaadin.flow.component.Component;
import io.lotwheel.engine.bound.LineCheck;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Problems;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import java.util.Optional;

/** Says that a line is overloaded, by what, and which cut in demand would make it fit. */
public final class LoadNotice {
    private LoadNotice() {}

    /** Empty for a line that fits. */
    public static Optional<Notice> of(Line line, Component... actions) {
        try {
            LineCheck.requireNotOverloaded(line);
            return Optional.empty();
        } catch (PlanningException overloaded) {
            return Optional.of(new Notice(Tone.BAD, Problems.words(overloaded), actions));
        }
    }

    /** What a page shows that needs products while the line has none. */
    public static Card noProducts(Actor actor, long lineId) {
        return new Card(
                "",
                Parts.empty(
                        "This line has no products yet",
                        actor.has(Role.SCHEDULER)
                                ? "Bring them in from an Excel or CSV file, or type them in."
                                : "A scheduler imports them or types them in.",
                        Parts.onlyIf(
                                actor.has(Role.SCHEDULER),
                                Parts.row(
                                        Parts.primaryLink("Import products", Urls.importProducts(lineId)),
                                        Parts.linkButton("Type them in", Urls.products(lineId))))));
    }
}
