package io.lotwheel.sheets.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.kernel.Refusal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a text file.
 *
 * @param codePageAssumed whether the file is not Unicode and names no code page, so that {@link #WESTERN} stands in
 */
public record DecodedText(String text, boolean codePageAssumed) {
    public static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int BYTES_TO_SAMPLE = 400;

    /** A byte-order mark outranks the stated encoding, which outranks what the bytes look like. */
    public static DecodedText of(byte[] bytes, @Nullable Charset stated) {
        Charset charset = marked(bytes)
                .or(() -> Optional.ofNullable(stated))
                .or(() -> unmarkedUtf16(bytes))
                .orElse(null);
        try {
            String text = (charset == null ? UTF_8 : charset)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return new DecodedText(text.startsWith("\uFEFF") ? text.substring(1) : text, false);
        } catch (CharacterCodingException e) {
            if (charset != null) {
                throw Refusal.badInput("The file is not valid " + charset.name()
                        + " text. Save it again as \"CSV UTF-8\" or as an Excel workbook.");
            }
            refuseDamagedUtf8(new String(bytes, UTF_8));
            return new DecodedText(new String(bytes, WESTERN), true);
        }
    }

    /** Text in a code page is hardly ever valid as UTF-8, so a file that mostly is has been pieced together from two. */
    private static void refuseDamagedUtf8(String text) {
        long invalid = text.chars().filter(c -> c == '\uFFFD').count();
        if (text.chars().filter(c -> c >= 0x80).count() > 4 * invalid) {
            throw Refusal.badInput("The file is UTF-8, but line " + lineAt(text, text.indexOf('\uFFFD'))
                    + " has a character in another encoding. Type it again, or set the encoding.");
        }
    }

    static long lineAt(String text, int index) {
        return text.substring(0, index + 1).lines().count();
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return Optional.of(UTF_16LE);
        }
        return startsWith(bytes, 0xFE, 0xFF) ? Optional.of(UTF_16BE) : Optional.empty();
    }

    /** In UTF-16, every second byte of digits, separators and Latin letters is zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, BYTES_TO_SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[1] - zeros[0]) * 6 <= length) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> Byte.toUnsignedInt(bytes[i]) == start[i]);
    }
}
