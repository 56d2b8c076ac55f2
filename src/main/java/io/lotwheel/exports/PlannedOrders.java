package io.lotwheel.exports;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.sheets.Table;
import io.lotwheel.sheets.TableFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;

/** Runs as the planned orders that an ERP takes in: whole units, and times on the line's wall clock. */
final class PlannedOrders {
    private PlannedOrders() {}

    /** A workbook has real numbers and dates. A CSV file is written as the reader's Excel would write it. */
    static Download of(String title, FloorRuns list, TableFormat format, Locale reader) {
        Line line = list.revision().line();
        Table table = Table.of(
                "Planned orders",
                List.of(
                        "order",
                        "line",
                        "product",
                        "description",
                        "quantity",
                        "unit",
                        "packs",
                        "setup_start",
                        "start",
                        "end",
                        "time_zone"),
                list.runs().stream()
                        .filter(run -> run.wholeUnits() > 0)
                        .map(run -> {
                            ProductDetails details = line.has(run.product())
                                    ? line.product(run.product()).details()
                                    : ProductDetails.NONE;
                            return Table.row(
                                    orderNumber(list, run),
                                    list.plan().lineName(),
                                    run.product(),
                                    details.description(),
                                    run.wholeUnits(),
                                    details.unit(),
                                    run.packs(),
                                    minute(run.setupStart(), list),
                                    minute(run.start(), list),
                                    minute(run.end(), list),
                                    list.zone().getId());
                        })
                        .toList());
        boolean decimalComma = DecimalFormatSymbols.getInstance(reader).getDecimalSeparator() == ',';
        return format == TableFormat.CSV && decimalComma
                ? Download.of(title, format.extension(), format.mediaType(), out -> writeWithSemicolons(table, out))
                : Download.of(title, format, List.of(table));
    }

    /** It stays the same from one export to the next, and no two lines, plans or lists share it. */
    private static String orderNumber(FloorRuns list, FloorRun run) {
        RunListSummary source = list.list();
        return (source == null ? "P" + list.plan().id() : "L" + source.id()) + "-" + run.number();
    }

    private static LocalDateTime minute(Instant moment, FloorRuns list) {
        return LocalDateTime.ofInstant(moment, list.zone()).truncatedTo(ChronoUnit.MINUTES);
    }

    /** Every number is whole, so only the separator differs. The one table writer still guards the text. */
    private static void writeWithSemicolons(Table table, OutputStream out) throws IOException {
        var plain = new ByteArrayOutputStream();
        TableFormat.CSV.write(List.of(table), plain);
        CsvWriter csv = CsvWriter.builder().fieldSeparator(';').build(out, StandardCharsets.UTF_8);
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(plain.toString(StandardCharsets.UTF_8))) {
            rows.forEach(row -> csv.writeRecord(row.getFields()));
        }
        csv.flush();
    }
}
