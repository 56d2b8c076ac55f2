package io.lotwheel.assignment;

import io.lotwheel.kernel.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search proposes, as it is stored and as the API gives it. Costs are by the year, since lines work different days.
 *
 * @param exhaustive whether every other assignment was planned or ruled out by the lower bound
 * @param optimal whether, beyond that, every wheel that was compared is proven the best of its strategy's class
 * @param savingPerYear null if a line cannot be planned as it is today
 */
public record AssignmentProposal(
        List<MovedProduct> moves,
        List<LineChange> lines,
        double costPerYear,
        @Nullable Double savingPerYear,
        boolean exhaustive,
        boolean optimal,
        List<String> notes) {

    public record MovedProduct(
            String product, long fromLineId, String from, long toLineId, String to, double unitsPerYear) {}

    public record LineChange(long lineId, String name, boolean changed, LineState before, LineState after) {}

    /**
     * A line under one assignment. Before and after are planned alike, so the saving comes from the moves alone.
     *
     * @param products how many it makes
     * @param costPerYear null if it cannot be planned
     * @param problem why not
     */
    public record LineState(
            int products,
            double load,
            @Nullable Double costPerYear,
            @Nullable String problem) {}

    /** As in "Vanilla from Line 1 to Line 2; Mint from Line 2 to Line 1", for the moves that touch a line. */
    String movesOf(long lineId) {
        List<String> words = moves.stream()
                .filter(move -> move.fromLineId() == lineId || move.toLineId() == lineId)
                .map(move -> move.product() + " from " + move.from() + " to " + move.to())
                .toList();
        String all = String.join("; ", words);
        return all.length() <= Texts.MAX_REMARK / 2 ? all : words.size() + " products";
    }
}
