package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.table.internal.TableShape.Form;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.grid.RowRanges;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.SummaryLabels;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** One pass over a table's rows, which adds up those that count. */
final class Pass {
    private static final int MOST_CODES = 200_000;
    private static final int MOST_LISTED = 1_000;

    final Timeline timeline;
    final Tally tally;
    final RowFilter filter;

    private final TableShape shape;
    private final DatedRequest request;
    private final Findings findings;
    private final ProductCodes codes;
    private final Numbers numbers;
    private final Signs signs;
    private final Units units;
    private final BitSet skipped;
    private final int[] across;
    private final Map<String, Integer> products = new LinkedHashMap<>();
    private final Map<Integer, Integer> firstRows = new HashMap<>();
    private final List<Integer> nameless = new ArrayList<>();
    private long seen;
    private long counted;
    private long foreign;

    Pass(TableShape shape, DatedRequest request, Findings findings, ProductCodes codes, Numbers numbers, Signs signs) {
        this.shape = shape;
        this.request = request;
        this.findings = findings;
        this.codes = codes;
        this.numbers = numbers;
        this.signs = signs;
        timeline = new Timeline(shape, request, findings);
        tally = new Tally(request.line().size());
        filter = new RowFilter(shape, request);
        units = new Units(shape, request, findings);
        skipped = RowRanges.parse(request.options().all(ReadOption.SKIP_ROWS));
        across = shape.across().stream()
                .mapToInt(column -> shape.form() == Form.PERIODS_ACROSS
                        ? timeline.placeOfColumn(column)
                        : product(shape.header().cell(column).text()))
                .toArray();
    }

    long counted() {
        return counted;
    }

    void take(Row row) {
        SheetLimits.requireAtMost(DatedFile.MOST_ROWS + 1, ++seen, "rows");
        if (row.number() <= shape.header().number() || skipped.get(row.number())) {
            return;
        }
        if (shape.form() == Form.PRODUCTS_ACROSS) {
            takeDate(row);
            return;
        }
        int place = shape.form() == Form.LONG ? timeline.placeOf(row) : 0;
        Cell code = shape.cell(row, Role.PRODUCT);
        int product = product(code.text());
        if (product == ProductCodes.NONE) {
            leaveOut(row, code);
            return;
        }
        if (shape.form() != Form.LONG ? isSum(row) : shape.cell(row, Role.DATE).blank() && TotalWords.in(row)) {
            return;
        }
        Movement movement = filter.movement(row);
        if (movement == Movement.OTHER) {
            return;
        }
        counted++;
        if (shape.form() == Form.LONG) {
            takeFigure(row, product, place, movement);
            return;
        }
        Integer before = firstRows.putIfAbsent(product, row.number());
        if (before != null && counted - firstRows.size() == 1) {
            findings.warn(request.line().product(product).label() + " stands in rows " + before + " and " + row.number()
                    + ". The rows of one product are added up.");
        }
        if (shape.form() == Form.UNDATED) {
            add(row, shape.column(Role.QUANTITY), product, 0, movement);
        }
        for (int i = 0; i < across.length; i++) {
            add(row, shape.across().get(i), product, across[i], movement);
        }
    }

    /** A product's total over its customers, say, stands in a row with its code. A name such as "Total Care" makes none. */
    private static boolean isSum(Row row) {
        return row.filled().anyMatch(cell -> !Numbers.isNumber(cell) && SummaryLabels.isPlain(cell.text()));
    }

    private int product(String text) {
        Integer known = products.get(text);
        if (known != null) {
            return known;
        }
        int product = codes.find(text);
        if (products.size() < MOST_CODES) {
            products.put(text, product);
        }
        return product;
    }

    private void leaveOut(Row row, Cell code) {
        if (!code.blank()) {
            foreign++;
        } else if (nameless.size() < MOST_LISTED
                && (shape.form() != Form.LONG || !shape.cell(row, Role.DATE).blank())
                && row.filled().anyMatch(Numbers::isNumber)
                && !TotalWords.in(row)) {
            nameless.add(row.number());
        }
    }

    private void takeDate(Row row) {
        boolean figures = shape.across().stream().anyMatch(column -> Numbers.isNumber(row.cell(column)));
        Cell date = shape.cell(row, Role.DATE);
        boolean aside = date.blank()
                ? !figures || TotalWords.in(row)
                : TotalWords.in(date.text())
                        || (!figures && row.filled().count() == 1)
                        || date.equals(shape.cell(shape.header(), Role.DATE));
        Movement movement = aside ? Movement.OTHER : filter.movement(row);
        if (movement != Movement.OTHER) {
            counted++;
            int place = timeline.placeOf(row);
            for (int i = 0; i < across.length; i++) {
                add(row, shape.across().get(i), across[i], place, movement);
            }
        }
    }

    private void takeFigure(Row row, int product, int place, Movement movement) {
        if (shape.has(Role.OUT)) {
            double out = Math.abs(numbers.read(row, shape.column(Role.OUT)));
            double in = Math.abs(numbers.read(row, shape.column(Role.IN)));
            // Without a type, nothing tells a return from a receipt of production.
            double undone = filter.sorted() ? 1 : 0;
            count(row, product, place, request.subject() == Subject.PRODUCTION ? in - undone * out : out - undone * in);
        } else if (shape.has(Role.DELIVERED)) {
            double delivered = numbers.read(row, shape.column(Role.DELIVERED));
            count(row, product, place, Math.max(0, numbers.read(row, shape.column(Role.QUANTITY)) - delivered));
        } else {
            add(row, shape.column(Role.QUANTITY), product, place, movement);
        }
    }

    private void add(Row row, int column, int product, int place, Movement movement) {
        if (!row.cell(column).blank()) {
            double value = numbers.read(row, column);
            count(
                    row,
                    product,
                    place,
                    switch (movement) {
                        case FORWARD -> Math.abs(value);
                        case BACKWARD -> -Math.abs(value);
                        default -> signs.apply(value);
                    });
        }
    }

    private void count(Row row, int product, int place, double quantity) {
        String unit = numbers.unit().isEmpty() ? shape.cell(row, Role.UNIT).text() : numbers.unit();
        tally.add(product, place, quantity == 0 ? 0 : quantity * units.factor(product, unit));
        if (shape.form() != Form.UNDATED) {
            timeline.entry(place).used = true;
        }
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    /** Reports what was left out, matched loosely or converted. */
    void conclude() {
        filter.conclude(findings);
        units.conclude();
        List<String> others = new ArrayList<>();
        Map<Integer, String> spellings = new HashMap<>();
        String loose = null;
        for (Map.Entry<String, Integer> each : products.entrySet()) {
            String text = each.getKey();
            if (each.getValue() == ProductCodes.NONE) {
                others.addAll(
                        text.isEmpty() || (others.size() < MOST_LISTED && TotalWords.in(text))
                                ? List.of()
                                : List.of(text));
                continue;
            }
            String code = request.line().product(each.getValue()).code();
            String other = spellings.putIfAbsent(each.getValue(), text);
            if (other != null) {
                findings.warn(Phrases.quoted(other) + " and " + Phrases.quoted(text) + " are both read as product "
                        + code + ".");
            } else if (loose == null && !code.equals(text)) {
                loose = Phrases.quoted(text) + " is read as " + code;
            }
        }
        if (loose != null) {
            findings.note("Codes are matched whatever their leading zeros and capitals: " + loose + ".");
        }
        if (!others.isEmpty()) {
            findings.note(String.format(
                    Locale.ROOT,
                    "%,d rows are of products that the line does not have, and are left out: %s.",
                    foreign,
                    Phrases.listed(others)));
        }
        boolean accentedUnmatched = IntStream.range(0, request.line().size())
                .anyMatch(product -> !spellings.containsKey(product)
                        && !isAscii(request.line().product(product).code()));
        others.stream()
                .filter(text -> accentedUnmatched && !isAscii(text))
                .limit(1)
                .forEach(text -> findings.warn(Phrases.quoted(text)
                        + " matches no product. If its letters are garbled, set the file's encoding."));
        if (!nameless.isEmpty()) {
            String message = "There is a figure but no product in row " + Phrases.listed(nameless)
                    + ". An empty cell does not repeat the one above it";
            if (nameless.size() >= Math.min(MOST_LISTED, Math.max(2, counted + foreign))) {
                findings.error(message + ": fill the codes in, or skip those rows.");
            } else {
                findings.warn(message + ", so it is left out.");
            }
        }
    }
}
