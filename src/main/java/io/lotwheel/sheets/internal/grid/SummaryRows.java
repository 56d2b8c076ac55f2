package io.lotwheel.sheets.internal.grid;

import io.lotwheel.sheets.internal.report.Dialogue;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.SummaryLabels;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Decides which rows are totals or averages. Arithmetic decides, so the label can be in any language. A product can be
 * the sum of two others by chance, so the fewer figures agree, the more else must speak for it; in doubt it is asked.
 */
final class SummaryRows {

    private static final int CONVINCING = SummaryArithmetic.CONVINCING;

    /** Groups that take in this share of the rows are the table's structure. */
    private static final double STRUCTURE = 0.6;

    private final List<Row> rows;
    private final Listing list;
    private final Dialogue dialogue;
    private final BitSet keep;
    private final double[][] figures;
    private final List<Row> doubtful = new ArrayList<>();
    private final BitSet claimed = new BitSet();

    private SummaryRows(List<Row> rows, Listing list, Dialogue dialogue) {
        this.rows = rows;
        this.list = list;
        this.dialogue = dialogue;
        keep = RowRanges.parse(dialogue.answers(Dialogue.Topic.KEEP_ROWS));
        figures = rows.stream()
                .map(row -> list.figures().stream()
                        .mapToDouble(column -> column.in(row).blank()
                                ? Double.NaN
                                : list.number().applyAsDouble(column.in(row)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The numbers of the rows that are no data: they hold a summary, or the user is asked whether they do. */
    static BitSet among(List<Row> rows, Listing list, Dialogue dialogue) {
        if (rows.stream().allMatch(row -> list.known().test(list.name().in(row).text()))) {
            return new BitSet();
        }
        BitSet ofUncut = list.definesNames() && list.uncut().size() > rows.size()
                ? new SummaryRows(list.uncut(), list, dialogue).grandTotals()
                : new BitSet();
        var summaries = new SummaryRows(
                rows.stream().filter(row -> !ofUncut.get(row.number())).toList(), list, dialogue);
        rows.stream().filter(row -> ofUncut.get(row.number())).forEach(summaries::skip);
        summaries.decide();
        return summaries.claimed;
    }

    private BitSet grandTotals() {
        var numbers = new BitSet();
        find((at, match) -> match.whole()
                        && match.members() > 2
                        && match.unexplained() == 0
                        && match.telling() >= CONVINCING)
                .keySet()
                .forEach(at -> numbers.set(rows.get(at).number()));
        return numbers;
    }

    private void decide() {
        Map<Integer, SummaryArithmetic.Match> found = find(this::suggests);
        if (found.values().stream()
                        .filter(SummaryArithmetic.Match::firstIsSum)
                        .mapToInt(match -> match.members() + 1)
                        .sum()
                < STRUCTURE * rows.size()) {
            found = find((at, match) -> suggests(at, match) && standsAlone(at, match));
        }
        if (list.definesNames() && found.isEmpty()) {
            found = groupsByFirstFigure();
        }
        // Several summaries speak for each other only where they take in the whole table.
        boolean several = found.size() > 1
                && found.values().stream()
                                        .mapToInt(match -> match.members() + 1)
                                        .sum()
                                + found.size()
                        > rows.size();
        for (int at = 0; at < rows.size(); at++) {
            SummaryArithmetic.Match match = found.get(at);
            if (match != null) {
                judge(at, match, several);
            } else if (!isData(at) && SummaryLabels.isPlain(label(at))) {
                judgeLabel(at);
            } else if (!found.isEmpty() && !isData(at)) {
                findGroupOfOne(at, found);
            }
        }
        ask();
    }

    private Map<Integer, SummaryArithmetic.Match> find(BiPredicate<Integer, SummaryArithmetic.Match> accepted) {
        return list.figures().isEmpty()
                ? Map.of()
                : new SummaryArithmetic(figures, list.figures().size())
                        .find((at, match) -> !isData(at) && accepted.test(at, match));
    }

    private boolean suggests(int at, SummaryArithmetic.Match match) {
        boolean all = match.unexplained() == 0;
        if (SummaryLabels.isWithin(label(at))) {
            return match.firstIsSum() || (all && match.members() > 1 && match.telling() > 0);
        }
        if (match.members() < 2) {
            return false;
        }
        if (!list.definesNames()) {
            return all && match.firstIsSum() && (match.whole() || code(at).isEmpty());
        }
        return (match.whole() && match.members() > 2 && Math.max(match.nearSums(), match.telling()) >= CONVINCING)
                || (all && (match.telling() > (match.firstIsSum() ? 1 : 2) || (match.firstIsSum() && !couldBeData(at))))
                || (match.firstIsSum() && (match.telling() >= CONVINCING || (match.whole() && match.members() > 2)));
    }

    /** In a long table of round figures, some row agrees with its neighbours by chance. Without other groups, it takes more. */
    private boolean standsAlone(int at, SummaryArithmetic.Match match) {
        return match.whole()
                || !couldBeData(at)
                || SummaryLabels.isWithin(label(at))
                || (match.unexplained() == 0 && match.sums() > CONVINCING);
    }

    /** Groups whose other figures are weighted or typed show by their first figure alone, if they take in every row. */
    private Map<Integer, SummaryArithmetic.Match> groupsByFirstFigure() {
        Map<Integer, SummaryArithmetic.Match> groups = find((at, match) -> match.firstIsSum() && match.members() > 1);
        int covered =
                groups.values().stream().mapToInt(match -> match.members() + 1).sum();
        return groups.size() > 1 && covered == rows.size() ? groups : Map.of();
    }

    private void judge(int at, SummaryArithmetic.Match match, boolean several) {
        Row row = rows.get(at);
        boolean labelled = SummaryLabels.isWithin(label(at));
        boolean exact = match.unexplained() == 0 && (match.members() > 1 || several);
        boolean convincing = exact && match.telling() >= CONVINCING && (labelled || several || match.members() > 2);
        if (labelled && (convincing || !couldBeData(at))) {
            skip(row);
        } else if (convincing
                || (exact && !couldBeData(at) && (list.definesNames() || code(at).isEmpty() || match.whole()))) {
            claimed.set(row.number());
            dialogue.warn(
                    row,
                    null,
                    (code(at).isEmpty() ? "The row has no name and" : Phrases.quoted(code(at))) + " sums up "
                            + match.members() + " rows next to it, so it is skipped as a total or an average.");
        } else if (list.canonical() && !labelled) {
            if (match.telling() >= CONVINCING) {
                dialogue.warn(
                        row,
                        list.name(),
                        Phrases.quoted(code(at)) + " is read as a product, though its figures sum up " + match.members()
                                + " rows next to it.");
            }
        } else if (list.canonical() && match.members() == 1) {
            judgeLabel(at);
        } else {
            doubtful.add(row);
        }
    }

    /** The label says total, and the figures do not. */
    private void judgeLabel(int at) {
        if (!couldBeData(at)) {
            skip(rows.get(at));
        } else if (list.canonical()) {
            dialogue.warn(
                    rows.get(at),
                    list.name(),
                    Phrases.quoted(label(at))
                            + " is read as a product, since its figures are not the sums of the rows above.");
        } else {
            doubtful.add(rows.get(at));
        }
    }

    /** In a table with groups, a group of one shows as two equal rows between the others. */
    private void findGroupOfOne(int at, Map<Integer, SummaryArithmetic.Match> found) {
        if (list.canonical()
                || !list.definesNames()
                || at + 1 == rows.size()
                || found.containsKey(at + 1)
                || IntStream.range(0, figures[at].length)
                        .anyMatch(i -> Math.abs(figures[at][i] - figures[at + 1][i]) > 0)
                || Double.isNaN(figures[at][0] + figures[at + 1][0])) {
            return;
        }
        int groups =
                (int) found.values().stream().filter(match -> !match.whole()).count();
        boolean headsAbove = found.containsKey(0) || (at == 0 && found.containsKey(2));
        boolean bordersOnGroup =
                headsAbove ? at + 2 == rows.size() || found.containsKey(at + 2) : at == 0 || found.containsKey(at - 1);
        int covered = found.values().stream()
                .filter(match -> !match.whole())
                .mapToInt(SummaryArithmetic.Match::members)
                .sum();
        if (groups > 0 && bordersOnGroup && covered + found.size() < rows.size()) {
            doubtful.add(rows.get(headsAbove ? at : at + 1));
        }
    }

    private void skip(Row row) {
        claimed.set(row.number());
        dialogue.note("Row " + row.number() + " holds totals or averages, and is skipped.");
    }

    private void ask() {
        if (doubtful.isEmpty()) {
            return;
        }
        doubtful.forEach(row -> claimed.set(row.number()));
        String names = Phrases.listed(doubtful.stream()
                .map(row ->
                        Phrases.quoted(row.filled().findFirst().orElseThrow().text()))
                .toList());
        boolean one = doubtful.size() == 1;
        dialogue.ask(
                "totals",
                (one ? "Is " : "Are ") + names + " in " + Phrases.rows(doubtful)
                        + (one ? " a product, or does the row" : " products, or do the rows")
                        + " hold totals or averages?",
                List.of(
                        new Dialogue.Answer(
                                Dialogue.Topic.SKIP_ROWS,
                                RowRanges.of(doubtful),
                                "totals: leave out " + Phrases.rows(doubtful)),
                        new Dialogue.Answer(
                                Dialogue.Topic.KEEP_ROWS, RowRanges.of(doubtful), one ? "a product" : "products")));
    }

    private boolean isData(int at) {
        return keep.get(rows.get(at).number()) || list.known().test(code(at));
    }

    private boolean couldBeData(int at) {
        return list.definesNames()
                && !code(at).isEmpty()
                && list.figures().stream()
                        .noneMatch(column -> column.in(rows.get(at)).blank());
    }

    private String code(int at) {
        return list.name().in(rows.get(at)).text();
    }

    private String label(int at) {
        return code(at).isEmpty()
                ? rows.get(at).filled().findFirst().orElseThrow().text()
                : code(at);
    }
}
