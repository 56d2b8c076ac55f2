package io.lotwheel.ui.demand.internal;

import io.lotwheel.catalog.Revision;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.engine.model.Product;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The forecast and the open orders that run lists will use. */
final class OutlookCard {
    private static final int WEEKS = 4;

    private OutlookCard() {}

    /** Empty if the line has neither. */
    static Optional<Card> of(Revision revision, DatedQuantities forecast, DatedQuantities orders) {
        List<Product> products = revision.line().products().stream()
                .filter(product -> forecast.products().containsKey(product.code())
                        || orders.products().containsKey(product.code()))
                .toList();
        if (products.isEmpty()) {
            return Optional.empty();
        }
        LocalDate today = LocalDate.now(Formats.zone());
        LocalDate last = today.plusWeeks(WEEKS).minusDays(1);
        double workingDays = WEEKS * revision.data().workingTime().daysPerWeek();
        Table<Product> table = Table.of(products);
        table.product(Product::code, new ProductColours(revision.line()));
        table.number("Usual demand (four weeks)", product -> workingDays * product.demandPerDay(), Formats::number);
        if (!forecast.isEmpty()) {
            table.number(
                    "Forecast (next four weeks)",
                    product -> forecast.products().containsKey(product.code())
                            ? forecast.between(product.code(), today, last)
                            : Double.NaN,
                    Formats::number);
        }
        if (!orders.isEmpty()) {
            table.number(
                    "Orders (overdue)",
                    product -> orders.between(product.code(), LocalDate.EPOCH, today.minusDays(1)),
                    Formats::number);
            table.number(
                    "Orders (next four weeks)",
                    product -> orders.between(product.code(), today, last),
                    Formats::number);
            table.number(
                    "Orders (later)",
                    product -> orders.between(product.code(), last.plusDays(1), LocalDate.MAX),
                    Formats::number);
        }
        return Optional.of(new Card("Forecast and open orders", table.searchable("Find a product", Product::label))
                .note(forecast.span()
                                .map(span -> "The forecast reaches " + Formats.date(span.last()) + ". ")
                                .orElse("")
                        + "Orders use up the forecast. Where there is no forecast, the usual demand stands in."));
    }
}
