package io.lotwheel.engine.assignment;

import java.util.List;

/**
 * The cheapest assignment that a search found. Lines are counted as in the list that it was given.
 *
 * @param moves what {@link SharedProduct#moved} turns into the new lines
 * @param exhaustive whether every other assignment was planned or ruled out by the lower bound
 * @param optimal whether, beyond that, every wheel that was compared is proven the best of its strategy's class
 * @param notes what a planner should check, in whole sentences
 */
public record Assignment(
        List<Move> moves, double costPerYear, boolean exhaustive, boolean optimal, List<String> notes) {

    /** All that one line makes of a product goes to another. */
    public record Move(String product, int from, int to, double unitsPerYear) {}

    public Assignment {
        moves = List.copyOf(moves);
        notes = List.copyOf(notes);
    }
}
