package io.lotwheel.ui.imports;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Diff;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.imports.Preview;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.revisions.DiffTable;
import java.util.List;

/** What an import would add, change and remove, beside the button that does it. */
final class PreviewCard extends Card {
    private static final List<Change.Kind> RISKIEST_FIRST =
            List.of(Change.Kind.REMOVED, Change.Kind.CHANGED, Change.Kind.ADDED);

    PreviewCard(Preview preview, Component... controls) {
        super("Preview");
        add(Parts.answer(summary(preview)), Parts.row(controls));
        if (!preview.diff().nothing()) {
            add(
                    preview.order().table() == SheetKind.PRODUCTS
                                    && preview.base().line().size() == 0
                            ? products(preview)
                            : changes(preview));
        }
    }

    static String summary(Preview preview) {
        if (preview.diff().nothing()) {
            return "The line already holds exactly this.";
        }
        WorkCalendar calendar = preview.data().calendar();
        if (preview.order().table() == SheetKind.CALENDAR && calendar != null) {
            return Formats.count(calendar.shifts().size(), "shift") + " a week and "
                    + Formats.count(calendar.closures().size(), "closure") + ", in " + calendar.zone() + ".";
        }
        boolean products = preview.order().table() == SheetKind.PRODUCTS;
        return Formats.count(preview.items(Change.Kind.ADDED).size(), products ? "product" : "changeover") + " added, "
                + preview.items(Change.Kind.CHANGED).size() + " changed, "
                + preview.items(Change.Kind.REMOVED).size() + " removed."
                + (products ? " Load " + Formats.percent(preview.data().line().load()) + "." : "");
    }

    /** A first import is easier to check as the table that it becomes. */
    private static Component products(Preview preview) {
        double hoursPerDay = preview.data().workingTime().hoursPerDay();
        Line line = preview.data().line();
        Table<Product> table = Table.of(line.products());
        table.product(Product::code, new ProductColours(line));
        table.number("Demand a day", Product::demandPerDay, Formats::exact);
        table.number("Rate a day", Product::ratePerDay, Formats::exact);
        table.number("Setup (hours)", product -> product.setupDays() * hoursPerDay, Formats::exactHours);
        table.number("Setup cost", Product::setupCost, Formats::exact);
        table.number("Holding a unit a day", Product::holdingCostPerDay, Formats::number);
        if (line.products().stream()
                .anyMatch(product -> !optionalValues(product).isEmpty())) {
            table.prose("Also", PreviewCard::optionalValues);
        }
        return table;
    }

    private static String optionalValues(Product product) {
        Product plain = Product.of(product.code(), 0, 1, 0, 0, 0);
        return ProductSheet.optionalValues().entrySet().stream()
                .filter(column -> !column.getValue()
                        .apply(product)
                        .equals(column.getValue().apply(plain)))
                .map(column ->
                        column.getKey().label() + " " + text(column.getValue().apply(product)))
                .collect(joining(" · "));
    }

    private static String text(Object value) {
        return value instanceof Double number ? Formats.exact(number) : value.toString();
    }

    private static Component changes(Preview preview) {
        return new DiffTable(preview.data())
                .of(new Diff(RISKIEST_FIRST.stream()
                        .flatMap(kind -> preview.diff().of(kind).stream())
                        .toList()));
    }
}
