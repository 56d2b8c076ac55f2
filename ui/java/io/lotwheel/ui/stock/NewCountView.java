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
import io.lotwheel.imports.Mappings;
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
import java.util.function.Supplier;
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
    private final Mappings mappings;
    private Mappings.@Nullable Mapped<StockSheet.Figures> uploaded;

    NewCountView(StockCounts counts, Revisions revisions, Downloads downloads, Mappings mappings) {
        this.mappings = mappings;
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
        addForm(data, ways, () -> ways.getSelectedIndex() == 0 ? typed.figures() : uploaded());
    }

    private void addForm(MasterData data, TabSheet ways, Supplier<StockSheet.Figures> figures) {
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
        countedAt.setHelperText("Empty means just now");
        TextField note = new TextField("Note");
        note.setHelperText("What happened, for the record");
        ProblemBox problem = new ProblemBox();
        Runnable save = () -> {
            String product = setUpFor.getOptionalValue()
                    .orElseThrow(() -> Refusal.badInput("Choose the product that the machine is set up for."));
            double downDays =
                    downHours.number().orElse(0.0) / data.workingTime().hoursPerDay();
            StockSheet.Figures counted = figures.get();
            counts.add(
                    actor(),
                    lineId(),
                    new CountEntry(
                            counted.stock(), counted.target(), product, downDays, moment(countedAt), note.getValue()));
            Optional.ofNullable(uploaded).ifPresent(mappings::remember);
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
        SheetInput<Mappings.Mapped<StockSheet.Figures>> input = new SheetInput<>(
                SheetKind.STOCK,
                (file, given) -> mappings.read(
                        lineId(),
                        SheetKind.STOCK,
                        given,
                        options -> StockSheet.read(file, options, data.workingTime(), data.line())),
                read -> {
                    uploaded = read.orElse(null);
                    preview.removeAll();
                    read.map(mapped -> preview(mapped.value(), data)).ifPresent(preview::add);
                });
        return Parts.stack(input, preview, downloads.template(lineId(), SheetKind.STOCK));
    }

    private static Table<Product> preview(StockSheet.Figures figures, MasterData data) {
        Table<Product> table = Table.of(data.line().products());
        table.product(Product::code, new ProductColours(data.line()));
        table.number(
                "Stock as read (units)", product -> figures.stock().getOrDefault(product.code(), 0.0), Formats::exact);
        table.number(
                "Cover (days)",
                product -> figures.stock().getOrDefault(product.code(), 0.0) / product.demandPerDay(),
                Formats::number);
        if (!figures.target().isEmpty()) {
            table.number(
                    "Target (units)", product -> figures.target().getOrDefault(product.code(), 0.0), Formats::exact);
        }
        table.setMaxWidth("52rem");
        return table;
    }

    private StockSheet.Figures uploaded() {
        return Optional.ofNullable(uploaded)
                .map(Mappings.Mapped::value)
                .orElseThrow(
                        () -> Refusal.badInput("Upload a file or paste cells that can be read, or type the count in."));
    }
}
