package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Assumption;
import io.lotwheel.sheets.internal.Header;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.RowFilter;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.internal.values.YesNo;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stock that cannot be shipped: rows with such a status or place, and columns of it. It counts only as the user says. */
final class BlockedStock {

    private static final Pattern BLOCKED = Pattern.compile(
            "(?s)(?!un|not |non).*(block|hold|quarant|cuarent|inspect|\\bq[aci]?\\b|quality|restricted|reject|damag|expired|scrap|sperr|pruf|bloque|geblokk).*");
    private static final Pattern FREE = Pattern.compile(
            "|ok|good|active|approved|released|free.*|available|unrestricted.*|frei.*|libre.*|disponible|vrij.*|beschikbaar");

    private final Records records;
    private final Request request;
    private final List<Column> marks;
    private final List<Column> amounts;

    BlockedStock(Records records, Request request) {
        this.records = records;
        this.request = request;
        Map<Boolean, List<Column>> columns =
                records.columns(Field.BLOCKED_STOCK).stream().collect(Collectors.partitioningBy(Column::holdsFigures));
        amounts = Objects.requireNonNull(columns.get(true));
        marks = Objects.requireNonNull(columns.get(false));
        records.column(Field.STATUS).ifPresent(this::askAboutOtherStatuses);
    }

    private void askAboutOtherStatuses(Column column) {
        Set<String> statuses = new TreeSet<>();
        records.rows().forEach(row -> statuses.add(row.cell(column.index()).text()));
        boolean strange = statuses.stream()
                .map(Words::folded)
                .anyMatch(status -> !FREE.matcher(status).matches()
                        && !BLOCKED.matcher(status).matches());
        if (strange && statuses.size() > 1 && RowFilter.wanted(column, request).isEmpty()) {
            List<String> named =
                    statuses.stream().filter(status -> !status.isEmpty()).toList();
            request.findings()
                    .ask(new Question(
                            "The stock has several statuses in " + column.title() + ": " + Phrases.listed(named)
                                    + ". Which of it can be shipped?",
                            RowFilter.choices(column, named, "all of it")));
        }
    }

    boolean counts(Row row) {
        Optional<String> sign = Stream.concat(
                        records.column(Field.STATUS).stream(), records.columns(Field.LOCATION).stream())
                .map(column -> row.cell(column.index()).text())
                .filter(text -> BLOCKED.matcher(Words.folded(text)).matches())
                .findFirst()
                .or(() -> marks.stream()
                        .filter(column -> YesNo.of(row.cell(column.index())).orElse(false))
                        .findFirst()
                        .map(Column::header));
        if (sign.isEmpty()) {
            return true;
        }
        Optional<Assumption> said = request.chosen(Assumption.BLOCKED_LEFT_OUT, Assumption.BLOCKED_COUNTED);
        if (said.isEmpty()) {
            request.findings()
                    .askOnce(
                            "blocked rows",
                            () -> Question.of(
                                    "Some stock is blocked, such as that of row " + row.number() + " ("
                                            + Phrases.quoted(sign.get()) + "). Should it count?",
                                    Assumption.BLOCKED_LEFT_OUT.choice("leave blocked stock out"),
                                    Assumption.BLOCKED_COUNTED.choice("count it")));
        } else if (said.get() == Assumption.BLOCKED_LEFT_OUT) {
            request.findings().note("Stock that is marked " + Phrases.quoted(sign.get()) + " is left out.");
        }
        return said.equals(Optional.of(Assumption.BLOCKED_COUNTED));
    }

    /** What the columns of blocked stock add to the row's stock, or take from it. */
    double change(Row row, double demandPerDay) {
        double blocked = amounts.stream()
                .filter(column -> records.gives(row, column))
                .mapToDouble(column -> records.figure(row, column, demandPerDay))
                .sum();
        if (blocked == 0 || !records.has(Field.STOCK)) {
            return 0;
        }
        Column stock = records.column(Field.STOCK).orElseThrow();
        boolean free = Header.parse(stock.header(), request.schema())
                .filter(header -> Words.split(StockSchema.FREE).contains(header.name()))
                .isPresent();
        Optional<Assumption> said = free
                ? request.chosen(Assumption.BLOCKED_COUNTED, Assumption.BLOCKED_APART, Assumption.BLOCKED_LEFT_OUT)
                        .or(() -> Optional.of(Assumption.BLOCKED_APART))
                : request.chosen(Assumption.BLOCKED_COUNTED, Assumption.BLOCKED_APART, Assumption.BLOCKED_SUBTRACTED);
        String columns = Phrases.listed(amounts.stream().map(Column::title).toList());
        if (said.isEmpty()) {
            request.findings()
                    .askOnce(
                            "blocked columns",
                            () -> Question.of(
                                    "There is blocked stock in " + columns + ". Is it part of " + stock.title() + "?",
                                    Assumption.BLOCKED_SUBTRACTED.choice("yes: subtract it"),
                                    Assumption.BLOCKED_APART.choice("read " + stock.title() + " as it stands"),
                                    Assumption.BLOCKED_COUNTED.choice("no, and it should count: add it")));
            return 0;
        }
        int sign = said.get() == Assumption.BLOCKED_COUNTED ? 1 : said.get() == Assumption.BLOCKED_SUBTRACTED ? -1 : 0;
        request.findings()
                .note("The blocked stock in " + columns + " is "
                        + List.of("subtracted.", "not counted.", "added.").get(sign + 1));
        return sign * blocked;
    }
}
