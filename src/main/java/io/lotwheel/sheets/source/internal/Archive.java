package io.lotwheel.sheets.source.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The parts of a ZIP file that is within the limits when unpacked. Whoever opens one from disk closes it. */
final class Archive {

    static final int MOST_PARTS = 10_000;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    Archive(byte[] bytes) throws IOException {
        this(ZipFile.builder().setByteArray(bytes).get(), SheetLimits.UNPACKED_BYTES);
    }

    /** Counts the bytes that really come out, since the sizes that an archive states can be false. */
    Archive(ZipFile zip, long mostUnpacked) throws IOException {
        this.zip = zip;
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        SheetLimits.requireAtMost(MOST_PARTS, entries.size(), "parts");
        byte[] buffer = new byte[1 << 16];
        long room = mostUnpacked;
        for (ZipArchiveEntry entry : entries) {
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw Workbook.hasPassword();
            }
            parts.put(key(entry.getName()), entry);
            try (InputStream part = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = part.read(buffer)) {
                    room -= read;
                    if (room < 0) {
                        throw new Refusal(
                                Refusal.Kind.TOO_LARGE,
                                "Unpacked, the workbook is larger than " + (mostUnpacked >> 20)
                                        + " MB, which is the limit. Copy the table alone into a new file.");
                    }
                }
            }
        }
    }

    static String key(String path) {
        return path.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String path) {
        return parts.containsKey(key(path));
    }

    InputStream open(String path) throws IOException {
        ZipArchiveEntry entry = parts.get(key(path));
        if (entry == null) {
            throw new IOException("The archive has no " + path);
        }
        return zip.getInputStream(entry);
    }
}
