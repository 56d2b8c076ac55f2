package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.demand.table.internal.TableShape.Form;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.DecimalMark;
import io.lotwheel.sheets.source.Delimiter;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of dated quantities in one pass, which keeps only sums. The decimal mark and the sign of a sale show
 * only once all rows are seen, so a pass that assumed wrongly is repeated.
 */
public final class DatedSheet {
    private record Table(RowStream rows, TableShape shape) {}

    private final DatedRequest request;
    private final ProductCodes codes;
    private Findings findings = new Findings();
    private Layout layout = new Layout(List.of(), null, 0, List.of());

    private DatedSheet(DatedRequest request) {
        this.request = request;
        codes = new ProductCodes(request.line());
    }

    /** Only a file beyond the limits is refused by an exception. */
    public static Reading<DatedTable> read(DatedRequest request) {
        var sheet = new DatedSheet(request);
        DatedTable table = null;
        try {
            table = RowStreams.open(request, streams -> sheet.find(streams).map(sheet::read))
                    .orElse(null);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.BAD_INPUT) {
                throw refusal;
            }
            sheet.findings.error(String.valueOf(refusal.getMessage()));
        }
        sheet.findings.found(sheet.layout);
        return sheet.findings.reading(SheetFile.of(request.file().name(), new byte[0]), table);
    }

    private Optional<Table> find(List<RowStream> streams) {
        List<String> sheets = streams.stream()
                .map(RowStream::sheet)
                .filter(name -> !name.isEmpty())
                .toList();
        Optional<String> wanted = request.options().get(ReadOption.SHEET).filter(name -> !sheets.isEmpty());
        var finder = new ShapeFinder(request, codes);
        List<Table> tables = new ArrayList<>();
        for (RowStream rows : streams) {
            if (wanted.isEmpty() || wanted.get().equalsIgnoreCase(rows.sheet())) {
                finder.find(rows.head()).ifPresent(shape -> tables.add(new Table(rows, shape)));
            }
            if (sheets.isEmpty() && tables.stream().anyMatch(table -> table.shape.score() >= ShapeFinder.CERTAIN)) {
                break;
            }
        }
        layout = new Layout(sheets, null, 0, List.of());
        Table best = tables.stream()
                .max(Comparator.comparingInt(table -> table.shape.score()))
                .orElseThrow(() -> Refusal.badInput(
                        wanted.isPresent()
                                ? "The workbook has no table on a sheet " + Phrases.quoted(wanted.get()) + "."
                                : "The file has no rows under its header row."));
        List<String> usable = tables.stream()
                .filter(table -> table.shape.missing().isEmpty())
                .map(table -> table.rows.sheet())
                .toList();
        if (!sheets.isEmpty() && usable.size() > 1) {
            findings.ask(new Question(
                    "Which sheet has the " + request.subject().label() + "? If several do, import one after the other.",
                    usable.stream()
                            .map(name -> new Question.Choice(ReadOption.SHEET, name, name))
                            .toList()));
            return Optional.empty();
        }
        TableShape shape = best.shape;
        layout = new Layout(
                sheets,
                sheets.isEmpty() ? null : best.rows.sheet(),
                shape.header().number(),
                shape.columns());
        ColumnRemarks.make(shape, request, findings);
        return Optional.of(best).filter(table -> findings.clean());
    }

    private @Nullable DatedTable read(Table table) {
        TableShape shape = table.shape;
        Delimiter delimiter = table.rows instanceof TextRows text ? text.delimiter() : null;
        Optional<DecimalMark> stated =
                request.options().get(ReadOption.DECIMAL).map(id -> DecimalMark.valueOf(id.toUpperCase(Locale.ROOT)));
        DecimalMark mark = stated.orElse(delimiter == Delimiter.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT);
        Optional<String> sign = request.options().get(ReadOption.SIGN);
        boolean canonical = delimiter == Delimiter.COMMA
                && shape.title(Role.QUANTITY).equals("quantity")
                && shape.title(Role.PRODUCT).equals("product");
        for (boolean repeated = false; ; repeated = true) {
            var numbers = new Numbers(shape, findings, mark, stated.isPresent());
            var signs = new Signs(sign);
            var pass = new Pass(shape, request, findings, codes, numbers, signs);
            table.rows.forEach(pass::take, request.progress());
            Optional<DecimalMark> otherMark = numbers.correction();
            Optional<String> otherSign = signs.correction(pass.filter.sorted());
            if (repeated || (otherMark.isEmpty() && otherSign.isEmpty())) {
                numbers.conclude(canonical);
                signs.conclude(findings, request.subject(), canonical || pass.filter.sorted());
                pass.conclude();
                return result(shape, pass);
            }
            mark = otherMark.orElse(mark);
            sign = otherSign.isPresent() ? otherSign : sign;
            findings = new Findings();
            ColumnRemarks.make(shape, request, findings);
        }
    }

    private @Nullable DatedTable result(TableShape shape, Pass pass) {
        DatedTable table;
        if (shape.form() == Form.UNDATED) {
            LocalDate start = Objects.requireNonNullElseGet(request.today(), () -> LocalDate.now(ZoneOffset.UTC));
            table = UndatedForecast.of(shape.title(Role.QUANTITY), start, request, findings)
                    .map(forecast -> new DatedTable(undated(forecast, pass.tally), Period.WEEK, pass.counted()))
                    .orElse(null);
        } else {
            var coverage = new Coverage(shape, request, findings, pass);
            DatedQuantities quantities = coverage.quantities();
            table = new DatedTable(quantities, coverage.period(), pass.counted());
        }
        if (table != null && table.quantities().isEmpty() && findings.clean()) {
            String nothing = "The file has no figure for any of the line's products, such as "
                    + Phrases.listed(request.line().products().stream()
                            .limit(3)
                            .map(product -> product.code())
                            .toList())
                    + ".";
            if (request.subject().past()) {
                findings.error(nothing);
            } else {
                findings.warn(nothing);
            }
        }
        return table;
    }

    private DatedQuantities undated(UndatedForecast forecast, Tally tally) {
        Map<String, Series> products = new LinkedHashMap<>();
        for (int product = 0; product < request.line().size(); product++) {
            if (!tally.stated(product).isEmpty()) {
                products.put(
                        request.line().product(product).code(),
                        forecast.series(tally.forward(product, 0) + tally.backward(product, 0)));
            }
        }
        return new DatedQuantities(products);
    }
}
