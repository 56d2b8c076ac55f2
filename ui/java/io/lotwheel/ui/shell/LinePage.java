package io.lotwheel.ui.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.kernel.Actor;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Tone;
import jakarta.inject.Inject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A page about one line, under the line's name and tabs. Its route has :lineId, or it overrides {@link #findLine}. */
public abstract class LinePage extends AppPage {
    static final String LINE_ID = "lineId";

    @Inject
    Catalog catalog;

    @Inject
    Revisions lineRevisions;

    private @Nullable LineSummary line;
    private Div titleRow = Parts.row();

    /** The line as it was when the page was built. */
    protected final LineSummary line() {
        return Objects.requireNonNull(line, "The line is known once the page is shown");
    }

    protected final long lineId() {
        return line().id();
    }

    /** The id of the line to show. It is asked before {@link #show}. */
    protected long findLine(Actor actor) {
        return id(LINE_ID);
    }

    /** The address of the tab to mark, for a page without one of its own. */
    protected String tab() {
        return path();
    }

    @Override
    final void frame(Actor actor) {
        LineSummary found = catalog.line(actor, findLine(actor));
        line = found;
        WorkCalendar calendar = lineRevisions.current(actor, found.id()).data().calendar();
        Formats.showTimesIn(calendar == null ? null : calendar.zone());
        String facts = found.products() == 0
                ? ""
                : Formats.count(found.products(), "product") + " · load " + Formats.percent(found.load())
                        + (calendar == null
                                ? ""
                                : " · times in " + calendar.zone().getId());
        addHeading(found.name(), Parts.row(new H1(found.name()), Parts.muted(facts)), "");
        add(Menus.ofLine(actor, found.id(), tab()));
        if (found.archived()) {
            add(new Notice(
                    Tone.WARNING, "This line is archived. It can be read but not changed; its settings reopen it."));
        }
    }

    @Override
    protected final void heading(String text, String note, Component... actions) {
        titleRow = Parts.row(new H2(text));
        addHeading(text + " · " + line().name(), titleRow, note, actions);
    }

    /** Adds badges beside the title that {@link #heading} has set. */
    protected final void badges(Component... badges) {
        titleRow.add(badges);
    }
}
