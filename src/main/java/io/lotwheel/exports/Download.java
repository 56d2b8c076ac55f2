package io.lotwheel.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.sheets.Table;
import io.lotwheel.sheets.TableFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.List;

/** A file that the user may have. Its content is made only as it is written. */
public record Download(String filename, String mediaType, Content content) {
    private static final int LONGEST_NAME = 100;

    /** Writes the file and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The title may be a user's text: only its letters and digits reach the file's name. */
    public static Download of(String title, String extension, String mediaType, Content content) {
        String end = title.substring(title.offsetByCodePoints(
                0, Math.max(0, title.codePointCount(0, title.length()) - LONGEST_NAME)));
        return new Download(
                end.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-").replaceAll("^-|-$", "") + "." + extension,
                mediaType,
                content);
    }

    public static Download of(String title, TableFormat format, List<Table> tables) {
        return of(title, format.extension(), format.mediaType(), out -> format.write(tables, out));
    }

    /** The Content-Disposition header of RFC 6266, with a name in ASCII for clients that know no other. */
    public String disposition() {
        return "attachment; filename=\"" + filename.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(filename, UTF_8);
    }
}
