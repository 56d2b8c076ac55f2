package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.RowFilter;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.internal.values.TimesOfDay;
import io.lotwheel.sheets.source.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** When a file says that its stock was counted. */
final class CountDate {

    private CountDate() {}

    /** The latest date. Several are asked, since a file may hold one count after another. */
    static Optional<Dates.Moment> of(Records records, StockRows rows, Request request) {
        Optional<Column> found = records.column(Field.DATE);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Column column = found.get();
        List<Row> dated = rows.byProduct().stream()
                .flatMap(List::stream)
                .filter(row -> !row.cell(column.index()).blank())
                .toList();
        var dates = new Dates(dated.stream().map(row -> row.cell(column.index())), request.dialogue());
        NavigableMap<LocalDate, String> days = new TreeMap<>();
        List<Dates.Moment> moments = new ArrayList<>();
        for (Row row : dated) {
            dates.read(row, column.place()).ifPresent(date -> {
                days.putIfAbsent(
                        date.start().toLocalDate(), row.cell(column.index()).text());
                moments.add(TimesOfDay.of(records.cell(row, Field.START_TIME))
                        .map(time -> date.start().with(time))
                        .map(at -> new Dates.Moment(at, at))
                        .orElse(date));
            });
        }
        if (days.size() > 1 && RowFilter.wanted(column, request).isEmpty()) {
            request.findings()
                    .ask(new Question(
                            "The rows have " + days.size() + " dates in " + column.title() + ", from " + days.firstKey()
                                    + " to " + days.lastKey() + ". A count is of one moment: which rows are in it?",
                            RowFilter.choices(
                                    column,
                                    days.descendingMap().values(),
                                    "all of them, as counted on " + days.lastKey())));
        }
        Optional<Dates.Moment> latest = moments.stream().max(Comparator.comparing(Dates.Moment::start));
        latest.ifPresent(moment -> request.findings()
                .note("The count is of " + moment.start().toLocalDate()
                        + (moment.wholeDay() ? "" : " " + moment.start().toLocalTime()) + ", says " + column.title()
                        + "."));
        return latest;
    }
}
