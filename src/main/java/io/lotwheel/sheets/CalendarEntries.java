package io.lotwheel.sheets;

import static java.util.stream.Collectors.joining;

import io.lotwheel.sheets.internal.Codes;
import io.lotwheel.sheets.internal.Records;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.grid.RowRanges;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.internal.values.Weekdays;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.internal.values.YesNo;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a calendar's cells. Dates and times are told apart by what a cell holds, so they may share a column or not. */
final class CalendarEntries {

    static final Pattern BREAK = Pattern.compile(
            "break|lunch|dinner|meal|paus[ae]|pauze|mittag|fruhstuck|dejeuner|repas|descanso|comida|almuerzo|schaft");

    private static final Pattern OFF = Pattern.compile(
            BREAK.pattern()
                    + "|closed|closure|\\boff\\b|holiday|shut|maintenance|clean|\\bcip\\b|sanit|downtime|\\bidle|stop|geschlossen|frei\\b|ruhetag|feiertag|urlaub|ferien|wartung"
                    + "|reinigung|stillstand|ferme|ferie|repos|conge|arret|nettoyage|entretien|cerrado|festivo|libre|parada|limpieza|mantenimiento|gesloten|vrij\\b|feestdag|onderhoud|schoonmaak");
    private static final Pattern DENIED = Pattern.compile(
            "\\b(no|not|non|keine?|pas de|sin|geen)[ -]?(shifts?|work|working|production|produktion|schicht|produccion|productie|laborable)\\b");
    private static final Pattern ON = Pattern.compile(
            "shift|schicht|equipe|\\bposte|turno|ploeg|dienst|\\b(working|production|early|late|night|nights|days?|morning|afternoon|evening|crew|team|regular|normal|fruh|spat|nacht|matin|nuit|manana|tarde|noche|ochtend|middag|avond)\\b");
    private static final Pattern EXTRA = Pattern.compile(
            "overtime|\\bopen\\b|\\b(extra|additional) (shift|work|day)|sonderschicht|zusatzschicht|uberstunden|heures sup|horas extra|overwerk");
    private static final List<String> DASHES = List.of("-", "–", "—", "n/a");
    private static final List<Field> STARTS = List.of(Field.START_DATE, Field.START, Field.START_TIME);
    private static final List<Field> ENDS = List.of(Field.END_DATE, Field.END, Field.END_TIME);

    private final Records records;
    private final Request request;
    private final Dates dates;
    private final CalendarClock clock;
    private final BitSet kept;
    private final BitSet closed;
    private final Set<String> dayTexts = new HashSet<>();

    CalendarEntries(Records records, Request request) {
        this.records = records;
        this.request = request;
        List<Cell> moments = records.rows().stream()
                .flatMap(row -> Stream.of(STARTS, ENDS).flatMap(List::stream).map(field -> records.cell(row, field)))
                .toList();
        dates = new Dates(moments.stream(), request.dialogue());
        clock = new CalendarClock(moments.stream(), request);
        kept = RowRanges.parse(request.options().all(ReadOption.KEEP_ROWS));
        closed = RowRanges.parse(request.options().all(ReadOption.CLOSED_ROWS));
        records.rows().stream()
                .map(row -> records.cell(row, Field.DAY).text())
                .filter(text -> !text.isEmpty())
                .limit(50)
                .forEach(dayTexts::add);
    }

    CalendarClock clock() {
        return clock;
    }

    /** Whether the user has said what the row is. */
    boolean settled(Row row) {
        return kept.get(row.number()) || closed.get(row.number());
    }

    /** The start or the end of one row. */
    private static final class Side {
        Dates.@Nullable Moment date;

        @Nullable
        LocalTime time;

        boolean saysClosed;
        boolean faulty;
    }

    /** Empty after reporting a cell that cannot be read. */
    Optional<CalendarEntry> read(Row row) {
        Side end = side(row, ENDS, new Side());
        Side start = side(row, STARTS, end);
        Optional<Set<DayOfWeek>> days = days(row, start.date != null);
        Optional<String> reason = records.columns(Field.REASON).stream()
                .filter(column -> !row.cell(column.index()).blank())
                .findFirst()
                .map(column -> Codes.read(row, column, request.findings()))
                .orElse(Optional.of(""));
        if (start.faulty || end.faulty || days.isEmpty() || reason.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new CalendarEntry(
                row, days.get(), start.date, end.date, start.time, end.time, reason.get(), working(row, start)));
    }

    /** @param after takes the end of a range that stands in one cell */
    private Side side(Row row, List<Field> fields, Side after) {
        var side = new Side();
        for (Column column :
                fields.stream().flatMap(field -> records.column(field).stream()).toList()) {
            Cell cell = row.cell(column.index());
            List<Cell> range = clock.range(cell);
            Optional<LocalTime> time = clock.time(range.isEmpty() ? cell : range.get(0));
            if (time.isPresent()) {
                side.time = time.get();
                after.time =
                        range.isEmpty() ? after.time : clock.time(range.get(1)).orElse(null);
            } else if (DASHES.contains(cell.lowerCase())
                    || OFF.matcher(Words.folded(cell.text())).find()) {
                side.saysClosed = true;
            } else if (!cell.blank()) {
                side.date = dates.read(row, column.place()).orElse(null);
                side.faulty |= side.date == null;
            }
        }
        return side;
    }

    /** From a cell such as Mon-Fri, or from a column for each day. Beside a date, "Day" may hold anything. */
    private Optional<Set<DayOfWeek>> days(Row row, boolean dated) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (Column column : records.columns(Field.DAY)) {
            Cell cell = row.cell(column.index());
            Optional<Set<DayOfWeek>> marked = YesNo.of(cell)
                    .flatMap(yes -> Weekdays.parse(column.header())
                            .filter(day -> day.size() == 1)
                            .map(day -> yes ? day : Set.of()));
            Optional<Set<DayOfWeek>> named = marked.or(() -> Weekdays.parse(cell.text(), dayTexts));
            if (named.isEmpty() && !cell.blank() && !dated && !DASHES.contains(cell.text())) {
                request.findings().error(row, column, "A shift needs its day of the week, such as Monday or Mon-Fri.");
                return Optional.empty();
            }
            named.ifPresent(days::addAll);
        }
        return Optional.of(days);
    }

    private @Nullable Boolean working(Row row, Side start) {
        if (settled(row)) {
            return !closed.get(row.number());
        }
        Optional<Boolean> marked =
                mark(row, Field.WORKING).or(() -> mark(row, Field.CLOSED).map(yes -> !yes));
        if (marked.isPresent()) {
            return marked.get();
        }
        String words = Words.folded(records.columns(Field.REASON).stream()
                .map(column -> row.cell(column.index()).text())
                .collect(joining(" ")));
        if ((start.saysClosed && start.time == null) || DENIED.matcher(words).find()) {
            return false;
        }
        boolean off = OFF.matcher(words).find();
        // A closure's reason is free text, such as "Shift training". Only plain words for extra work count against it.
        boolean exported =
                records.column(Field.DEMAND_GOES_ON).filter(Column::canonical).isPresent();
        boolean on = (start.date != null && start.time == null)
                ? !exported && EXTRA.matcher(words).find()
                : ON.matcher(words).find() || EXTRA.matcher(words).find();
        return on == off ? null : on;
    }

    Optional<Boolean> mark(Row row, Field field) {
        Cell cell = records.cell(row, field);
        Optional<Boolean> mark = YesNo.of(cell);
        if (mark.isEmpty() && !cell.blank()) {
            records.error(row, field, "Write yes or no, not " + Phrases.quoted(cell.text()) + ".");
        }
        return mark;
    }
}
