package io.lotwheel.sheets.internal.grid;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.internal.report.Dialogue;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.DecodedText;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.TextSource;
import io.lotwheel.sheets.source.internal.Workbook;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the table in a file: its encoding and delimiter or its sheet, and then its header. */
public final class GridFinder {
    private final Expectation expected;
    private final Dialogue dialogue;
    private final HeaderRows headers;
    private List<String> sheets = List.of();
    private @Nullable String sheet;

    public GridFinder(Expectation expected, Dialogue dialogue) {
        this.expected = expected;
        this.dialogue = dialogue;
        headers = new HeaderRows(expected);
    }

    /** Empty if the user has to choose a sheet. */
    public Optional<Grid> find(byte[] bytes) {
        return Workbook.open(bytes).map(this::inWorkbook).orElseGet(() -> Optional.of(inText(bytes)));
    }

    /** The workbook's sheets, which are known even if no table was found. */
    public List<String> sheets() {
        return sheets;
    }

    public @Nullable String sheet() {
        return sheet;
    }

    private Grid inText(byte[] bytes) {
        var decoded = DecodedText.of(
                bytes,
                dialogue.answer(Dialogue.Topic.ENCODING).map(Charset::forName).orElse(null));
        var source = new TextSource(decoded.text());
        Delimiter delimiter = dialogue.answer(Dialogue.Topic.DELIMITER)
                .map(id -> Delimiter.valueOf(id.toUpperCase(Locale.ROOT)))
                .orElseGet(() -> likeliestDelimiter(source));
        return grid(source.rows(delimiter), Set.of(), delimiter, decoded.codePageAssumed() ? decoded.text() : null);
    }

    /** The one that gives the best header, or else the most rows of one width. */
    private Delimiter likeliestDelimiter(TextSource source) {
        record Trial(Delimiter delimiter, Expectation.Fit fit, long evenRows) {}
        return source.possibleDelimiters().stream()
                .map(delimiter -> {
                    List<Row> head = source.head(delimiter);
                    return new Trial(delimiter, headers.best(head).fit(), evenRows(head));
                })
                .max(Comparator.comparing(Trial::fit, Expectation.Fit.ORDER)
                        .thenComparingLong(Trial::evenRows)
                        .thenComparing(trial -> source.contains(trial.delimiter()))
                        .thenComparing(Trial::delimiter, Comparator.reverseOrder()))
                .orElseThrow()
                .delimiter();
    }

    private static long evenRows(List<Row> rows) {
        Map<Integer, Long> byWidth = rows.stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
        return byWidth.values().stream().mapToLong(Long::longValue).max().orElse(0);
    }

    private Optional<Grid> inWorkbook(Workbook source) {
        sheets = source.names();
        sheet = dialogue.answer(Dialogue.Topic.SHEET)
                .map(this::sheetNamed)
                .or(() -> onlyLikelySheet(source))
                .orElse(null);
        return Optional.ofNullable(sheet)
                .map(source::sheet)
                .map(content -> grid(content.rows(), content.hiddenColumns(), null, null));
    }

    private String sheetNamed(String name) {
        return sheets.stream()
                .filter(any -> any.strip().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput(Phrases.quoted(name) + " is no choice for the sheet. Choose from "
                        + String.join(", ", sheets) + "."));
    }

    /** A sheet that has nearly as many of the needed columns as the best one may be the one that is meant. */
    private Optional<String> onlyLikelySheet(Workbook source) {
        Map<String, Integer> fits = new LinkedHashMap<>();
        for (String name : source.names()) {
            List<Row> head = source.visible(name) ? source.head(name) : List.of();
            if (!head.isEmpty()) {
                fits.put(name, headers.best(head).fit().required());
            }
        }
        int best = fits.values().stream().max(Comparator.naturalOrder()).orElseThrow(GridFinder::empty);
        int filled = fits.size();
        int needed = Math.min(2, expected.required());
        fits.values().removeIf(fit -> best >= needed && fit < Math.max(needed, best - 2));
        if (fits.size() > 1) {
            dialogue.ask(
                    "sheet",
                    "Which sheet holds the " + expected.noun() + "?",
                    fits.keySet().stream()
                            .map(name -> new Dialogue.Answer(Dialogue.Topic.SHEET, name, name))
                            .toList());
            return Optional.empty();
        }
        String only = fits.keySet().iterator().next();
        if (filled > 1) {
            dialogue.note("The sheet " + Phrases.quoted(only) + " is read, since no other has these columns.");
        }
        return Optional.of(only);
    }

    private static Refusal empty() {
        return Refusal.badInput("The file is empty.");
    }

    private Grid grid(
            List<Row> rows, Set<Integer> hidden, @Nullable Delimiter delimiter, @Nullable String assumedText) {
        if (rows.isEmpty()) {
            throw sheet == null ? empty() : Refusal.badInput("The sheet " + Phrases.quoted(sheet) + " is empty.");
        }
        HeaderRows.Found found =
                headers.choose(rows, dialogue.answer(Dialogue.Topic.HEADER_ROW).map(Integer::valueOf));
        List<Row> titles = rows.subList(0, found.first());
        List<Row> below = rows.subList(found.end(), rows.size());
        if (found.end() - found.first() > 1) {
            dialogue.note("The header is made of " + Phrases.rows(rows.subList(found.first(), found.end())) + ".");
        }
        Optional<Row> withUnits = below.isEmpty() ? Optional.empty() : headers.withUnits(found.header(), below.get(0));
        if (withUnits.isPresent()) {
            dialogue.note("Row " + below.get(0).number() + " gives the columns' units.");
            below = below.subList(1, below.size());
        }
        if (!titles.isEmpty()) {
            dialogue.note("Above the header, and no data: " + Phrases.rows(titles) + ".");
        }
        return new Grid(sheets, sheet, titles, withUnits.orElse(found.header()), below, hidden, delimiter, assumedText);
    }
}
