package io.lotwheel.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Looks over a finished mapping for what would make a plan wrong without any cell being wrong. */
final class ColumnChecks {
    private static final List<String> PACKAGING = List.of("cases", "pallets", "boxes", "cartons");

    private final List<Column> columns;
    private final Function<Column, Optional<Header>> header;
    private final SheetKind kind;
    private final Findings findings;

    ColumnChecks(List<Column> columns, Function<Column, Optional<Header>> header, Request request) {
        this.columns = columns;
        this.header = header;
        kind = request.kind();
        findings = request.findings();
    }

    /** Demand in tonnes beside a rate in kg would be wrong a thousandfold, and two currencies are no better. */
    void checkMeasures() {
        List<Column> byHeader = columns.stream()
                .filter(column -> column.field() != null && !column.stated())
                .toList();
        requireOne(byHeader, UnitWords::measure);
        requireOne(byHeader, UnitWords::currency);
        List<Column> counting = byHeader.stream()
                .filter(column -> said(column, UnitWords::measure).isPresent())
                .toList();
        if (kind == SheetKind.PRODUCTS && counting.stream().noneMatch(column -> column.field() == Field.DEMAND)) {
            counting.forEach(column -> said(column, UnitWords::measure)
                    .filter(PACKAGING::contains)
                    .ifPresent(measure ->
                            findings.warn(null, column, "It counts " + measure + ", so the demand must too.")));
        }
    }

    private void requireOne(List<Column> candidates, Function<UnitWords, Optional<String>> aspect) {
        List<Column> saying = candidates.stream()
                .filter(column -> said(column, aspect).isPresent())
                .toList();
        for (Column column : saying) {
            Column first = saying.get(0);
            if (!said(column, aspect).equals(said(first, aspect))) {
                findings.ask(Question.of(
                        "The figures of " + column.title() + " are in "
                                + said(column, aspect).orElseThrow() + ", but those of " + first.title() + " are in "
                                + said(first, aspect).orElseThrow()
                                + ". Convert one of them in the file, unless both mean the same.",
                        column.as(column.mapping(), "they mean the same: read the figures as they stand")));
            }
        }
    }

    private Optional<String> said(Column column, Function<UnitWords, Optional<String>> aspect) {
        return header.apply(column).map(Header::unitWords).flatMap(aspect);
    }

    /** Warns of an ignored column that looks like a field which is wanted, and names the others in a note. */
    void reportIgnored(List<Column> ignored, Predicate<Field> wanted) {
        List<String> harmless = new ArrayList<>();
        for (Column column : ignored) {
            Optional<Field> lost = header.apply(column)
                    .map(Header::field)
                    .filter(Field::isFigure)
                    .filter(field -> wanted.test(field) || columns.stream().anyMatch(other -> other.field() == field))
                    .or(() -> Header.resembled(column.header(), kind).stream()
                            .filter(wanted)
                            .findFirst());
            if (lost.isPresent()) {
                findings.warn(
                        null,
                        column,
                        "This column is ignored, though it looks like the "
                                + lost.get().label() + ". Map it if it should count.");
            } else if (column.header().isEmpty()) {
                findings.warn(null, column, "This column has values but no header, and is ignored.");
            } else {
                harmless.add(column.title());
            }
        }
        if (!harmless.isEmpty()) {
            findings.note("Ignored: " + Wording.listed(harmless) + ".");
        }
    }
}
