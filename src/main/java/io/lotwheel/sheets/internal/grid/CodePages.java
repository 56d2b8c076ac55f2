package io.lotwheel.sheets.internal.grid;

import io.lotwheel.sheets.internal.report.Dialogue;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.report.Place;
import io.lotwheel.sheets.source.DecodedText;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that is not Unicode does not say which code page it is in. That matters only where the text that is read has
 * letters beyond ASCII. Ordinary Western European words are read as such, with a warning; anything else is asked.
 */
public final class CodePages {
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\p{ASCII}€£\\u00A0]");
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[^\\p{ASCII}àáâãäåæçèéêëíîïñóôõöøùúûüßœÀÁÂÄÅÆÇÉÍÑÓÖØÚÜ€£°®™©½¼×µ–’“”\\u00A0]"
                    + "|[\\p{L}&&\\P{ASCII}]{3}|Â\\P{ASCII}|\\p{L}[½¼®©µ×£]\\p{L}|^\\P{ASCII}{2}$");
    private static final Map<String, String> PAGES = new LinkedHashMap<>();

    static {
        PAGES.put("windows-1252", "Western European");
        PAGES.put("windows-1250", "Central European");
        PAGES.put("windows-1251", "Cyrillic");
        PAGES.put("windows-1253", "Greek");
        PAGES.put("windows-1254", "Turkish");
        PAGES.put("windows-1255", "Hebrew");
        PAGES.put("windows-1256", "Arabic");
        PAGES.put("windows-1257", "Baltic");
        PAGES.put("windows-874", "Thai");
        PAGES.put("windows-31j", "Japanese");
        PAGES.put("GBK", "Simplified Chinese");
        PAGES.put("Big5", "Traditional Chinese");
        PAGES.put("windows-949", "Korean");
        PAGES.put("IBM850", "DOS");
        PAGES.put("MacRoman", "Mac");
        PAGES.keySet().removeIf(name -> !Charset.isSupported(name));
    }

    private CodePages() {}

    /** The language of each code page that is offered, by its name. */
    public static Map<String, String> offered() {
        return Collections.unmodifiableMap(PAGES);
    }

    /** Looks at the headers and cells of the columns that matter. A text that is known has evidently been read right. */
    public static void check(Grid grid, List<Place> columns, byte[] bytes, Predicate<String> known, Dialogue dialogue) {
        String text = grid.assumedText();
        if (text == null) {
            return;
        }
        List<String> doubtful = Stream.concat(Stream.of(grid.header()), grid.rows().stream())
                .flatMap(row ->
                        columns.stream().map(column -> row.cell(column.index()).text()))
                .filter(cell -> BEYOND_ASCII.matcher(cell).find() && !known.test(cell))
                .toList();
        Optional<String> strange = doubtful.stream()
                .filter(cell -> NOT_WESTERN.matcher(cell).find())
                .findFirst();
        if (strange.isPresent()) {
            dialogue.ask(
                    "encoding",
                    "The file is not Unicode and does not name its encoding. Which of these reads right?",
                    choices(bytesOf(strange.get(), text, bytes)));
        } else if (!doubtful.isEmpty()) {
            dialogue.warn(
                    null,
                    null,
                    "The file is not Unicode. It is read as Western European (windows-1252), which gives "
                            + Phrases.quoted(doubtful.get(0)) + ". If that is wrong, set the encoding.");
        }
    }

    /** The assumed code page has one character for each byte, so the text shows where the bytes are. */
    private static byte[] bytesOf(String cell, String text, byte[] bytes) {
        int at = text.indexOf(cell);
        return at < 0 ? cell.getBytes(DecodedText.WESTERN) : Arrays.copyOfRange(bytes, at, at + cell.length());
    }

    private static List<Dialogue.Answer> choices(byte[] sample) {
        List<Dialogue.Answer> choices = new ArrayList<>();
        PAGES.forEach((name, label) -> {
            String read = new String(sample, Charset.forName(name));
            if (!read.contains("\uFFFD")) {
                choices.add(new Dialogue.Answer(Dialogue.Topic.ENCODING, name, label + ": " + Phrases.quoted(read)));
            }
        });
        return choices;
    }
}
