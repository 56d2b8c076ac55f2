package io.lotwheel.sheets.source.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lotwheel.sheets.source.DecodedText;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.DecoderException;
import org.apache.commons.codec.net.QuotedPrintableCodec;

/** The pages within a web archive (MHTML), which is how SAP exports a "spreadsheet". */
final class MimeParts {

    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=\"?([^\"\\r\\n;]{1,100})");
    private static final Pattern BLANK_LINE = Pattern.compile("\\r?\\n\\r?\\n");
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=[\"']?([a-z0-9][\\w-]{1,30})");
    private static final int BYTES_TO_JUDGE = 4096;

    private MimeParts() {}

    static List<String> pages(byte[] bytes) throws IOException {
        String whole = new String(bytes, ISO_8859_1);
        Matcher boundary = BOUNDARY.matcher(whole);
        List<String> pages = new ArrayList<>();
        for (String part : boundary.find()
                ? whole.split(Pattern.quote("--" + boundary.group(1)), 10 * SheetLimits.SHEETS)
                : new String[] {whole}) {
            String[] halves = BLANK_LINE.split(part, 2);
            String headers = halves[0].toLowerCase(Locale.ROOT);
            if (halves.length == 2 && headers.contains("text/html") && !headers.contains("multipart/")) {
                pages.add(decoded(body(halves[1], headers), headers));
            }
        }
        return pages;
    }

    private static byte[] body(String text, String headers) throws IOException {
        try {
            if (headers.contains("quoted-printable")) {
                // The decoder drops every line break, though only one after "=" is none of the page's.
                return QuotedPrintableCodec.decodeQuotedPrintable(
                        text.replaceAll("=\\r?\\n", "").replace('\n', ' ').getBytes(ISO_8859_1));
            }
            return headers.contains("base64") ? Base64.getMimeDecoder().decode(text) : text.getBytes(ISO_8859_1);
        } catch (DecoderException e) {
            throw new IOException(e);
        }
    }

    /** In the encoding that the headers or the page itself name, unless that is plain ASCII, which is often untrue. */
    static String decoded(byte[] page, String headers) {
        Matcher named =
                CHARSET.matcher(headers + " " + new String(page, 0, Math.min(page.length, BYTES_TO_JUDGE), ISO_8859_1));
        Charset charset = named.results()
                .map(result -> result.group(1))
                .filter(name -> !name.toLowerCase(Locale.ROOT).contains("ascii") && Charset.isSupported(name))
                .findFirst()
                .map(Charset::forName)
                .orElse(null);
        return DecodedText.of(page, charset).text();
    }
}
