package io.lotwheel.exports;

import io.lotwheel.calendar.DatedRun;
import io.lotwheel.calendar.DatedRuns;
import io.lotwheel.calendar.RunCalendar;
import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.sheets.Table;
import io.lotwheel.sheets.TableFormat;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A dated run list as a spreadsheet, on the line's wall clock, or as an iCalendar file. */
public final class RunListFiles {
    private RunListFiles() {}

    public static Download calendar(DatedRuns list) {
        return calendar(list.plan().lineName(), RunCalendar.of(list));
    }

    public static Download calendar(String lineName, String text) {
        return Download.of(
                lineName + " run list",
                "ics",
                RunCalendar.MEDIA_TYPE,
                out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static Download tables(DatedRuns list, TableFormat format) {
        return Download.of(
                title(list),
                format,
                List.of(
                        Table.of(
                                "Runs",
                                List.of(
                                        "run",
                                        "product",
                                        "setup_start",
                                        "start",
                                        "end",
                                        "time_zone",
                                        "quantity",
                                        "packs",
                                        "recovery"),
                                list.runs().stream()
                                        .map(run -> row(run, list.zone()))
                                        .toList()),
                        Table.of(
                                "Extra stock",
                                List.of("product", "units"),
                                list.extraStock().entrySet().stream()
                                        .map(extra -> Table.row(extra.getKey(), extra.getValue()))
                                        .toList()),
                        Table.of(
                                "Notes",
                                List.of("note"),
                                list.notes().stream()
                                        .map(note -> Table.row(note))
                                        .toList())));
    }

    /** Not offered: its parameters are internal. */
    public static Download plannedOrders(FloorRuns list, TableFormat format, Locale reader) {
        return PlannedOrders.of(title(list) + " planned orders", list, format, reader);
    }

    /** The runs by day and shift. Not offered: its parameters are internal. */
    public static Download printout(FloorRuns list, FloorStatus status, Locale reader, Instant now) {
        return Download.of(
                title(list), "pdf", "application/pdf", out -> new ShiftPdf(list, status, reader, now).write(out));
    }

    private static String title(FloorRuns list) {
        return list.plan().lineName() + " " + list.title();
    }

    private static List<@Nullable Object> row(DatedRun run, ZoneId zone) {
        return Table.row(
                run.number(),
                run.product(),
                LocalDateTime.ofInstant(run.setupStart(), zone),
                LocalDateTime.ofInstant(run.start(), zone),
                LocalDateTime.ofInstant(run.end(), zone),
                zone.getId(),
                run.quantity(),
                run.packs(),
                run.recovery());
    }

    private static String title(DatedRuns list) {
        return list.plan().lineName() + " run list";
    }
}
