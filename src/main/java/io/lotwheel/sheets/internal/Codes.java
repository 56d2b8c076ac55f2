package io.lotwheel.sheets.internal;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a code or a name exactly as it stands. */
public final class Codes {

    private static final int LONGEST_NAME = 500;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\r\\n]]");
    private static final Pattern SHORTENED_CODE = Pattern.compile("\\d([.,]\\d+)?E\\+\\d\\d");

    private Codes() {}

    /** Empty after reporting one that cannot be used. */
    public static Optional<String> read(Row row, Column column, Findings findings) {
        Cell cell = row.cell(column.index());
        String fault = switch (cell.type()) {
            case DATE, TIME, PERCENT ->
                "The spreadsheet has turned this into a date, a time or a percentage. Format the column as text and type it again.";
            case ERROR, FORMULA_WITHOUT_VALUE -> Cells.notANumber(cell);
            case NUMBER ->
                Math.abs(cell.number()) < Checks.LARGEST
                        ? null
                        : "A spreadsheet keeps only 15 digits of a number. Format the column as text and type the code again.";
            case TEXT -> textFault(cell.text());
        };
        if (fault != null) {
            findings.error(row, column, fault);
            return Optional.empty();
        }
        if (SHORTENED_CODE.matcher(cell.text()).matches()) {
            findings.warn(
                    row,
                    column,
                    Phrases.quoted(cell.text()) + " looks like a long code that a spreadsheet has shortened.");
        }
        if (cell.text().contains("\n") || cell.text().contains("\r")) {
            findings.warn(row, column, Phrases.quoted(cell.text()) + " holds a line break.");
        }
        return Optional.of(cell.text());
    }

    private static @Nullable String textFault(String text) {
        if (text.isEmpty()) {
            return "The cell is empty, but the row needs a name here.";
        }
        if (text.length() > LONGEST_NAME) {
            return "A name can have at most " + LONGEST_NAME + " characters, but this has " + text.length() + ".";
        }
        return UNPRINTABLE.matcher(text).find() ? Phrases.quoted(text) + " holds a control character." : null;
    }
}
