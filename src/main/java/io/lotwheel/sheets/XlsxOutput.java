package io.lotwheel.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Streams one table into a workbook. What does not fit on a sheet continues on the next. */
final class XlsxOutput {
    private static final int ROWS_PER_FLUSH = 500;
    private static final int LONGEST_TEXT = 32_767;
    private static final int NARROWEST = 11;
    private static final int WIDEST = 70;
    private static final String DATE_FORMAT = "yyyy-mm-dd";
    private static final String TIME_FORMAT = DATE_FORMAT + " hh:mm:ss";

    /** Keeps text as text when its cell is edited, and a code such as 0017 that is typed below a first column of text. */
    private static final String TEXT_FORMAT = "@";

    private final Workbook workbook;
    private final Table table;
    private final int[] widths;
    private Worksheet sheet;
    private int sheets = 1;
    private int row;

    private XlsxOutput(Workbook workbook, Table table) {
        this.workbook = workbook;
        this.table = table;
        widths = table.headers().stream()
                .mapToInt(header -> Math.max(NARROWEST, header.length()))
                .toArray();
        sheet = start(table.name());
    }

    static void write(List<Table> tables, OutputStream out) throws IOException {
        var workbook = new Workbook(out, "Lotwheel", "1.0");
        for (Table table : tables) {
            var output = new XlsxOutput(workbook, table);
            table.rows().accept(output::append);
            output.flush();
            output.sheet.finish();
        }
        workbook.finish();
    }

    private Worksheet start(String name) {
        Worksheet started = workbook.newWorksheet(name);
        for (int column = 0; column < widths.length; column++) {
            started.inlineString(0, column, escaped(table.headers().get(column)));
            started.style(0, column)
                    .bold()
                    .fillColor("E8ECF1")
                    .format(TEXT_FORMAT)
                    .set();
        }
        started.freezePane(0, 1);
        row = 0;
        return started;
    }

    private void append(List<@Nullable Object> cells) {
        try {
            if (row == Worksheet.MAX_ROWS - 1) {
                sheet.finish();
                sheet = start(table.name() + " " + ++sheets);
            }
            row++;
            for (int column = 0; column < cells.size(); column++) {
                put(column, Table.plain(cells.get(column)));
            }
            if (row % ROWS_PER_FLUSH == 0) {
                flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            format(column, TIME_FORMAT, TIME_FORMAT.length());
        } else if (cell instanceof LocalDate date) {
            sheet.value(row, column, date);
            format(column, DATE_FORMAT, DATE_FORMAT.length());
        } else if (cell instanceof String text) {
            sheet.inlineString(row, column, escaped(text));
            format(column, TEXT_FORMAT, text.length());
            if (row == 1 && column == 0) {
                sheet.style(column).format(TEXT_FORMAT).set();
            }
        }
    }

    private void format(int column, String format, int width) {
        sheet.style(row, column).format(format).set();
        widths[column] = Math.max(widths[column], Math.min(WIDEST, width));
    }

    /** The widths go before the first row, so they fit the rows up to the first flush. */
    private void flush() throws IOException {
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, widths[column] + 2);
        }
        sheet.flush();
    }

    /** In a workbook _x0041_ stands for "A", unless its first underscore is escaped in the same way. */
    private static String escaped(String text) {
        return Wording.shortened(text, LONGEST_TEXT)
                .replaceAll("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_")
                .replace("\r", "_x000D_");
    }
}
