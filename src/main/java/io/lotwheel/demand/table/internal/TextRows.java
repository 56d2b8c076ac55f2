package io.lotwheel.demand.table.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.DecodedText;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or TSV file, read as they come. */
record TextRows(Path path, Charset charset, Delimiter delimiter) implements RowStream {
    private static final int ROWS_BETWEEN_REPORTS = 1 << 14;

    /**
     * The encoding, from the file's first bytes. Letters that turn out not to fit it further down can only spoil a code,
     * which then matches no product and is reported.
     */
    static Charset encoding(byte[] start, @Nullable Charset stated) {
        int first = start.length > 1 ? (start[0] & 0xFF) << 8 | (start[1] & 0xFF) : 0;
        if (first == 0xEFBB) {
            return UTF_8;
        }
        if (first == 0xFFFE || first == 0xFEFF) {
            return first == 0xFEFF
                    ? UTF_16BE
                    : start.length > 3 && start[2] == 0 && start[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if (stated != null) {
            return stated;
        }
        if (start.length > 3 && ((start[1] == 0 && start[3] == 0) != (start[0] == 0 && start[2] == 0))) {
            return start[0] == 0 ? UTF_16BE : UTF_16LE;
        }
        boolean malformed = UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(start), CharBuffer.allocate(start.length), false)
                .isError();
        return malformed ? DecodedText.WESTERN : UTF_8;
    }

    static char symbol(Delimiter delimiter) {
        return switch (delimiter) {
            case TAB -> '\t';
            case SEMICOLON -> ';';
            case COMMA -> ',';
            case PIPE -> '|';
        };
    }

    @Override
    public String sheet() {
        return "";
    }

    @Override
    public List<Row> head() {
        List<Row> rows = new ArrayList<>();
        try {
            read(row -> rows.add(row) && rows.size() < SheetLimits.HEAD_ROWS, share -> {});
            return rows;
        } catch (Refusal unreadableWithThisDelimiter) {
            return rows;
        }
    }

    @Override
    public void forEach(Consumer<Row> rows, DoubleConsumer progress) {
        read(
                row -> {
                    rows.accept(row);
                    return true;
                },
                progress);
    }

    private void read(Predicate<Row> more, DoubleConsumer progress) {
        int number = 0;
        try (FileChannel channel = FileChannel.open(path);
                CsvReader<CsvRecord> reader = open(channel)) {
            for (CsvRecord record : reader) {
                Row row = row(++number, record);
                if (number % ROWS_BETWEEN_REPORTS == 0) {
                    progress.accept((double) channel.position() / channel.size());
                }
                if (row.width() > 0 && !more.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw Refusal.badInput("Row " + (number + 1) + " has a quotation mark that is not closed, or is longer than"
                    + " any row of a spreadsheet. Inside quotation marks, write a quotation mark twice.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private CsvReader<CsvRecord> open(FileChannel channel) throws IOException {
        var text = new PushbackReader(new InputStreamReader(Channels.newInputStream(channel), charset));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        return CsvReader.builder()
                .fieldSeparator(symbol(delimiter))
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(delimiter != Delimiter.TAB)
                .ofCsvRecord(text);
    }

    private static Row row(int number, CsvRecord record) {
        List<Cell> cells = new ArrayList<>(record.getFieldCount());
        for (int i = 0; i < record.getFieldCount(); i++) {
            Cell cell = Cell.of(record.getField(i));
            char first = cell.blank() ? ' ' : cell.text().charAt(0);
            cells.add(first == '=' || first == '\'' ? unwrapped(cell.text()) : cell);
        }
        return new Row(number, cells, false);
    }

    /** Without the marks by which programs keep a code's zeros. */
    private static Cell unwrapped(String text) {
        int quote = text.startsWith("=") ? 1 : 0;
        boolean quoted = text.length() > quote + 1 && text.charAt(quote) == '"' && text.endsWith("\"");
        return Cell.of(
                quoted ? text.substring(quote + 1, text.length() - 1) : text.substring(text.startsWith("'") ? 1 : 0));
    }
}
