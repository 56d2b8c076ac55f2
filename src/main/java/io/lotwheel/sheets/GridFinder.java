package io.lotwheel.sheets;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.DecodedText;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.TextSource;
import io.lotwheel.sheets.source.XlsxSource;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the table in a file: its encoding and delimiter or its sheet, and then its header. */
final class GridFinder {
    private static final Pattern SCALE = Pattern.compile("(?i)thousand|million|\\b000s|['’]000\\b(?<!\\d.000)");

    private final Request request;
    private final ReadOptions options;
    private final Findings findings;
    private final HeaderRows headers;

    GridFinder(Request request) {
        this.request = request;
        options = request.options();
        findings = request.findings();
        headers = new HeaderRows(request);
    }

    /** Empty if the user has to choose a sheet. */
    Optional<Grid> find() {
        byte[] bytes = request.file().bytes();
        return XlsxSource.isWorkbook(bytes) ? inWorkbook(new XlsxSource(bytes)) : Optional.of(inText(bytes));
    }

    private Grid inText(byte[] bytes) {
        var decoded = DecodedText.of(
                bytes, options.get(ReadOption.ENCODING).map(Charset::forName).orElse(null));
        var source = new TextSource(decoded.text());
        Delimiter delimiter = options.get(ReadOption.DELIMITER)
                .map(id -> Delimiter.valueOf(id.toUpperCase(Locale.ROOT)))
                .orElseGet(() -> likeliestDelimiter(source));
        return grid(
                Layout.UNKNOWN,
                request.names().respelled(source.rows(delimiter)),
                delimiter,
                decoded.codePageAssumed() ? decoded.text() : null);
    }

    /** The one that gives the best header, or else the most rows of one width. */
    private Delimiter likeliestDelimiter(TextSource source) {
        record Trial(Delimiter delimiter, HeaderRows.Fit fit, long evenRows) {}
        return source.possibleDelimiters().stream()
                .map(delimiter -> {
                    List<Row> head = source.head(delimiter);
                    return new Trial(delimiter, headers.best(head), evenRows(head));
                })
                .max(Comparator.comparing(Trial::fit, HeaderRows.Fit.ORDER)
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

    private Optional<Grid> inWorkbook(XlsxSource source) {
        findings.found(new Layout(source.names(), null, 0, List.of()));
        return options.get(ReadOption.SHEET)
                .map(name -> ReadOption.oneOf("sheet", name, source.names(), String::strip))
                .or(() -> onlyLikelySheet(source))
                .map(name -> grid(
                        new Layout(source.names(), name, 0, List.of()),
                        request.names().respelled(source.rows(name)),
                        null,
                        null));
    }

    /** A sheet that has nearly as many of the needed columns as the best one may be the one that is meant. */
    private Optional<String> onlyLikelySheet(XlsxSource source) {
        Map<String, Integer> fits = new LinkedHashMap<>();
        for (String name : source.names()) {
            List<Row> head = source.visible(name) ? source.head(name) : List.of();
            if (!head.isEmpty()) {
                fits.put(name, headers.best(head).required());
            }
        }
        int best = fits.values().stream().max(Comparator.naturalOrder()).orElseThrow(GridFinder::empty);
        int sheets = fits.size();
        int needed = Math.min(2, request.kind().required().size());
        fits.values().removeIf(fit -> best >= needed && fit < Math.max(needed, best - 2));
        if (fits.size() > 1) {
            findings.ask(new Question(
                    "Which sheet holds the " + request.kind().id() + "?",
                    fits.keySet().stream()
                            .map(name -> new Question.Choice(ReadOption.SHEET, name, name))
                            .toList()));
            return Optional.empty();
        }
        String only = fits.keySet().iterator().next();
        if (sheets > 1) {
            findings.note("The sheet " + Wording.quoted(only) + " is read, since no other has these columns.");
        }
        return Optional.of(only);
    }

    private static Refusal empty() {
        return Refusal.badInput("The file is empty.");
    }

    private Grid grid(Layout place, List<Row> rows, @Nullable Delimiter delimiter, @Nullable String assumedText) {
        findings.found(place);
        if (rows.isEmpty()) {
            throw place.sheet() == null
                    ? empty()
                    : Refusal.badInput("The sheet " + Wording.quoted(place.sheet()) + " is empty.");
        }
        Row header = headers.choose(rows);
        int at = rows.indexOf(header);
        List<Row> titles = rows.subList(0, Math.max(0, at));
        List<Row> below = rows.subList(at + 1, rows.size());
        Optional<Row> withUnits = below.isEmpty() ? Optional.empty() : headers.withUnits(header, below.get(0));
        if (withUnits.isPresent()) {
            findings.note("Row " + below.get(0).number() + " gives the columns' units.");
            below = below.subList(1, below.size());
        }
        noteTitles(titles);
        var layout = new Layout(place.sheets(), place.sheet(), header.number(), List.of());
        findings.found(layout);
        return new Grid(layout, titles, withUnits.orElse(header), below, delimiter, assumedText);
    }

    private void noteTitles(List<Row> titles) {
        if (!titles.isEmpty()) {
            findings.note("Skipped above the header: " + Wording.rows(titles) + ".");
        }
        for (Row title : titles) {
            title.filled()
                    .filter(cell -> SCALE.matcher(cell.text()).find())
                    .forEach(cell -> findings.warn(
                            title,
                            null,
                            Wording.quoted(cell.text()) + " is not applied: figures are read as they stand."));
        }
    }
}
