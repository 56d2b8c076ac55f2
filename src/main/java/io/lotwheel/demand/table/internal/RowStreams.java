package io.lotwheel.demand.table.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import io.lotwheel.sheets.source.internal.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ways in which a file may be read. Its content decides, since names and extensions are often wrong. */
final class RowStreams {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** A workbook up to this size is read whole, with its merged cells. */
    private static final int SMALL_WORKBOOK_BYTES = 2 << 20;

    private static final long MOST_UNPACKED_BYTES = 4L * DatedFile.MOST_BYTES;

    /** The rows that a sheet can have, by which a sheet of unknown length shows its progress. */
    private static final double SHEET_ROWS = 1 << 20;

    private record SheetRows(Workbook book, String sheet, boolean large) implements RowStream {
        @Override
        public List<Row> head() {
            return book.head(sheet);
        }

        @Override
        public void forEach(Consumer<Row> each, DoubleConsumer progress) {
            if (large) {
                book.stream(sheet, each.andThen(row -> progress.accept(Math.min(1, row.number() / SHEET_ROWS))));
            } else {
                book.sheet(sheet).rows().forEach(each);
            }
        }
    }

    private RowStreams() {}

    /** The streams can be read until the reader returns. */
    static <T> T open(DatedRequest request, Function<List<RowStream>, T> reader) {
        Path path = request.file().path();
        try (InputStream content = Files.newInputStream(path)) {
            byte[] start = content.readNBytes(SAMPLE_BYTES);
            boolean binary = Workbook.isBinary(start);
            if (binary && start[0] == 'P' && Files.size(path) > SMALL_WORKBOOK_BYTES) {
                return Workbook.onDisk(path, MOST_UNPACKED_BYTES, book -> reader.apply(sheets(book, true)));
            }
            Optional<Workbook> book = Optional.empty();
            if (binary || mayBeMarkup(start)) {
                if (Files.size(path) > SheetLimits.FILE_BYTES) {
                    throw new Refusal(
                            Refusal.Kind.TOO_LARGE, "A file this large must be CSV or XLSX. Save it as one of those.");
                }
                book = Workbook.open(Files.readAllBytes(path));
            }
            return reader.apply(book.map(whole -> sheets(whole, false)).orElseGet(() -> ofText(request, start)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<RowStream> sheets(Workbook book, boolean large) {
        return book.names().stream()
                .filter(book::visible)
                .<RowStream>map(name -> new SheetRows(book, name, large))
                .toList();
    }

    /** ERP systems pass off web pages as spreadsheets. */
    private static boolean mayBeMarkup(byte[] start) {
        String text = new String(start, TextRows.encoding(start, null))
                .replace('\uFEFF', ' ')
                .stripLeading();
        return text.startsWith("<") || text.contains("multipart/related");
    }

    private static List<RowStream> ofText(DatedRequest request, byte[] start) {
        Charset charset = TextRows.encoding(
                start,
                request.options().get(ReadOption.ENCODING).map(Charset::forName).orElse(null));
        String text = new String(start, charset);
        if (text.indexOf('\0') >= 0 || text.stripLeading().startsWith("<") || text.startsWith("%PDF-")) {
            throw Refusal.badInput("The file is neither a table in text nor a workbook. Save it as XLSX or CSV.");
        }
        return Stream.of(Delimiter.values())
                .filter(delimiter -> request.options()
                        .get(ReadOption.DELIMITER)
                        .map(delimiter.id()::equals)
                        .orElseGet(() -> text.indexOf(TextRows.symbol(delimiter)) >= 0))
                .<RowStream>map(delimiter -> new TextRows(request.file().path(), charset, delimiter))
                .toList();
    }
}
