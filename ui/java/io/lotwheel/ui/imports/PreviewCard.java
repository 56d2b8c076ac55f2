package io.lotwheel.ui.imports;

import com.vaadin.flow.component.Component;
import io.lotwheel.catalog.Change;
import io.lotwheel.catalog.Diff;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Section;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.imports.Preview;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.Unit;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.TypedFigures;
import io.lotwheel.ui.revisions.DiffTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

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
        boolean rules =
                preview.diff().changes().stream().anyMatch(change -> change.section() == Section.CHANGEOVER_RULE);
        return Formats.count(
                        preview.items(Change.Kind.ADDED).size(),
                        products ? "product" : rules ? "changeover rule" : "changeover")
                + " added, "
                + preview.items(Change.Kind.CHANGED).size() + " changed, "
                + preview.items(Change.Kind.REMOVED).size() + " removed."
                + (products ? " Load " + Formats.percent(preview.data().line().load()) + "." : "");
    }

    /** A first import is easier to check as the table that it becomes. */
    private static Component products(Preview preview) {
        Line line = preview.data().line();
        Table<Product> table = Table.of(line.products());
        table.product(Product::code, new ProductColours(line));
        MasterData data = preview.data();
        figure(table, data, "Demand", Field.DEMAND, Product::demandPerDay);
        figure(table, data, "Rate", Field.RATE, Product::nominalRatePerDay);
        figure(table, data, "Setup", Field.SETUP_TIME, Product::setupDays);
        table.number(
                "Setup cost",
                product -> line.settings().priced(product.ownSetup()).cost(),
                Formats::exact);
        figure(table, data, "Holding a unit", Field.HOLDING_COST, Product::holdingCostPerDay);
        if (line.products().stream()
                .anyMatch(product -> !optionalValues(product, data).isEmpty())) {
            table.prose("Also", product -> optionalValues(product, data));
        }
        return table;
    }

    private static void figure(
            Table<Product> table, MasterData data, String title, Field figure, ToDoubleFunction<Product> stored) {
        Unit unit = data.units().shown(figure);
        table.number(
                title + " (" + TypedFigures.words(unit) + ")",
                product -> EnteredUnits.in(unit, stored.applyAsDouble(product), data.workingTime()),
                unit == Unit.HOURS
                        ? Formats::exactHours
                        : figure == Field.HOLDING_COST ? Formats::number : Formats::exact);
    }

    private static String optionalValues(Product product, MasterData data) {
        Product plain = Product.of(product.code(), 0, 1, 0, 0, 0);
        List<String> values = new ArrayList<>();
        ProductSheet.optionalValues().forEach((field, value) -> {
            Object own = value.apply(product);
            if (field == Field.MAX_INTERVAL && own instanceof Double days && Double.isFinite(days)) {
                Unit unit = data.units().shown(field);
                values.add(field.label() + " " + text(EnteredUnits.in(unit, days, data.workingTime())) + " "
                        + unit.label());
            } else if (field != Field.DESCRIPTION && !own.equals(value.apply(plain))) {
                values.add(
                        field == Field.MAKE_TO_ORDER
                                ? "made to order"
                                : (field == Field.UNIT ? "in" : field.label()) + " " + text(own));
            }
        });
        product.details().attributes().forEach((name, value) -> values.add(name + " " + value));
        return String.join(" · ", values);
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
