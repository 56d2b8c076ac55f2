package io.lotwheel.ui.whatif;

import io.lotwheel.engine.model.Line;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.whatif.SetupRanking;
import io.lotwheel.whatif.SetupRanking.Saving;
import org.jspecify.annotations.Nullable;

/** The products by what a shorter setup would save. */
final class RankingCard extends Card {

    RankingCard(SetupRanking ranking, Line line, @Nullable String currency) {
        super("Where a shorter setup pays");
        note("What shortening one product's setups by " + Formats.number(100 * ranking.cut())
                + "% saves a year, with the same order of runs and new lots. A new order may save more."
                + (!line.setupsDependOnOrder() ? "" : " A setup is the changeover from the product that runs before."));
        ranking.products().stream()
                .findFirst()
                .filter(best -> best.savingPerYear() > 0)
                .ifPresent(best -> add(Parts.text("Start with " + line.label(best.product()) + ": "
                        + Formats.money(best.savingPerYear(), currency)
                        + " a year, if a shorter setup also costs that much less.")));
        Table<Saving> table = Table.of(ranking.products());
        table.product(Saving::product, new ProductColours(line));
        if (line.setupsDependOnOrder()) {
            table.text("Longest after", saving -> line.label(saving.longestAfter()));
        }
        table.number("Setup takes", Saving::setupHours, Formats::hours);
        table.number("Setups a year", Saving::setupsPerYear, Formats::number);
        table.number(
                Formats.inCurrency("Saving if its cost falls too", currency), Saving::savingPerYear, Formats::money);
        table.number(
                Formats.inCurrency("Saving from the time alone", currency),
                Saving::timeOnlySavingPerYear,
                Formats::money);
        add(table);
        if (ranking.unranked() > 0) {
            add(Parts.muted("Left out for lack of time: " + Formats.count(ranking.unranked(), "product")
                    + " with the least setup time and cost."));
        }
    }
}
