package io.lotwheel.sheets.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the rows whose figures are the sums or means of the rows next to them, above or below. It looks at no label.
 * Running sums make each row's test a binary search.
 */
final class SummaryArithmetic {

    /** So many figures do not agree by chance. */
    static final int CONVINCING = 3;

    private static final double ROUNDING = 0.002;
    private static final double NEAR = 0.1;
    private static final int LEVELS = 2;

    /**
     * How one row agrees with a block of others.
     *
     * @param telling the figures that agree where that is no matter of course, as the mean of equal figures is
     * @param sums those of them that are sums
     * @param unexplained the figures that are neither sum nor mean, plain or weighted by the first figure
     * @param nearSums the figures that are roughly the sum, as in a total that was typed and not kept up
     * @param whole whether the block is all the rest of the table
     */
    record Match(
            int members, int telling, int sums, int unexplained, int nearSums, boolean firstIsSum, boolean whole) {}

    private final double[][] figures;
    private final int width;

    /** @param figures by row and column, NaN where there is none; the first column is one that any total adds up */
    SummaryArithmetic(double[][] figures, int width) {
        this.figures = figures;
        this.width = width;
    }

    /** The rows that are accepted as summaries. They are members of no other, so a grand total passes over its subtotals. */
    Map<Integer, Match> find(BiPredicate<Integer, Match> accepted) {
        Map<Integer, Match> found = new TreeMap<>();
        // Exact matches go first, so that a chance one cannot take a member from them.
        BiPredicate<Integer, Match> exact = (row, match) ->
                match.unexplained() == 0 && match.telling() >= Math.min(width, CONVINCING) && accepted.test(row, match);
        for (int pass = 0; pass < 2 * (LEVELS + 1); pass++) {
            if (pass == 2 * LEVELS
                    && found.values().stream()
                            .anyMatch(match -> match.whole() && match.firstIsSum() && match.members() > 2)) {
                // An exact grand total vouches for each of its members.
                break;
            }
            List<Integer> order = new ArrayList<>(IntStream.range(0, figures.length)
                    .filter(row -> !found.containsKey(row))
                    .boxed()
                    .toList());
            if (pass % 2 == 1) {
                Collections.reverse(order);
            }
            new Pass(order, pass < 2 * LEVELS ? exact : accepted, found).run();
        }
        return found;
    }

    /** Goes through the rows in one direction, and compares each with the blocks that end just before it. */
    private final class Pass {

        private final List<Integer> order;
        private final BiPredicate<Integer, Match> accepted;
        private final Map<Integer, Match> found;
        private final double[][] sums;
        private final double[][] weighted;

        /** For each column, the member from which its figure has not changed. */
        private final int[] constantSince = new int[width];

        /** For each column, the member from which none has lacked its figure. */
        private final int[] completeSince = new int[width];

        private double[] last = new double[width];
        private int members;
        private int groupStart;

        Pass(List<Integer> order, BiPredicate<Integer, Match> accepted, Map<Integer, Match> found) {
            this.order = order;
            this.accepted = accepted;
            this.found = found;
            sums = new double[width][order.size() + 1];
            weighted = new double[width][order.size() + 1];
        }

        void run() {
            for (int at = 0; at < order.size(); at++) {
                int row = order.get(at);
                boolean atEnd = at == order.size() - 1;
                Optional<Match> match = IntStream.of(0, groupStart, startOfSum(figures[row][0]))
                        .filter(start -> start < members)
                        .mapToObj(start -> match(figures[row], start, atEnd))
                        .filter(any -> any.telling() + any.nearSums() > 0 && accepted.test(row, any))
                        .max(Comparator.comparingInt(Match::telling));
                if (match.isPresent()) {
                    found.put(row, match.get());
                    groupStart = members;
                } else {
                    add(figures[row]);
                }
            }
        }

        private void add(double[] row) {
            for (int column = 0; column < width; column++) {
                sums[column][members + 1] = sums[column][members] + (Double.isNaN(row[column]) ? 0 : row[column]);
                weighted[column][members + 1] =
                        weighted[column][members] + (Double.isNaN(row[column] * row[0]) ? 0 : row[column] * row[0]);
                if (Double.isNaN(row[column])) {
                    completeSince[column] = members + 1;
                }
                if (Double.compare(row[column], last[column]) != 0) {
                    constantSince[column] = members;
                }
            }
            last = row;
            members++;
        }

        private int startOfSum(double sum) {
            int at = Arrays.binarySearch(sums[0], 0, members + 1, sums[0][members] - sum * (1 + ROUNDING));
            return Double.isNaN(sum) ? members : at >= 0 ? at : -at - 1;
        }

        private Match match(double[] row, int start, boolean atEnd) {
            int count = members - start;
            int telling = 0;
            int unexplained = 0;
            int added = 0;
            int nearSums = 0;
            double weight = sums[0][members] - sums[0][start];
            boolean firstIsSum = row[0] != 0 && isSum(row[0], weight, count);
            for (int column = 0; column < width; column++) {
                double sum = sums[column][members] - sums[column][start];
                if (completeSince[column] > start) {
                    continue;
                }
                nearSums += sum != 0 && Math.abs(row[column] - sum) <= NEAR * sum ? 1 : 0;
                if (isSum(row[column], sum, count)) {
                    telling += sum == 0 ? 0 : 1;
                    added += sum == 0 ? 0 : 1;
                } else if (isMean(row[column], sum / count)
                        || (firstIsSum
                                && isMean(
                                        row[column], (weighted[column][members] - weighted[column][start]) / weight))) {
                    telling += constantSince[column] <= start ? 0 : 1;
                } else if (!Double.isNaN(row[column])) {
                    unexplained++;
                }
            }
            return new Match(count, telling, added, unexplained, nearSums, firstIsSum, atEnd && start == 0);
        }
    }

    /** Each member may have been rounded to a whole number. */
    private static boolean isSum(double value, double sum, int members) {
        return close(value, sum) && Math.abs(value - sum) <= 0.5 * (members + 1);
    }

    private static boolean isMean(double value, double mean) {
        return close(value, mean) || roundsTo(mean, value);
    }

    private static boolean close(double value, double expected) {
        return Math.abs(value - expected) <= ROUNDING * Math.abs(value);
    }

    /** A mean is often shown with fewer digits: 56 for 56.25. */
    private static boolean roundsTo(double mean, double shown) {
        return Math.abs(mean - shown) <= 0.02 * Math.abs(mean)
                && DoubleStream.of(1, 10, 100).anyMatch(scale -> Math.round(mean * scale) / scale == shown);
    }
}
