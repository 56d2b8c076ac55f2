package io.lotwheel.sheets;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.sheets.internal.Assumption;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.RowRanges;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.SummaryLabels;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds each of the line's products in a count: in one row or several, and perhaps under a code that a spreadsheet has changed. */
final class StockRows {

    private final Records records;
    private final Request request;
    private final Findings findings;
    private final Line line;
    private final List<Column> places;
    private final Map<String, List<Row>> byCode = new LinkedHashMap<>();

    StockRows(Records records, Request request, Line line) {
        this.records = records;
        this.request = request;
        this.line = line;
        findings = request.findings();
        places = Stream.of(Field.LOCATION, Field.STATUS, Field.SITE, Field.BLOCKED_STOCK)
                .flatMap(field -> records.columns(field).stream())
                .filter(column -> column.field() != Field.BLOCKED_STOCK || !column.holdsFigures())
                .toList();
        List<Row> foreign = new ArrayList<>();
        for (Row row : records.rows()) {
            records.name(row, Field.PRODUCT)
                    .ifPresent(code -> request.matched(code, row)
                            .ifPresentOrElse(
                                    own -> byCode.computeIfAbsent(own, any -> new ArrayList<>())
                                            .add(row),
                                    () -> foreign.add(row)));
        }
        reportGaps(foreign);
        dropSubtotals();
    }

    List<Row> of(Product product) {
        return byCode.getOrDefault(product.code(), List.of());
    }

    Collection<List<Row>> byProduct() {
        return byCode.values();
    }

    /** A warehouse's list may cover other lines too, and leave out what it does not have. Both at once may be a misspelt code. */
    private void reportGaps(List<Row> foreign) {
        List<String> missing = line.demandedBesides(byCode.keySet());
        if (!records.has(Field.PRODUCT)) {
            return;
        }
        if (byCode.isEmpty() && !missing.isEmpty()) {
            foreign.forEach(
                    row -> records.error(row, Field.PRODUCT, request.names().unknown(code(row))));
            findings.error("The file has no stock for " + Phrases.listed(missing)
                    + ". Count every product, with 0 where there is none.");
            return;
        }
        if (!missing.isEmpty()
                && request.assumes(
                        Assumption.MISSING_IS_ZERO,
                        "there is none of these",
                        () -> "The file has no stock for " + Phrases.listed(missing)
                                + ". Count every product, unless the list leaves out what is not in stock.")) {
            findings.warn("Not in the file, and read as out of stock: " + Phrases.listed(missing) + ".");
        }
        String codes = Phrases.listed(
                foreign.stream().map(this::code).distinct().map(Phrases::quoted).toList());
        if (!foreign.isEmpty()
                && request.assumes(
                        Assumption.OTHERS_LEFT_OUT,
                        "leave out other lines' products, in later files too",
                        () -> "The line has no product " + codes + " (" + Phrases.rows(foreign)
                                + "). Correct the file, or leave out what belongs to other lines.",
                        new Question.Choice(
                                ReadOption.SKIP_ROWS, RowRanges.of(foreign), "leave out " + Phrases.rows(foreign)))) {
            findings.note("Left out, as products of other lines: " + codes + ".");
        }
    }

    private String code(Row row) {
        return records.cell(row, Field.PRODUCT).text();
    }

    private List<String> place(Row row) {
        return places.stream().map(column -> row.cell(column.index()).text()).toList();
    }

    /** A pivot table repeats the code in a product's total. It is the "place" whose figure is always the sum of the others. */
    private void dropSubtotals() {
        Map<List<String>, List<Row>> sums = new LinkedHashMap<>();
        Set<List<String>> real = new HashSet<>();
        Set<List<String>> ofSeveral = new HashSet<>();
        for (List<Row> rows : byCode.values()) {
            double all = rows.stream()
                    .mapToDouble(row -> records.peek(row, Field.STOCK))
                    .sum();
            for (Row row : rows) {
                if (rows.size() > 1
                        && all != 0
                        && Math.abs(2 * records.peek(row, Field.STOCK) - all) <= 1e-6 * Math.abs(all)) {
                    sums.computeIfAbsent(place(row), any -> new ArrayList<>()).add(row);
                    if (rows.size() > 2) {
                        ofSeveral.add(place(row));
                    }
                } else if (all != 0) {
                    real.add(place(row));
                }
            }
        }
        BitSet keep = RowRanges.parse(request.options().all(ReadOption.KEEP_ROWS));
        Set<Row> totals = byCode.values().stream()
                .filter(rows -> rows.size() > 1)
                .flatMap(List::stream)
                .filter(row -> !keep.get(row.number()) && place(row).stream().anyMatch(SummaryLabels::isPlain))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        sums.forEach((place, rows) -> {
            boolean open =
                    !totals.contains(rows.get(0)) && !keep.get(rows.get(0).number()) && !places.isEmpty();
            if (open && !real.contains(place) && (ofSeveral.contains(place) || place.contains(""))) {
                findings.ask(Question.of(
                        "The stock in " + Phrases.rows(rows)
                                + " is the sum of the same product's other rows. Is it a total?",
                        new Question.Choice(
                                ReadOption.SKIP_ROWS, RowRanges.of(rows), "totals: leave out " + Phrases.rows(rows)),
                        new Question.Choice(ReadOption.KEEP_ROWS, RowRanges.of(rows), "more stock: add it")));
            }
        });
        if (!totals.isEmpty()) {
            byCode.values().forEach(rows -> rows.removeIf(totals::contains));
            findings.note("Skipped as products' totals: " + Phrases.rows(List.copyOf(totals)) + ".");
        }
    }

    /** Rows of one product are added up where a location or a batch tells them apart, and otherwise if the user says so. */
    void checkRepeats() {
        for (List<Row> rows : byCode.values()) {
            Map<List<String>, Row> first = new HashMap<>();
            for (Row row : rows) {
                Row earlier = first.putIfAbsent(place(row), row);
                if (earlier != null) {
                    request.assumes(
                            Assumption.ADD_UP,
                            "add up each product's rows",
                            () -> Phrases.quoted(code(row)) + " in row " + row.number() + " is listed in row "
                                    + earlier.number() + " already. Are these different warehouses or batches?",
                            new Question.Choice(
                                    ReadOption.SKIP_ROWS,
                                    String.valueOf(row.number()),
                                    "leave out row " + row.number()),
                            new Question.Choice(
                                    ReadOption.SKIP_ROWS,
                                    String.valueOf(earlier.number()),
                                    "leave out row " + earlier.number()));
                }
            }
        }
        long several = byCode.values().stream().filter(rows -> rows.size() > 1).count();
        if (several > 0) {
            findings.note("The rows of several locations or batches are added up, for " + several
                    + (several == 1 ? " product." : " products."));
        }
    }
}
