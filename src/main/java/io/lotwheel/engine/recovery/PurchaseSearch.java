package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.recovery.RecoveryPlan.Purchase;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.engine.search.internal.Bisection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Bought-in stock that is enough to reach the goal: it adds some of everything, and takes back what it can. */
final class PurchaseSearch {
    private static final int DOUBLINGS = 24;
    private static final long PROBE_STEPS = 500;

    private final Question question;
    private final Problem problem;
    private final Budget budget;
    private final Probe probe;
    private final Grace grace;
    /** A day's demand, or for a product without any a day's production. */
    private final double[] perDay;

    record Found(List<Purchase> purchases, RecoveryPlan plan) {}

    PurchaseSearch(Question question, Budget budget) {
        this.question = question;
        this.budget = budget;
        problem = question.allStock;
        grace = new Grace(budget, 10_000_000);
        probe = new Probe(question.finishes, PROBE_STEPS, budget);
        perDay = question.machine.each(
                product -> product.demandPerDay() > 0 ? product.demandPerDay() : product.ratePerDay());
    }

    /** @param nearest the order that came nearest to the goal with the stock that there is */
    Optional<Found> search(@Nullable Candidate nearest) {
        double[] bought = null;
        if (nearest != null) {
            bought = least(added -> serves(nearest, added), 20);
            probe.remember(nearest);
        }
        if (bought == null) {
            bought = least(added -> probe.reaches(with(added)), 8);
        }
        if (bought == null) {
            return Optional.empty();
        }
        takeBack(bought, added -> probe.reaches(with(added)), 6);
        double[] rounded = roundedUp(bought);
        double[] chosen = probe.reaches(with(rounded)) ? rounded : bought;
        Candidate found = probe.find(with(chosen));
        return found == null || Arrays.stream(chosen).allMatch(units -> units == 0)
                ? Optional.empty()
                : Optional.of(plan(chosen, found));
    }

    private double @Nullable [] least(Predicate<double[]> enough, int halvings) {
        double days = 1 / 64.0;
        for (int i = 0; i < DOUBLINGS; i++, days *= 2) {
            double[] added = daysOfEverything(days);
            if (enough.test(added)) {
                takeBack(added, enough, halvings);
                return added;
            }
        }
        return null;
    }

    private double[] daysOfEverything(double days) {
        return Arrays.stream(perDay).map(units -> units * days).toArray();
    }

    /** Lowers each purchase in turn, the best covered product's first. The first pass drops those not needed at all. */
    private void takeBack(double[] added, Predicate<double[]> enough, int halvings) {
        for (int depth : new int[] {0, halvings / 4, halvings}) {
            for (int rank = added.length - 1; rank >= 0; rank--) {
                int product = problem.byRunOut()[rank];
                double before = added[product];
                if (before > 0 && grace.allows((depth + 1L) * added.length)) {
                    Predicate<Double> test = units -> {
                        added[product] = units;
                        return enough.test(added);
                    };
                    double least = test.test(0.0) ? 0 : Bisection.edge(before, 0, depth, test::test);
                    added[product] = least;
                }
            }
        }
    }

    private boolean serves(Candidate candidate, double[] added) {
        return new Timing(with(added))
                .of(candidate.order, question.finishes.get(candidate.finish))
                .feasible();
    }

    private Problem with(double[] added) {
        return problem.withStock(IntStream.range(0, added.length)
                .mapToDouble(i -> problem.stock[i] + added[i])
                .toArray());
    }

    /** To whole packs, or whole units, or for a few units to hundredths. */
    private double[] roundedUp(double[] units) {
        double[] rounded = new double[units.length];
        for (int i = 0; i < units.length; i++) {
            double pack = question.machine.line.product(i).packSize();
            double perUnit = units[i] < 10 ? 100 : 1;
            rounded[i] = pack > 0 ? Math.ceil(units[i] / pack) * pack : Math.ceil(units[i] * perUnit) / perUnit;
        }
        return rounded;
    }

    private Found plan(double[] bought, Candidate found) {
        List<Purchase> purchases = new ArrayList<>();
        for (int i : problem.byRunOut()) {
            Product product = question.machine.line.product(i);
            if (bought[i] > 0) {
                double byDay = Math.min(Math.max(0, problem.runOut[i]), found.workEnds);
                purchases.add(new Purchase(product.code(), bought[i], byDay));
            }
        }
        Question after = new Question(
                question.situation.plus(
                        purchases.stream().collect(Collectors.toMap(Purchase::product, Purchase::quantity))),
                question.goal);
        BeamSearch beam = new BeamSearch(after.allStock, after.finishes, budget.seed()).from(found.order, found.finish);
        beam.shorten(0, 4, budget);
        Candidate best = beam.best();
        return new Found(purchases, new Answers(after).reached(after.allStock, best == null ? found : best, false));
    }
}
