package io.lotwheel.engine.cyclic.basicperiod;

import io.lotwheel.engine.search.Effort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Anneals many starts briefly and the better ones for longer, until longer runs stop paying. */
final class Tournament {
    private static final int FIRST_MOVES_PER_PRODUCT = 100;
    private static final int SMALLEST_SIZE_COUNTED = 20;
    private static final int GROWTH = 3;
    private static final int FEWEST_ROUNDS = 4;
    private static final int MOST_ROUNDS = 7;

    /** A round that saves less than this share of the cost is the last. */
    private static final double WORTHWHILE = 2e-4;

    private record Result(Start start, double cost) {}

    private Tournament() {}

    static void run(List<Start> starts, Function<Start, Annealer> annealers, BestWheel best, Effort effort) {
        List<Start> field = starts;
        long movesPerProduct = FIRST_MOVES_PER_PRODUCT;
        for (int round = 1; round <= MOST_ROUNDS && !field.isEmpty(); round++) {
            double before = best.cost();
            List<Result> results = new ArrayList<>();
            for (Start start : field) {
                if (effort.exhausted()) {
                    return;
                }
                long moves = movesPerProduct * Math.max(SMALLEST_SIZE_COUNTED, start.multipliers.length);
                results.add(new Result(start, annealers.apply(start).run(moves, best, effort)));
            }
            if (round >= FEWEST_ROUNDS && best.cost() > before * (1 - WORTHWHILE) && Double.isFinite(best.cost())) {
                return;
            }
            field = results.stream()
                    .sorted(Comparator.comparingDouble(Result::cost))
                    .limit(Math.max(2, field.size() / 2))
                    .map(Result::start)
                    .toList();
            movesPerProduct *= GROWTH;
        }
    }
}
