package io.lotwheel.ui.stock;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Product;
import io.lotwheel.imports.internal.StockImports;
import io.lotwheel.imports.internal.StockPreview;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.StockSheet;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCount;
import io.lotwheel.stock.StockCounts;
import io.lotwheel.ui.exports.Downloads;
import io.lotwheel.ui.imports.SheetInput;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.ProductColours;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.OpenTo;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a count: typed in, pasted or uploaded, with the machine's setup and downtime. */
@Route(value = "lines/:lineId/stock/new", layout = MainLayout.class)
@OpenTo(Role.SCHEDULER)
@StyleSheet("context://styles/stock.css")
public class NewCountView extends LinePage {
    private static final int MOST_PRODUCTS_TYPED = 50;

    private final StockCounts counts;
    private final Revisions revisions;
    private final Downloads downloads;
    private final StockImports imports;
    private @Nullable StockPreview uploaded;

    NewCountView(StockCounts counts, Revisions revisions, Downloads downloads, StockImports imports) {
        this.imports = imports;
        this.counts = counts;
        this.revisions = revisions;
        this.downloads = downloads;
    }

    @Override
    protected String tab() {
        return Urls.stock(lineId());
    }

    @Override
    protected void show(Actor actor) {
        heading("Enter a stock count", "A count is kept as it is entered. To correct one, enter another.");
        MasterData data = revisions.current(actor, lineId()).data();
        if (data.line().size() == 0) {
            add(Parts.empty(
                    "The line has no products to count",
                    "Add or import its products first.",
                    Parts.primaryLink("Import products", Urls.importProducts(lineId()))));
            return;
        }
        uploaded = null;
        CountSheet typed = new CountSheet(
                data.line(),
                counts.latest(actor, lineId()).map(StockCount::stock).orElse(Map.of()));
        TabSheet ways = new TabSheet();
        ways.add("Type it in", typed);
        ways.add("Paste or upload", upload(data));
        ways.setSelectedIndex(data.line().size() > MOST_PRODUCTS_TYPED ? 1 : 0);
        addForm(data, ways, typed);
    }

    private void addForm(MasterData data, TabSheet ways, CountSheet typed) {
        ComboBox<String> setUpFor = new ComboBox<>(
                "Set up for", data.line().products().stream().map(Product::code).toList());
        setUpFor.setItemLabelGenerator(data.line()::label);
        setUpFor.focus();
        setUpFor.setPlaceholder("Choose a product");
        setUpFor.setHelperText("The one it is making, or made last");
        DecimalField downHours =
                DecimalField.ofHours("Still down for", "working hours").show(0.0);
        downHours.setHelperText("From the time of the count");
        DateTimePicker countedAt = new DateTimePicker("Counted at");
        countedAt.setStep(Duration.ofMinutes(15));
        countedAt.setHelperText("Empty means just now, or the file's own date");
        TextField note = new TextField("Note");
        note.setHelperText("What happened, for the record");
        ProblemBox problem = new ProblemBox();
        Runnable save = () -> {
            String product = setUpFor.getOptionalValue()
                    .orElseThrow(() -> Refusal.badInput("Choose the product that the machine is set up for."));
            double downDays =
                    downHours.number().orElse(0.0) / data.workingTime().hoursPerDay();
            if (ways.getSelectedIndex() == 0) {
                StockSheet.Figures counted = typed.figures();
                counts.add(
                        actor(),
                        lineId(),
                        new CountEntry(
                                counted.stock(),
                                counted.target(),
                                product,
                                downDays,
                                moment(countedAt),
                                note.getValue()));
            } else {
                imports.confirm(
                        actor(), uploaded(), uploaded().entry(product, downDays, moment(countedAt), note.getValue()));
            }
            Urls.go(back());
        };
        add(
                new Card("The machine", Parts.fields(setUpFor, downHours, note), Parts.row(countedAt)),
                new Card("The stock", ways),
                problem,
                Parts.row(
                        Parts.primary(
                                query("plan").isPresent() ? "Save and return to the plan" : "Save and see what to run",
                                () -> problem.attempt(save)),
                        Parts.linkButton("Cancel", back())));
    }

    /** A count that is the starting stock of the plan in ?plan= leads back to that plan. */
    private String back() {
        return queryId("plan").map(Urls::plan).orElse(Urls.stock(lineId()));
    }

    private static @Nullable Instant moment(DateTimePicker field) {
        if (field.isInvalid()) {
            throw Refusal.badInput("Give both the date and the time of the count, or neither.");
        }
        return field.getOptionalValue()
                .map(time -> time.atZone(Formats.zone()).toInstant())
                .orElse(null);
    }

    private Div upload(MasterData data) {
        Div preview = new Div();
        SheetInput<StockPreview> input = new SheetInput<>(
                SheetKind.STOCK,
                (file, given) -> imports.preview(actor(), lineId(), file, given, Formats.zone()),
                read -> {
                    uploaded = read.orElse(null);
                    preview.removeAll();
                    read.ifPresent(count -> preview.add(Parts.answer(summary(count)), preview(count, data)));
                });
        return Parts.stack(input, preview, downloads.template(lineId(), SheetKind.STOCK));
    }

    private static String summary(StockPreview count) {
        Instant countedAt = count.countedAt();
        return Formats.count(count.figures().stock().size(), "product") + " counted"
                + (countedAt == null ? "" : " on " + Formats.dateTime(countedAt))
                + (count.last().isEmpty() ? "." : ", " + count.changed().size() + " changed since the last count.");
    }

    private static Table<Product> preview(StockPreview count, MasterData data) {
        StockSheet.Figures figures = count.figures();
        Table<Product> table = Table.of(data.line().products());
        table.product(Product::code, new ProductColours(data.line()));
        table.number("Stock as read", product -> figures.stock().getOrDefault(product.code(), 0.0), Formats::exact);
        if (data.line().products().stream()
                .anyMatch(product -> !product.details().unit().isEmpty())) {
            table.text("Unit", product -> product.details().unit());
        }
        if (!count.last().isEmpty()) {
            table.number(
                    "Last count", product -> count.last().getOrDefault(product.code(), Double.NaN), Formats::number);
        }
        table.number(
                "Cover (days)",
                product -> figures.stock().getOrDefault(product.code(), 0.0) / product.demandPerDay(),
                Formats::number);
        if (!figures.target().isEmpty()) {
            table.number("Target", product -> figures.target().getOrDefault(product.code(), 0.0), Formats::exact);
        }
        table.setMaxWidth("52rem");
        return table;
    }

    private StockPreview uploaded() {
        return Optional.ofNullable(uploaded)
                .orElseThrow(
                        () -> Refusal.badInput("Upload a file or paste cells that can be read, or type the count in."));
    }
}
