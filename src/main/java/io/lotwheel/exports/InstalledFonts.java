package io.lotwheel.exports;

import com.lowagie.text.Document;
import com.lowagie.text.Font;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The fonts in some folders, whatever their names. A file is read only when those before it lack a character. */
final class InstalledFonts {
    private static final Logger LOG = Logger.getLogger(InstalledFonts.class);
    private static final int FOLDER_DEPTH = 5;
    private static final Pattern FONT_FILE = Pattern.compile(".*\\.(ttf|otf|ttc)");
    private static final Pattern STYLED =
            Pattern.compile("bold|italic|oblique|light|thin|black|medium|condensed|narrow|mono|math");

    /** Upright sans-serif fonts come first, since they go with the main one. */
    private static final Comparator<Path> PLAINEST_FIRST = Comparator.comparing(
                    (Path file) -> STYLED.matcher(name(file)).find())
            .thenComparing(file -> !name(file).contains("sans"))
            .thenComparing(Comparator.naturalOrder());

    private final List<Path> folders;
    private final Map<Path, BitSet> coverage = new HashMap<>();
    private final Map<Path, Optional<BaseFont>> inUse = new HashMap<>();
    private @Nullable List<Path> files;

    InstalledFonts(List<Path> folders) {
        this.folders = folders;
    }

    static List<Path> usualFolders() {
        String home = System.getProperty("user.home");
        return Stream.of(
                        "/usr/share/fonts",
                        "/usr/local/share/fonts",
                        home + "/.fonts",
                        home + "/.local/share/fonts",
                        "/Library/Fonts",
                        "/System/Library/Fonts",
                        home + "/Library/Fonts",
                        Objects.toString(System.getenv("WINDIR"), "C:/Windows") + "/Fonts")
                .map(Path::of)
                .toList();
    }

    /** The plainest font that has this character of the basic plane, and that a PDF can hold. */
    synchronized Optional<BaseFont> with(int character) {
        if (files == null) {
            files = folders.stream()
                    .flatMap(InstalledFonts::filesIn)
                    .sorted(PLAINEST_FIRST)
                    .toList();
        }
        for (Path file : files) {
            if (coverage.computeIfAbsent(file, InstalledFonts::charactersOf).get(character)) {
                Optional<BaseFont> font =
                        inUse.computeIfAbsent(file, found -> open(found).filter(opened -> prints(opened, character)));
                if (font.isPresent()) {
                    return font;
                }
            }
        }
        return Optional.empty();
    }

    /** Only the characters are kept, since a server may have thousands of fonts. */
    private static BitSet charactersOf(Path file) {
        BitSet characters = new BitSet();
        open(file)
                .ifPresent(font -> IntStream.rangeClosed(0, Character.MAX_VALUE)
                        .filter(font::charExists)
                        .forEach(characters::set));
        return characters;
    }

    /** Some fonts, such as those made of bitmaps, open well and fail only when a document is finished. */
    private static boolean prints(BaseFont font, int character) {
        try {
            var document = new Document();
            PdfWriter.getInstance(document, OutputStream.nullOutputStream());
            document.open();
            document.add(new Paragraph(Character.toString(character), new Font(font)));
            document.close();
            return true;
        } catch (RuntimeException e) {
            LOG.debugf("The font %s cannot be printed: %s", font.getPostscriptFontName(), e.getMessage());
            return false;
        }
    }

    private static Optional<BaseFont> open(Path file) {
        return embedded(file + (name(file).endsWith(".ttc") ? ",0" : ""));
    }

    static Optional<BaseFont> embedded(String file) {
        try {
            return Optional.of(
                    BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, null, null));
        } catch (IOException | RuntimeException e) {
            LOG.debugf("The font %s cannot be embedded in a PDF: %s", file, e.getMessage());
            return Optional.empty();
        }
    }

    private static Stream<Path> filesIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> FONT_FILE.matcher(name(file)).matches()).toList().stream();
        } catch (IOException | UncheckedIOException notOnThisSystem) {
            return Stream.empty();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
