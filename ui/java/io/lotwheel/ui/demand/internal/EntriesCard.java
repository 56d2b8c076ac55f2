package io.lotwheel.ui.demand.internal;

import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.demand.internal.DemandEntry;
import io.lotwheel.kernel.Page;
import io.lotwheel.kernel.Paging;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Every import and exclusion, each of which a scheduler can withdraw. */
final class EntriesCard {
    private EntriesCard() {}

    /** Empty if there are none. */
    static Optional<Card> of(
            Function<Paging, Page<DemandEntry>> entries, boolean scheduler, BiConsumer<DemandEntry, String> withdraw) {
        if (entries.apply(new Paging(0, 1)).items().isEmpty()) {
            return Optional.empty();
        }
        Table<DemandEntry> table = Table.paged(entries);
        table.moment("When", DemandEntry::createdAt).setFlexGrow(0);
        table.text("By", DemandEntry::createdBy).setFlexGrow(0);
        table.prose("What", entry -> words(entry) + (entry.reason() == null ? "" : " Reason: " + entry.reason()));
        table.badge("", entry -> entry.withdrawn() ? "Withdrawn" : "", entry -> Tone.NEUTRAL);
        table.action(entry -> scheduler && !entry.withdrawn() && entry.withdraws() == null ? "Withdraw" : "", entry -> {
            TextField reason = new TextField("Why");
            new FormDialog("Withdraw this?", Parts.text(words(entry) + " What it replaced will count again."), reason)
                    .open("Withdraw", () -> withdraw.accept(entry, reason.getValue()));
        });
        return Optional.of(new Card("Imports and exclusions", table));
    }

    private static String words(DemandEntry entry) {
        String first = entry.firstDay() == null ? "" : Formats.date(entry.firstDay());
        return switch (entry.kind()) {
            case IMPORT ->
                "Imported the " + entry.table().label() + " of " + Formats.count(entry.products(), "product") + " from "
                        + entry.title()
                        + (entry.lastDay() == null ? "" : ", " + first + " to " + Formats.date(entry.lastDay())) + ".";
            case EXCLUSION ->
                "Excluded " + Formats.number(entry.total()) + " of " + entry.title() + " on " + first + ".";
            case WITHDRAWAL -> "Withdrew the entry for " + entry.title() + ".";
        };
    }
}
