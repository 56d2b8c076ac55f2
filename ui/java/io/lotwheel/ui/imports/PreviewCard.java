package io.lotwheel.ui.imports;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.Component;
import io.lotwheel.catalog.Change;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.imports.Preview;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
        table.number("Setup (hours)", product -> product.setupDays() * hoursPerDay, Formats::exact);
        table.number("Setup cost", Product::setupCost, Formats::exact);
        table.number("Holding a unit a day", Product::holdingCostPerDay, Formats::number);
        Set<String> shown = Set.of("demandPerDay", "ratePerDay", "setupDays", "setupCost", "holdingCostPerDay");
        Map<String, String> more = preview.diff().changes().stream()
                .collect(Collectors.toMap(
                        Change::item,
                        change -> details(change, field -> !shown.contains(field.name()) && !isFullService(field))));
        if (more.values().stream().anyMatch(text -> !text.isEmpty())) {
            table.prose("Also", product -> more.getOrDefault(product.code(), ""));
        }
        return table;
    }

    private static boolean isFullService(Change.Field field) {
        return field.name().equals("serviceLevel") && Objects.equals(field.after(), 1.0);
    }

    private static Component changes(Preview preview) {
        Table<Change> table = Table.of(RISKIEST_FIRST.stream()
                .flatMap(kind -> preview.diff().of(kind).stream())
                .toList());
        table.badge("Change", change -> change.kind().id(), change -> switch (change.kind()) {
                    case ADDED -> Tone.GOOD;
                    case CHANGED -> Tone.INFO;
                    case REMOVED -> Tone.BAD;
                })
                .setFlexGrow(0);
        table.text("What", Change::title).setFlexGrow(0);
        table.prose(
                "Values",
                change -> details(change, field -> change.kind() == Change.Kind.CHANGED || !isFullService(field)));
        return table;
    }

    private static String details(Change change, Predicate<Change.Field> wanted) {
        return change.fields().stream()
                .filter(wanted)
                .filter(field -> change.kind() == Change.Kind.CHANGED || !Objects.equals(field.after(), false))
                .map(field -> field.label() + " "
                        + switch (change.kind()) {
                            case ADDED -> text(field.after());
                            case CHANGED -> text(field.before()) + " → " + text(field.after());
                            case REMOVED -> text(field.before());
                        })
                .collect(joining(" · "));
    }

    private static String text(@Nullable Object value) {
        return value instanceof Double number ? Formats.exact(number) : Change.Field.text(value);
    }
}
