package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.replay.RecoveryReplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A situation and a goal, made ready for the searches. */
final class Question {
    final Situation situation;
    final Goal goal;
    final Machine machine;
    final Finishes finishes;
    final RecoveryReplay replay;
    /** Any stock may be used, safety stock too. Only this problem can show a stock-out. */
    final Problem allStock;

    Question(Situation situation, Goal goal) {
        this.situation = situation;
        this.goal = goal;
        machine = new Machine(situation.line());
        finishes = Finishes.of(machine, goal);
        replay = new RecoveryReplay(situation, cycle());
        allStock = new Problem(machine, situation, machine.each(this::lowestFloor));
    }

    @Nullable
    Schedule cycle() {
        return goal instanceof Goal.Cycle cycle ? cycle.schedule() : null;
    }

    /** The time from which the cycle can run as soon as the machine is up, if the goal is a cycle and there is one. */
    OptionalDouble entry() {
        Schedule cycle = cycle();
        return cycle == null ? OptionalDouble.empty() : CycleEntry.find(allStock, cycle);
    }

    /**
     * The problems to try in turn. The first keeps every safety stock, or what is left of it. The next ones draw on it for
     * a few days of demand and then for more, and the last is {@link #allStock}.
     */
    List<Problem> byUseOfSafetyStock() {
        double longestSetup =
                Arrays.stream(machine.leastSetup).filter(Double::isFinite).max().orElse(0);
        double step = situation.downDays() + longestSetup;
        List<Problem> problems = new ArrayList<>();
        for (double days : step > 0 ? new double[] {0, step, 3 * step} : new double[] {0}) {
            double[] floor = machine.each(product -> Math.max(
                    lowestFloor(product),
                    product.limits().safetyStock() == 0
                            ? Double.NEGATIVE_INFINITY
                            : Math.min(product.limits().safetyStock(), situation.stockOf(product))
                                    - days * product.demandPerDay()));
            if (!Arrays.equals(floor, allStock.floor)) {
                problems.add(new Problem(machine, situation, floor));
            }
        }
        problems.add(allStock);
        return problems;
    }

    /** A backlog of a product that nobody asks for any more does not grow, so it is no stock-out to come. */
    private double lowestFloor(Product product) {
        double level = replay.stockOutLevel(product);
        return product.demandPerDay() > 0 ? level : Math.min(level, situation.stockOf(product));
    }
}
