package io.lotwheel.engine.cyclic.timing;

import static io.lotwheel.engine.cyclic.timing.TimingProgram.CYCLE;

import io.lotwheel.engine.search.Budget;
import java.util.Arrays;

/**
 * Mehrotra's predictor-corrector method on a {@link TimingProgram}. Every point on its way keeps all constraints, so it
 * can stop at any time with a timing that fits the machine.
 */
final class InteriorPoint {
    private static final int MOST_ITERATIONS = 120;
    private static final double SOLVED = 1e-10;
    private static final double NEARLY_SOLVED = 1e-7;
    private static final double FIRST_GAP = 0.1;
    private static final double SHORT_OF_BOUNDARY = 0.995;

    /** An iteration takes about as long as this many quick timings. */
    private static final int STEPS_PER_ITERATION = 10;

    private final TimingProgram program;
    private final NewtonSystem system;
    private final Linear[] constraints;
    private final double[] point;
    private final double[] direction;
    private final double[] slacks;
    private final double[] prices;
    private final double[] slackSteps;
    private final double[] priceSteps;
    private final double[] targets;

    InteriorPoint(TimingProgram program, EliminationOrder order) {
        this.program = program;
        system = new NewtonSystem(order);
        constraints = program.constraints().toArray(Linear[]::new);
        point = program.firstPoint();
        direction = new double[point.length];
        slacks = new double[constraints.length];
        Arrays.setAll(slacks, i -> constraints[i].at(point));
        double each = FIRST_GAP * program.cost(point) / constraints.length;
        prices = new double[constraints.length];
        Arrays.setAll(prices, i -> each / slacks[i]);
        slackSteps = new double[constraints.length];
        priceSteps = new double[constraints.length];
        targets = new double[constraints.length];
    }

    /** Iterates as far as the budget allows, and says whether the optimum was reached. */
    boolean minimise(Budget budget) {
        double error = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_ITERATIONS && budget.spend(STEPS_PER_ITERATION); i++) {
            double[] gradient = factor();
            Arrays.fill(targets, 0);
            solveNewtonStep(gradient);
            error = Math.max(gapAfter(0), Math.abs(slope(gradient))) / program.cost(point);
            if (!(error > SOLVED)) {
                break;
            }
            correctTargets();
            solveNewtonStep(gradient);
            if (!Double.isFinite(slope(gradient))) {
                break;
            }
            move(Math.min(1, SHORT_OF_BOUNDARY * longestStep()));
        }
        return error <= NEARLY_SOLVED;
    }

    TimedWheel timed() {
        return program.timedAt(point);
    }

    private double[] factor() {
        system.clear();
        double[] gradient = program.differentiate(point, system);
        for (int i = 0; i < constraints.length; i++) {
            system.add(constraints[i], prices[i] / slacks[i]);
        }
        system.factor();
        return gradient;
    }

    /** Finds the Newton step to the point at which each slack times its price equals its target. */
    private void solveNewtonStep(double[] gradient) {
        for (int variable = 0; variable < direction.length; variable++) {
            direction[variable] = -gradient[variable];
        }
        for (int i = 0; i < constraints.length; i++) {
            constraints[i].addTo(direction, targets[i] / slacks[i]);
        }
        system.solve(direction);
        for (int i = 0; i < constraints.length; i++) {
            slackSteps[i] = constraints[i].along(direction);
            priceSteps[i] = (targets[i] - prices[i] * slackSteps[i]) / slacks[i] - prices[i];
        }
    }

    /** The less the predicted step would close the gap, the closer to the centre the real one stays. */
    private void correctTargets() {
        double step = Math.min(1, longestStep());
        double gap = gapAfter(0);
        double remaining = gapAfter(step) / gap;
        double centre = remaining * remaining * remaining * gap / constraints.length;
        for (int i = 0; i < constraints.length; i++) {
            targets[i] = centre - step * slackSteps[i] * priceSteps[i];
        }
    }

    /** The cost is far from quadratic in the cycle length, so one step may at most halve that. */
    private double longestStep() {
        double inverse = Math.max(0, -2 * direction[CYCLE] / point[CYCLE]);
        for (int i = 0; i < constraints.length; i++) {
            inverse = Math.max(inverse, Math.max(-slackSteps[i] / slacks[i], -priceSteps[i] / prices[i]));
        }
        return 1 / inverse;
    }

    private double gapAfter(double step) {
        double gap = 0;
        for (int i = 0; i < constraints.length; i++) {
            gap += (slacks[i] + step * slackSteps[i]) * (prices[i] + step * priceSteps[i]);
        }
        return gap;
    }

    private double slope(double[] gradient) {
        double slope = 0;
        for (int variable = 0; variable < direction.length; variable++) {
            slope += gradient[variable] * direction[variable];
        }
        return slope;
    }

    private void move(double step) {
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] += step * direction[variable];
        }
        for (int i = 0; i < constraints.length; i++) {
            slacks[i] += step * slackSteps[i];
            prices[i] += step * priceSteps[i];
        }
    }
}
