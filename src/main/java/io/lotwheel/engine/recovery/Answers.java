package io.lotwheel.engine.recovery;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.recovery.RecoveryPlan.Cost;
import io.lotwheel.engine.recovery.RecoveryPlan.Remedies;
import io.lotwheel.engine.recovery.RecoveryPlan.Shortage;
import io.lotwheel.engine.replay.RecoveryReplay.Measures;
import io.lotwheel.engine.replay.Replay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what a search found into a plan. This is the only way out of the package, and it leads through the replay. */
final class Answers {
    private final Question question;
    private final Line line;

    Answers(Question question) {
        this.question = question;
        line = question.situation.line();
    }

    /** The cycle resumes as soon as the machine is up. */
    RecoveryPlan entered(double rejoinAt) {
        return reached(List.of(), question.situation.downDays(), rejoinAt, true);
    }

    RecoveryPlan reached(Problem problem, Candidate candidate, boolean optimal) {
        Finish finish = question.finishes.get(candidate.finish);
        Timing timing = new Timing(problem).of(candidate.order, finish);
        Finish.Landing landing = finish.landing;
        List<Run> runs = finish.dated() ? lengthened(timing.runs(), timing.day(), false) : timing.runs();
        return reached(runs, timing.day(), landing == null ? null : landing.rejoinAt(), optimal);
    }

    private RecoveryPlan reached(List<Run> runs, double days, @Nullable Double rejoinAt, boolean optimal) {
        Schedule cycle = question.cycle();
        double[] target = question.finishes.get(0).stock;
        Measures measures;
        Double extra = null;
        if (cycle != null && rejoinAt != null) {
            measures = question.replay.rejoin(runs, days, cycle, rejoinAt);
            extra = measures.setupCost()
                    + measures.holdingCost()
                    - days * Replay.of(line, cycle).costPerDay();
        } else if (target != null) {
            measures = question.replay.reach(runs, days, byCode(line, target));
        } else {
            measures = question.replay.holdOut(runs, days);
        }
        return new RecoveryPlan(
                days == 0 ? Verdict.ON_PLAN : Verdict.RECOVERABLE,
                optimal,
                days,
                rejoinAt,
                runs,
                new Cost(measures.setupCost(), measures.holdingCost(), extra),
                null,
                new Notes(question).onReaching(runs, measures, rejoinAt));
    }

    /** @param proven whether the stock-out must come before the goal is reached */
    RecoveryPlan delayed(DelaySearch delay, boolean proven, Remedies remedies) {
        double days = delay.day();
        List<Run> runs = lengthened(
                new Timing(question.allStock)
                        .of(delay.order(), Finish.onDay(days))
                        .runs(),
                days,
                !delay.endless());
        Measures measures = question.replay.holdOut(runs, days);
        Double latest = Double.isFinite(delay.latest()) ? delay.latest() : null;
        return new RecoveryPlan(
                proven ? Verdict.STOCK_OUT : Verdict.UNDECIDED,
                proven && delay.optimal(),
                days,
                null,
                runs,
                new Cost(measures.setupCost(), measures.holdingCost(), null),
                new Shortage(delay.endless() ? List.of() : runningOut(measures, days), latest, remedies),
                new Notes(question).onFallingShort(runs, measures));
    }

    /** Lets the last run go on towards the day: to its smallest lot, or if asked as far as it may. */
    private List<Run> lengthened(List<Run> runs, double day, boolean asFarAsAllowed) {
        if (runs.isEmpty()) {
            return runs;
        }
        Run last = runs.get(runs.size() - 1);
        Product product = line.product(last.product());
        double lot =
                asFarAsAllowed ? product.limits().maxLot() : product.limits().minLot();
        double quantity = Math.max(last.quantity(), Math.min(lot, (day - last.start()) * product.ratePerDay()));
        double end = last.start() + quantity / product.ratePerDay();
        List<Run> longer = new ArrayList<>(runs);
        longer.set(runs.size() - 1, new Run(last.product(), last.setupStart(), last.start(), end, quantity));
        return longer;
    }

    /** The products with the least cover left on the day, which is none unless a limit ended the plan. */
    private List<String> runningOut(Measures measures, double day) {
        Problem problem = question.allStock;
        double[] cover = question.machine.each(product -> product.demandPerDay() == 0
                ? Double.POSITIVE_INFINITY
                : Math.max(0, measures.curve(product).closing() - question.replay.stockOutLevel(product))
                        / product.demandPerDay());
        double least = Arrays.stream(cover).min().orElseThrow();
        return Arrays.stream(problem.byRunOut())
                .filter(i -> cover[i] <= least + 1e-6 * day)
                .mapToObj(i -> line.product(i).code())
                .toList();
    }

    static Map<String, Double> byCode(Line line, double[] figures) {
        Map<String, Double> byCode = new LinkedHashMap<>();
        for (int i = 0; i < figures.length; i++) {
            byCode.put(line.product(i).code(), figures[i]);
        }
        return byCode;
    }
}
