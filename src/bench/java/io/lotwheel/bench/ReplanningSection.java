package io.lotwheel.bench;

import io.lotwheel.adherence.internal.Drift;
import io.lotwheel.adherence.internal.Drifts;
import io.lotwheel.adherence.internal.Yardstick;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.lists.internal.ListMaker;
import io.lotwheel.engine.lists.internal.ListScheduler;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.Gamma;
import io.lotwheel.engine.policy.internal.PolicyPlan;
import io.lotwheel.engine.policy.internal.PolicyPlanner;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.engine.replay.internal.Downtime;
import io.lotwheel.engine.replay.internal.Simulator;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.rules.RuleBase;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.Thresholds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often the rules call for a new plan when nothing has changed, and how soon when something has. */
final class ReplanningSection implements Section {
    private static final int PRODUCTS = 10;
    private static final int YEAR = 260;
    private static final int RUNS_A_WEEK = 5;
    private static final Line LINE = new Line(IntStream.range(0, PRODUCTS)
            .mapToObj(i -> Product.of("P" + i, 400 + 120 * i, 14_000, 0.1, 120, 0.004))
            .toList());

    /** One plant's year. It gives the drifts that are measured after each day. */
    private interface Plant {
        List<Drift> after(int day);
    }

    @Override
    public String name() {
        return "replanning";
    }

    @Override
    public String title() {
        return "When to plan again";
    }

    @Override
    public void run(Report report, boolean quick) {
        RuleBook rules = RuleBase.load(Optional.empty()).with(Thresholds.STANDARD);
        int plants = quick ? 10 : 100;
        report.table("Case", "Plants", "With an alarm within a year", "Weeks to notice, median", "9 in 10 within");
        for (double variation : new double[] {0.3, 0.8}) {
            for (double shift : new double[] {1, 1.3, 1.6}) {
                row(
                        report,
                        rules,
                        "Demand varies " + Math.round(100 * variation) + "% a day; one product × " + shift,
                        plants,
                        shift != 1,
                        random -> selling(variation, 0, shift, random));
            }
        }
        for (double shift : new double[] {1, 1.6}) {
            row(
                    report,
                    rules,
                    "Demand varies 50%, in busy and quiet spells; one product × " + shift,
                    plants,
                    shift != 1,
                    random -> selling(0.5, 0.15, shift, random));
        }
        row(
                report,
                rules,
                "Rates vary 8% and changeovers 30% a run",
                plants,
                false,
                random -> running(1, 1, 1, random));
        row(report, rules, "One product's rate × 0.85", plants, true, random -> running(0.85, 1, 1, random));
        row(report, rules, "Every rate × 0.9", plants, true, random -> running(0.9, 0.9, 1, random));
        row(report, rules, "Every changeover × 1.4", plants, true, random -> running(1, 1, 1.4, random));
        var request = PolicyRequest.of(history(days(2 * YEAR, 0.5, 0, new SplittableRandom(0)), 2 * YEAR), 0.98);
        PolicyPlan plan = PolicyPlanner.plan(
                        LINE,
                        StrategyName.ROTATION,
                        SolveOptions.NONE,
                        request,
                        List.of(RunOrder.KEEP),
                        Budget.ofSteps(3_000_000))
                .get(0);
        row(
                report,
                rules,
                "Fill rate, with demand as planned",
                plants / 5,
                false,
                random -> filling(plan, 0.5, random));
        row(
                report,
                rules,
                "Fill rate, with demand that varies three times as much",
                plants / 5,
                true,
                random -> filling(plan, 1.5, random));
    }

    /** With a shift, it is there from the first day, and only an alarm of the whole line or of the shifted product counts. */
    private static void row(
            Report report,
            RuleBook rules,
            String name,
            int plants,
            boolean shifted,
            Function<SplittableRandom, Plant> make) {
        double[] weeks = new double[plants];
        for (int seed = 0; seed < plants; seed++) {
            Plant plant = make.apply(new SplittableRandom(seed + 1000L));
            weeks[seed] = IntStream.rangeClosed(1, YEAR)
                    .filter(day -> plant.after(day).stream()
                            .filter(drift -> !shifted
                                    || drift.product() == null
                                    || LINE.product(0).equals(drift.product()))
                            // No rule fires below this, and a session for every product and day would take minutes.
                            .filter(drift -> drift.deviation().evidence()
                                    >= (drift.figure() == Drift.Figure.FILL_RATE ? 2 : 3.5))
                            .anyMatch(drift -> rules.planAgain(drift.facts()).isPresent()))
                    .mapToDouble(day -> (double) day / Drifts.WEEK)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
        }
        Arrays.sort(weeks);
        DoubleFunction<String> text =
                value -> !shifted ? "" : Double.isFinite(value) ? Report.number(value, 0) : "over 52";
        report.row(
                name,
                plants,
                Math.round(100.0
                                * DoubleStream.of(weeks)
                                        .filter(Double::isFinite)
                                        .count()
                                / plants) + "%",
                text.apply(weeks[plants / 2]),
                text.apply(weeks[plants * 9 / 10]));
    }

    /** The plan takes its demand from the year before, with that year's own error. */
    private static Plant selling(double variation, double spells, double shift, SplittableRandom random) {
        double[][] days = days(2 * YEAR, variation, spells, random);
        for (int day = YEAR; day < days.length; day++) {
            days[day][0] *= shift;
        }
        var drifts = new Drifts(yardstick(IntStream.range(0, PRODUCTS)
                .mapToObj(i ->
                        Stream.of(days).limit(YEAR).mapToDouble(day -> day[i]).sum() / YEAR)
                .toList()));
        return day -> drifts.demand(history(days, YEAR + day), day);
    }

    private static Plant running(double firstRate, double otherRates, double setup, SplittableRandom random) {
        var drifts = new Drifts(
                yardstick(LINE.products().stream().map(Product::demandPerDay).toList()));
        List<Drifts.Ratio> rates = new ArrayList<>();
        List<Drifts.Ratio> setups = new ArrayList<>();
        return day -> {
            while (rates.size() < day * RUNS_A_WEEK / Drifts.WEEK) {
                int product = rates.size() % PRODUCTS;
                String code = LINE.product(product).code();
                rates.add(new Drifts.Ratio(code, (product == 0 ? firstRate : otherRates) * Gamma.draw(0.08, random)));
                setups.add(new Drifts.Ratio(code, setup * Gamma.draw(0.3, random)));
            }
            return Stream.concat(drifts.rates(rates).stream(), drifts.setups(setups).stream())
                    .toList();
        };
    }

    /** A simulated plant that gets a run list every week. */
    private static Plant filling(PolicyPlan plan, double variation, SplittableRandom random) {
        Schedule wheel = plan.solution().schedule();
        var plant = new Simulator(
                new Situation(
                        LINE,
                        wheel.openingStock(),
                        wheel.runs().get(wheel.runs().size() - 1).product(),
                        0),
                Downtime.NONE);
        var scheduler = new ListScheduler(new ListMaker(LINE, wheel), day -> plan.policy());
        var drifts = new Drifts(Yardstick.promised(LINE, plan.policy(), plan.promise(), 0.001));
        List<Double> weeks = new ArrayList<>();
        return day -> {
            if (day % Drifts.WEEK != 0) {
                return List.of();
            }
            weeks.add(plant.live(days(Drifts.WEEK, variation, 0, random), Drifts.WEEK, scheduler)
                    .fillRate());
            return drifts.fillRate(weeks.stream().mapToDouble(week -> week).toArray()).stream()
                    .toList();
        };
    }

    private static Yardstick yardstick(List<Double> demand) {
        return new Yardstick(LINE, demand, 0.001, 0.1, 0, null);
    }

    /** @param spells the spread of a level that all products share, and that takes about two weeks to fade */
    private static double[][] days(int count, double variation, double spells, SplittableRandom random) {
        double[][] days = new double[count][PRODUCTS];
        double level = 0;
        for (double[] day : days) {
            level = 0.9 * level + Math.sqrt(1 - 0.9 * 0.9) * spells * random.nextGaussian();
            for (int i = 0; i < PRODUCTS; i++) {
                day[i] = LINE.product(i).demandPerDay() * Math.exp(level) * Gamma.draw(variation, random);
            }
        }
        return days;
    }

    private static DemandHistory history(double[][] days, int count) {
        Map<String, double[]> series = new LinkedHashMap<>();
        for (int i = 0; i < PRODUCTS; i++) {
            double[] units = new double[count];
            for (int day = 0; day < count; day++) {
                units[day] = days[day][i];
            }
            series.put(LINE.product(i).code(), units);
        }
        return new DemandHistory(series, 1);
    }
}
