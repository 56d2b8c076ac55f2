package io.lotwheel.sheets;

import static java.util.stream.Collectors.joining;

import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.RowFilter;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Place;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.internal.values.TimesOfDay;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** When a file says that its stock was counted. */
final class CountDate {

    private static final Pattern AS_OF = Pattern.compile(
            "(?i)\\b(?:as of|as at|counted on|count date|stichtag|stand|per|au|al):? (\\d[\\w./-]{7,10}(?: \\d\\d?:\\d\\d)?)");

    private CountDate() {}

    private static Optional<Dates.Moment> inTitle(Row title, Request request) {
        Matcher date = AS_OF.matcher(title.filled().map(Cell::text).collect(joining(" ")));
        if (!date.find() || !Dates.looksLikeOne(Cell.of(date.group(1)))) {
            return Optional.empty();
        }
        var alone = new Row(title.number(), List.of(Cell.of(date.group(1))), false);
        request.findings().note("The count is of " + date.group(1) + ", says row " + title.number() + ".");
        return new Dates(alone.filled(), request.dialogue()).read(alone, new Place(0, ""));
    }

    /** The latest date. Several are asked, since a file may hold one count after another. */
    static Optional<Dates.Moment> of(Grid grid, Records records, StockRows rows, Request request) {
        Optional<Column> found = records.column(Field.DATE);
        if (found.isEmpty()) {
            return grid.titles().stream()
                    .flatMap(title -> inTitle(title, request).stream())
                    .findFirst();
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
