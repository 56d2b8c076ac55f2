package io.lotwheel.ui.demand.internal;

import io.lotwheel.demand.internal.DemandPreview;
import io.lotwheel.demand.internal.DemandPreview.ProductSum;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Line;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;

/** What a file of dated quantities was understood to say, and the button that stores it. */
final class DatedPreviewCard extends Card {

    DatedPreviewCard(DemandPreview preview, Line line, Runnable confirm) {
        super("What was understood");
        boolean orders = preview.subject() == Subject.ORDERS;
        add(Parts.answer(preview.table()
                .quantities()
                .span()
                .map(span -> Formats.count(preview.table().rows(), "row") + " give the "
                        + preview.subject().label() + " of "
                        + Formats.count(preview.products().size(), "product") + " by "
                        + preview.table().period().id()
                        + ", from " + Formats.date(span.first()) + " to " + Formats.date(span.last()) + ".")
                .orElse("The file has nothing for this line.")));
        if (!preview.changes()) {
            add(new Notice(Tone.INFO, "The line has all of these figures already, so there is nothing to import."));
        } else {
            add(Parts.row(
                    Parts.primary("Import", confirm),
                    Parts.muted(
                            orders
                                    ? "These take the place of all open orders."
                                    : preview.replacedDays() == 0
                                            ? "No day of it has been imported before."
                                            : "It replaces the earlier figures of these products on "
                                                    + Formats.count(preview.replacedDays(), "day")
                                                    + ", so no day counts twice.")));
        }
        Table<ProductSum> table = Table.of(preview.products());
        table.product(ProductSum::product, new ProductColours(line));
        table.number("Units in all", ProductSum::total, Formats::number);
        if (preview.products().stream().anyMatch(sum -> sum.returns() > 0)) {
            table.number("After returns of", ProductSum::returns, Formats::number);
        }
        if (!orders) {
            table.number("A working day", ProductSum::perDay, Formats::number);
        }
        table.number("Demand in the product table (a working day)", ProductSum::plannedPerDay, Formats::number);
        add(table.searchable(
                "Find a product", sum -> line.has(sum.product()) ? line.label(sum.product()) : sum.product()));
    }
}
