package io.lotwheel.exports;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.sheets.CalendarSheet;
import io.lotwheel.sheets.ChangeoverSheet;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.StockSheet;
import io.lotwheel.sheets.Table;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;

/** Tables to fill in, each with a second sheet that explains it. */
final class Templates {
    private static final List<Product> EXAMPLES = List.of(
            Product.of("Example A", 400, 2000, 0.25, 120, 0.002), Product.of("Example B", 150, 1200, 0.5, 200, 0.005));

    private Templates() {}

    static List<Table> of(SheetKind kind, Line line) {
        List<Product> products = line.size() == 0 ? EXAMPLES : line.products();
        return switch (kind) {
            case PRODUCTS ->
                List.of(
                        ProductSheet.table(EXAMPLES),
                        guide(
                                "Replace the examples by your products. The first six columns are required; leave the others empty where they do not apply.",
                                "Days are working days. Count demand, rate, lots and stock in the same unit.",
                                "For other units change a header, as in: Demand / week, Rate / hour, Setup time (min), Holding cost / year.",
                                "The holding cost is that of one unit. In its place you can give two columns: Unit cost, and Holding rate (% a year).",
                                "The service level is the share of the time for which the product must be in stock, such as 0.95. Below 1 it plans a backlog; empty means always.",
                                "More columns can be added: description, unit, oee, yield, batch_size, fill_rate, make_to_order, max_stock, and any attribute, as in attribute:Allergen.",
                                "A file with only the codes and some of the columns updates those, and leaves the rest."));
            case STOCK ->
                List.of(
                        StockSheet.template(products),
                        guide(
                                "Count every product, with 0 where there is none.",
                                "Leave the targets empty to return to the line's cycle, or give one for every product."));
            case CHANGEOVERS ->
                List.of(
                        ChangeoverSheet.table(exampleChangeovers(products)),
                        guide(
                                "Replace the examples by one row for each pair whose setup differs from the product's own. A name is a product or a family.",
                                "Write forbidden as the setup of a pair that must not run.",
                                "A matrix works too: names along the top and down the side, and in the corner: From \\ To (minutes).",
                                "For rules by attribute, use its values in place of products, with * for any other. In a list, add a column: attribute."));
            case CALENDAR ->
                List.of(
                        CalendarSheet.table(exampleCalendar()),
                        guide(
                                "A shift has a day, or days such as Mon-Fri, and two times. It ends on the next day if its end is not after its start.",
                                "A closure has a date, and perhaps a last date. Without a time of day, both days count in full.",
                                "Give the line's time zone once, as in Europe/Berlin. A file without shifts adds its closures to the line's calendar."));
        };
    }

    private static List<Changeover> exampleChangeovers(List<Product> products) {
        Product last = products.get(products.size() - 1);
        return List.of(new Changeover(products.get(0).code(), last.code(), last.ownSetup()));
    }

    private static WorkCalendar exampleCalendar() {
        LocalDateTime holiday = LocalDate.of(2030, 1, 1).atStartOfDay();
        return new WorkCalendar(
                ZoneId.of("Europe/Berlin"),
                EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY).stream()
                        .map(day -> new WorkCalendar.Shift(day, LocalTime.of(6, 0), LocalTime.of(14, 0)))
                        .toList(),
                List.of(new WorkCalendar.Closure(holiday, holiday.plusDays(1), "Example holiday")));
    }

    private static Table guide(String... sentences) {
        return Table.of(
                "Guide",
                List.of("How to fill it in"),
                Arrays.stream(sentences).map(sentence -> Table.row(sentence)).toList());
    }
}
