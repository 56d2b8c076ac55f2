package io.lotwheel.sheets.source;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.lotwheel.kernel.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rows of a CSV or TSV file, or of pasted cells. */
public final class TextSource {
    private static final Pattern SEP_LINE =
            Pattern.compile("\"?sep=([,;|\\t])\"?[,;\\t ]*+(?=[\\r\\n])", Pattern.CASE_INSENSITIVE);
    private static final Pattern MARKUP = Pattern.compile(
            "\\s*+(<\\?xml|<!doctype|<html|<table|%PDF-|\\{\\s*+\"|\\[\\s*+\\{)", Pattern.CASE_INSENSITIVE);

    private final String text;
    private final List<Delimiter> delimiters;

    public TextSource(String content) {
        if (MARKUP.matcher(content).lookingAt()) {
            throw Refusal.badInput(
                    "The file is neither a table in text nor an Excel workbook. Save it as XLSX or CSV.");
        }
        int nul = content.indexOf('\0');
        if (nul >= 0) {
            throw Refusal.badInput("Line " + DecodedText.lineAt(content, nul)
                    + " holds a NUL character, so the file is damaged or is no table in text. Save it as XLSX or CSV.");
        }
        Matcher sep = SEP_LINE.matcher(content);
        boolean declared = sep.lookingAt();
        text = declared ? content.substring(sep.end()) : content;
        delimiters = Arrays.stream(Delimiter.values())
                .filter(delimiter ->
                        !declared || delimiter.symbol() == sep.group(1).charAt(0))
                .toList();
    }

    /** The one that a {@code sep=} line names, or else all. */
    public List<Delimiter> possibleDelimiters() {
        return delimiters;
    }

    public boolean contains(Delimiter delimiter) {
        return text.indexOf(delimiter.symbol()) >= 0;
    }

    /** The first rows, as far as they can be read with this delimiter. */
    public List<Row> head(Delimiter delimiter) {
        var rows = new RowCollector();
        try {
            read(text, delimiter, rows, SheetLimits.HEAD_ROWS);
            return rows.rows();
        } catch (Refusal unreadable) {
            return rows.rows();
        }
    }

    /** A quotation mark that is alone in its cell may be a ditto mark, which as a quote would swallow the rows up to the next. */
    public List<Row> rows(Delimiter delimiter) {
        try {
            return whole(text, delimiter);
        } catch (Refusal unreadable) {
            String edge = "[^\\r\\n" + delimiter.symbol() + "]";
            String escaped = text.replaceAll("(?<!" + edge + ")\"(?!" + edge + ")", "\"\"\"\"");
            if (unreadable.kind() != Refusal.Kind.BAD_INPUT || escaped.length() == text.length()) {
                throw unreadable;
            }
            return whole(escaped, delimiter);
        }
    }

    private static List<Row> whole(String text, Delimiter delimiter) {
        var rows = new RowCollector();
        read(text, delimiter, rows, Integer.MAX_VALUE);
        return rows.rows();
    }

    /** A line break and a whole row's worth of separators are no remark. In a remark, a space follows each of them. */
    private static void refuseSwallowedRows(List<String> fields, Delimiter delimiter, int number) {
        for (String field : fields) {
            if (fields.size() > 1
                    && (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
                    && field.replace(delimiter.symbol() + " ", "")
                                    .chars()
                                    .filter(c -> c == delimiter.symbol())
                                    .count()
                            >= fields.size() - 1) {
                throw Refusal.badInput("Row " + number
                        + " has a quotation mark that is closed only in a later row, so that the rows between would vanish in one cell."
                        + " Put such a cell in quotation marks, and write its own quotation mark twice.");
            }
        }
    }

    private static void read(String text, Delimiter delimiter, RowCollector rows, int most) {
        int number = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(delimiter.symbol())
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(delimiter != Delimiter.TAB)
                .ofCsvRecord(text)) {
            for (Iterator<CsvRecord> records = reader.iterator(); rows.rows().size() < most && records.hasNext(); ) {
                List<String> fields = records.next().getFields();
                refuseSwallowedRows(fields, delimiter, number + 1);
                rows.add(new Row(++number, fields.stream().map(TextSource::cell).toList(), false));
                SheetLimits.requireAtMost(SheetLimits.CELLS, number, "lines");
            }
        } catch (CsvParseException e) {
            throw unreadable(number + 1, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Refusal unreadable(int row, CsvParseException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        if (String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("maximum")) {
            return new Refusal(
                    Refusal.Kind.TOO_LARGE, "Row " + row + " is longer than any row of a spreadsheet can be.");
        }
        return Refusal.badInput("Row " + row + " has a quotation mark that is not closed, or text after a closing one."
                + " Inside quotation marks, write a quotation mark twice.");
    }

    private static Cell cell(String field) {
        return Cell.of(FormulaGuard.unguard(Cell.of(field).text()));
    }
}
