package io.lotwheel.sheets.source.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The sheets of a workbook in any format. It is read twice: once for every sheet's first rows, and once for the chosen sheet. */
public final class Workbook {

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final int BYTES_TO_JUDGE = 4096;

    public record Sheet(List<Row> rows, Set<Integer> hiddenColumns) {}

    /** One way of storing sheets. */
    interface Format {

        /** Goes through the sheets in order, and fills each one's builder until that is full. */
        void scan(Sheets sheets) throws IOException, XMLStreamException;
    }

    interface Sheets {
        SheetBuilder begin(String name, boolean visible);
    }

    private final Format format;
    private final Map<String, SheetBuilder> heads = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();

    private Workbook(Format format) {
        this.format = format;
        var effort = new SheetBuilder.Effort();
        scan((name, visible) -> {
            var head = new SheetBuilder(SheetLimits.HEAD_ROWS, effort);
            if (heads.putIfAbsent(name, head) != null) {
                throw damaged();
            }
            SheetLimits.requireAtMost(SheetLimits.SHEETS, heads.size(), "sheets");
            if (!visible) {
                hidden.add(name);
            }
            return head;
        });
    }

    /** Goes by the content, since names and extensions are often wrong. Empty for plain text. */
    public static Optional<Workbook> open(byte[] bytes) {
        try {
            return format(bytes).map(Workbook::new);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /**
     * Opens an XLSX file that is too large to hold, for {@link #stream}, and closes it afterwards. Only its shared texts
     * are kept in memory.
     */
    public static <T> T onDisk(Path path, long mostUnpacked, Function<Workbook, T> reader) {
        try (ZipFile zip = ZipFile.builder().setPath(path).get()) {
            return reader.apply(openArchive(zip, mostUnpacked));
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static Workbook openArchive(ZipFile zip, long mostUnpacked) {
        try {
            var archive = new Archive(zip, mostUnpacked);
            return new Workbook(
                    archive.has(OdsFormat.CONTENT)
                            ? OdsFormat.in(new Archive(zip, SheetLimits.UNPACKED_BYTES))
                            : new XlsxFormat(archive));
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** Hands a sheet's rows over as they come. Other formats than XLSX may not store them in order, and are read whole. */
    public void stream(String name, Consumer<Row> rows) {
        if (format instanceof XlsxFormat) {
            SheetBuilder passing = SheetBuilder.passingOn(rows);
            scan((other, visible) -> other.equals(name) ? passing : new SheetBuilder(0, new SheetBuilder.Effort()));
            passing.passOn();
        } else {
            sheet(name).rows().forEach(rows);
        }
    }

    public static boolean isBinary(byte[] bytes) {
        return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }

    private static Optional<Format> format(byte[] bytes) throws IOException, XMLStreamException {
        if (startsWith(bytes, COMPOUND)) {
            return Optional.of(new XlsFormat(bytes));
        }
        if (startsWith(bytes, ZIP)) {
            var archive = new Archive(bytes);
            return Optional.of(archive.has(OdsFormat.CONTENT) ? OdsFormat.in(archive) : new XlsxFormat(archive));
        }
        // Without its zero bytes, the start of a file in UTF-16 reads as ASCII too.
        String start = new String(bytes, 0, Math.min(bytes.length, BYTES_TO_JUDGE), ISO_8859_1)
                .replace("\0", "")
                .replaceFirst("^[\\P{ASCII}\\s]+", "")
                .toLowerCase(Locale.ROOT);
        if (start.startsWith("mime-version:")
                || (start.matches("(?s)(from|subject|content-type):.*") && start.contains("multipart/related"))) {
            return Optional.of(new HtmlFormat(MimeParts.pages(bytes)));
        }
        if (!start.startsWith("<")) {
            return Optional.empty();
        }
        if (start.contains("<workbook") || start.contains(":workbook ")) {
            return Optional.of(new XmlSpreadsheetFormat(bytes));
        }
        if (start.contains("<office:document")) {
            return Optional.of(new OdsFormat(() -> new ByteArrayInputStream(bytes)));
        }
        return start.contains("<html") || start.contains("<table") || start.startsWith("<!doctype html")
                ? Optional.of(new HtmlFormat(List.of(MimeParts.decoded(bytes, ""))))
                : Optional.empty();
    }

    private void scan(Sheets sheets) {
        try {
            format.scan(sheets);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
    }

    /** A library reports a damaged file by whichever exception it runs into. */
    private static Refusal damaged(Exception cause) {
        return cause instanceof Refusal refusal ? refusal : damaged();
    }

    public static Refusal damaged() {
        return Refusal.badInput(
                "The file is damaged, or is no workbook (.xlsx, .xls or .ods). Open it and save it again as XLSX or CSV.");
    }

    static Refusal hasPassword() {
        return Refusal.badInput("The workbook has a password. Save it without one.");
    }

    public List<String> names() {
        return List.copyOf(heads.keySet());
    }

    public boolean visible(String name) {
        return !hidden.contains(name);
    }

    /** The first rows, or none if this sheet is beyond the limits: it may not be the one that is wanted. */
    public List<Row> head(String name) {
        SheetBuilder head = Objects.requireNonNull(heads.get(name));
        return head.beyondLimits() && heads.size() > 1
                ? List.of()
                : head.build().rows();
    }

    public Sheet sheet(String name) {
        var effort = new SheetBuilder.Effort();
        var whole = new SheetBuilder(Integer.MAX_VALUE, effort);
        scan((other, visible) -> other.equals(name) ? whole : new SheetBuilder(0, effort));
        return whole.build();
    }
}
