package io.lotwheel.sheets.source;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A first pass over a workbook's archive, for what the workbook reader leaves out: the unpacked size, merged cells, and whether a formula has no stored value or has empty text as its value. */
final class XlsxParts {
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");
    private static final int MOST_PARTS = 10_000;

    private final Map<String, String> fileBySheetId = new HashMap<>();
    private final Map<String, List<CellRangeAddress>> mergesByFile = new HashMap<>();
    private final Map<String, Set<String>> uncalculatedByFile = new HashMap<>();
    private boolean styled;

    XlsxParts(byte[] bytes) throws IOException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            SheetLimits.requireAtMost(MOST_PARTS, entries.size(), "parts");
            requireSmallWhenUnpacked(zip, entries);
            for (ZipArchiveEntry entry : entries) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                styled |= name.endsWith("styles.xml");
                if (name.endsWith("workbook.xml.rels") || (name.contains("sheet") && name.endsWith(".xml"))) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        scan(fileName(name), part);
                    }
                }
            }
        }
    }

    /** Counts the bytes that really come out, since the sizes that an archive states can be false. */
    private static void requireSmallWhenUnpacked(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long room = SheetLimits.UNPACKED_BYTES;
        for (ZipArchiveEntry entry : entries) {
            try (InputStream part = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = part.read(buffer)) {
                    room -= read;
                    if (room < 0) {
                        throw SheetLimits.unpacksTooLarge();
                    }
                }
            }
        }
    }

    private void scan(String file, InputStream part) throws XMLStreamException, IOException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(part);
        Set<String> uncalculated = uncalculatedByFile.computeIfAbsent(file, any -> new HashSet<>());
        String address = "";
        boolean text = false;
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "Relationship" ->
                        fileBySheetId.put(
                                xml.getAttributeValue(null, "Id"), fileName(xml.getAttributeValue(null, "Target")));
                    case "mergeCell" -> addMerge(file, xml.getAttributeValue(null, "ref"));
                    case "c" -> {
                        address = onSheet(xml.getAttributeValue(null, "r"));
                        text = Set.of("str", "inlineStr").contains(String.valueOf(xml.getAttributeValue(null, "t")));
                    }
                    case "f" -> {
                        if (!text) {
                            uncalculated.add(address);
                            SheetLimits.requireAtMost(
                                    SheetLimits.CELLS, uncalculated.size(), "formulas without a value");
                        }
                    }
                    case "v" -> {
                        if (uncalculated.contains(address)
                                && !xml.getElementText().isEmpty()) {
                            uncalculated.remove(address);
                        }
                    }
                    default -> {}
                }
            }
        }
    }

    private void addMerge(String file, String range) {
        List<CellRangeAddress> merges = mergesByFile.computeIfAbsent(file, any -> new ArrayList<>());
        merges.add(CellRangeAddress.valueOf(range));
        SheetLimits.requireAtMost(SheetLimits.ROWS, merges.size(), "merged cells");
    }

    /** The workbook reader makes room for every column before a cell, however far out its address is. */
    private static String onSheet(@Nullable String address) throws IOException {
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw new IOException("A cell lies outside the sheet");
        }
        return Objects.toString(address, "");
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }

    boolean styled() {
        return styled;
    }

    /** The addresses of the formulas that have no stored value. */
    Set<String> uncalculated(String sheetId) {
        return uncalculatedByFile.getOrDefault(fileBySheetId.getOrDefault(sheetId, ""), Set.of());
    }

    List<CellRangeAddress> merges(String sheetId) {
        return mergesByFile.getOrDefault(fileBySheetId.getOrDefault(sheetId, ""), List.of());
    }
}
