package io.lotwheel.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.lotwheel.sheets.source.FormulaGuard;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 CSV in UTF-8, with a decimal point and every digit. */
final class CsvOutput {
    private static final DateTimeFormatter DATE_AND_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private CsvOutput() {}

    /** Excel needs a byte-order mark to read UTF-8, and scripts stumble over one, so ASCII goes without. */
    static void write(Table table, OutputStream out) throws IOException {
        if (!table.ascii()) {
            out.write("\uFEFF".getBytes(UTF_8));
        }
        CsvWriter csv = CsvWriter.builder().build(out, UTF_8);
        csv.writeRecord(table.headers().stream().map(CsvOutput::text).toList());
        table.rows()
                .accept(row -> csv.writeRecord(row.stream().map(CsvOutput::text).toList()));
        csv.flush();
    }

    private static String text(@Nullable Object cell) {
        Object plain = Table.plain(cell);
        if (plain instanceof Number number) {
            return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        }
        if (plain instanceof LocalDateTime time) {
            return DATE_AND_TIME.format(time);
        }
        return plain == null ? "" : FormulaGuard.guard(plain.toString());
    }
}
