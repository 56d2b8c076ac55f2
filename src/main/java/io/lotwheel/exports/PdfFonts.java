package io.lotwheel.exports;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Finds a font for every character. The PDF library's own covers Latin, Greek and Cyrillic. Other scripts take a font
 * that is installed on the server, and a character that none has is printed as its code, never left out.
 */
final class PdfFonts {
    private static final Logger LOG = Logger.getLogger(PdfFonts.class);
    private static final List<String> FOLDERS = List.of(
            "/usr/share/fonts",
            "/usr/local/share/fonts",
            "/Library/Fonts",
            "/System/Library/Fonts",
            "C:/Windows/Fonts");
    private static final List<String> WIDE_FONTS = List.of(
            "dejavusans.ttf",
            "wqy-microhei.ttc",
            "wqy-zenhei.ttc",
            "droidsansfallbackfull.ttf",
            "nanumgothic.ttf",
            "notosansthai-regular.ttf",
            "arial unicode.ttf",
            "arialuni.ttf",
            "tahoma.ttf",
            "msyh.ttc",
            "malgun.ttf");
    private static final int FOLDER_DEPTH = 4;
    static final BaseFont MAIN =
            embedded("font-fallback/LiberationSans-Regular.ttf").orElseThrow();

    /** Loaded when the first such character is printed. */
    private static final class Installed {
        static final List<BaseFont> FONTS = FOLDERS.stream()
                .flatMap(PdfFonts::filesIn)
                .filter(file -> rank(file) >= 0)
                .sorted(Comparator.comparingInt(PdfFonts::rank))
                .flatMap(file -> embedded(file + (file.toString().endsWith(".ttc") ? ",0" : "")).stream())
                .toList();
    }

    private PdfFonts() {}

    static Phrase phrase(String text, float size, int style, Color colour) {
        var phrase = new Phrase(size * 1.25f);
        var run = new StringBuilder();
        BaseFont current = MAIN;
        for (int character : Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\r\\n\\t]+", " ")
                .codePoints()
                .toArray()) {
            Optional<BaseFont> found = fontFor(character);
            BaseFont font = found.orElse(MAIN);
            if (!font.equals(current)) {
                phrase.add(new Chunk(run.toString(), new Font(current, size, style, colour)));
                run.setLength(0);
                current = font;
            }
            run.append(
                    found.isPresent()
                            ? Character.toString(character)
                            : String.format(Locale.ROOT, "[U+%04X]", character));
        }
        phrase.add(new Chunk(run.toString(), new Font(current, size, style, colour)));
        return phrase;
    }

    private static Optional<BaseFont> fontFor(int character) {
        if (!Character.isBmpCodePoint(character)) {
            return Optional.empty();
        }
        return MAIN.charExists(character)
                ? Optional.of(MAIN)
                : Installed.FONTS.stream()
                        .filter(font -> font.charExists(character))
                        .findFirst();
    }

    private static int rank(Path file) {
        return WIDE_FONTS.indexOf(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
    }

    private static Stream<Path> filesIn(String folder) {
        try (Stream<Path> files = Files.walk(Path.of(folder), FOLDER_DEPTH)) {
            return files.toList().stream();
        } catch (IOException | UncheckedIOException notOnThisSystem) {
            return Stream.empty();
        }
    }

    private static Optional<BaseFont> embedded(String file) {
        try {
            return Optional.of(BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED));
        } catch (IOException | RuntimeException e) {
            LOG.warnf("The font %s cannot be embedded in a PDF: %s", file, e.getMessage());
            return Optional.empty();
        }
    }
}
