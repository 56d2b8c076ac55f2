package io.lotwheel.exports;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds a font for every character. The PDF library's own covers Latin, Greek and Cyrillic. Other scripts take a font
 * that is installed on the server, and a character that none has is printed as its code, never left out.
 */
final class PdfFonts {
    static final BaseFont MAIN =
            InstalledFonts.embedded("font-fallback/LiberationSans-Regular.ttf").orElseThrow();

    private static final InstalledFonts INSTALLED = new InstalledFonts(InstalledFonts.usualFolders());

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
        return MAIN.charExists(character) ? Optional.of(MAIN) : INSTALLED.with(character);
    }
}
