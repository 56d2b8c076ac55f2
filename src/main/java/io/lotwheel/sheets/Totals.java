package io.lotwheel.sheets;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises rows of totals. A product may be called Total, so a label is not enough: the figures must agree. */
final class Totals {
    private static final Pattern LABEL = Pattern.compile(
            "(?iU)(?:(?:grand|sub)[ -]?)?(?:totals?|sum|summe|gesamt|totale|totaal|somme|suma|razem|celkem|итого|合計|合计)\\b.*|.* (?:sub)?total:?");
    private static final Pattern PLAIN_LABEL = Pattern.compile("(?i)(?:(?:grand|sub)[ -]?)?(?:totals?|sum):?");
    private static final int LONGEST_LABEL = 100;
    private static final double ROUNDING_OF_A_SUM = 0.002;

    private final Request request;
    private final Cells cells;
    private final Column name;
    private final boolean canonical;

    /** The required figures, with the one that any total adds up (demand or stock) first. */
    private final List<Column> figures;

    private final double[] overall;
    private final double[] sinceLastTotal;
    private int rowsAbove;

    Totals(List<Column> read, Column name, Cells cells, Request request) {
        this.request = request;
        this.cells = cells;
        this.name = name;
        canonical = read.stream().allMatch(Column::canonical);
        figures = Stream.concat(request.kind().required().stream(), Stream.of(Field.UNIT_COST))
                .filter(Field::isFigure)
                .flatMap(field -> read.stream().filter(column -> column.field() == field))
                .toList();
        overall = new double[figures.size()];
        sinceLastTotal = new double[figures.size()];
    }

    void add(Row data) {
        rowsAbove++;
        for (int i = 0; i < figures.size(); i++) {
            double value = cells.peek(cell(data, i));
            overall[i] += value;
            sinceLastTotal[i] += value;
        }
    }

    /** Whether the row is no data: it holds totals, or the user is asked whether it does. */
    boolean claims(Row row) {
        String code = row.cell(name.index()).text();
        String label = code.isEmpty() ? row.filled().findFirst().orElseThrow().text() : code;
        boolean claimed =
                (label.length() <= LONGEST_LABEL && LABEL.matcher(label).matches())
                        ? claimsLabelled(row, label)
                        : code.isEmpty() && claimsUnlabelled(row);
        if (claimed) {
            Arrays.fill(sinceLastTotal, 0);
        }
        return claimed;
    }

    static boolean isPlainLabel(String text) {
        return PLAIN_LABEL.matcher(text).matches();
    }

    private boolean claimsLabelled(Row row, String label) {
        boolean couldBeProduct = request.kind() == SheetKind.PRODUCTS
                && !row.cell(name.index()).blank()
                && filled(row).count() == figures.size();
        boolean plain = isPlainLabel(label);
        boolean sums = !figures.isEmpty() && overall[0] != 0 && isSum(row, 0);
        boolean allSums = sums && filled(row).allMatch(i -> isSum(row, i));
        if (!plain && !sums) {
            return false;
        }
        if (!couldBeProduct || (allSums && rowsAbove > 1)) {
            request.findings().note("Row " + row.number() + " holds totals, and is skipped.");
            return true;
        }
        if (canonical && !allSums && !(sums && rowsAbove > 1)) {
            request.findings()
                    .warn(
                            row,
                            name,
                            Wording.quoted(label)
                                    + " is read as a product, since its figures are not the sums of the rows above.");
            return false;
        }
        String number = String.valueOf(row.number());
        request.findings()
                .ask(Question.of(
                        "Is " + Wording.quoted(label) + " in row " + number
                                + " a product, or does the row hold totals?",
                        new Question.Choice(ReadOption.SKIP_ROWS, number, "totals: leave the row out"),
                        new Question.Choice(ReadOption.KEEP_ROWS, number, "a product")));
        return true;
    }

    /** It may as well be a product whose code is missing, so every figure in it must be a sum. */
    private boolean claimsUnlabelled(Row row) {
        boolean total = rowsAbove > 1
                && filled(row).findAny().isPresent()
                && filled(row).allMatch(i -> isSum(row, i));
        if (total) {
            request.findings()
                    .warn(row, null, "The row has no name and adds up the rows above, so it is skipped as a total.");
        }
        return total;
    }

    private IntStream filled(Row row) {
        return IntStream.range(0, figures.size()).filter(i -> !cell(row, i).blank());
    }

    private boolean isSum(Row row, int figure) {
        double value = cells.peek(cell(row, figure));
        double room = ROUNDING_OF_A_SUM * Math.abs(value);
        return !cell(row, figure).blank()
                && (Math.abs(value - overall[figure]) <= room || Math.abs(value - sinceLastTotal[figure]) <= room);
    }

    private Cell cell(Row row, int figure) {
        return row.cell(figures.get(figure).index());
    }
}
