package io.lotwheel.demo;

import io.lotwheel.actuals.internal.FloorEntry;
import io.lotwheel.actuals.internal.FloorRecord.Kind;
import io.lotwheel.actuals.internal.FloorRecords;
import io.lotwheel.actuals.internal.Reason;
import io.lotwheel.actuals.internal.RunTarget;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandData;
import io.lotwheel.demand.internal.DemandJournal;
import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.Gamma;
import io.lotwheel.engine.replay.internal.Downtime;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.LineClock;
import io.lotwheel.floor.internal.Releases;
import io.lotwheel.floor.internal.RunListDetail;
import io.lotwheel.floor.internal.RunListDrafts;
import io.lotwheel.floor.internal.RunListOrder;
import io.lotwheel.floor.internal.RunListState;
import io.lotwheel.floor.internal.RunLists;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.kernel.internal.Backdating;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.Provenance;
import io.lotwheel.planning.ScheduleDraft;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.internal.PromiseOrder;
import io.lotwheel.planning.internal.PromiseSolve;
import io.lotwheel.planning.internal.PromiseSolves;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCounts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;

/**
 * The demo's line with a past: a plan with a promise, and twelve weeks of counts, released lists, runs and sales, with a
 * breakdown and one product whose demand takes off. All of it is invented, and goes through the real services.
 */
@ApplicationScoped
class DemoMonths {
    private static final Actor SCHEDULER = Actor.of("scheduler", Role.SCHEDULER);
    private static final Actor MANAGER = Actor.of("manager", Role.MANAGER);
    private static final Actor OPERATOR = Actor.of("operator", Role.OPERATOR);

    private static final int WEEKS = 12;
    private static final int BREAKDOWN_WEEK = 6;
    private static final int DRIFT_WEEK = 3;
    private static final double DRIFT = 1.6;
    private static final double DAILY_VARIATION = 0.2;
    private static final long PLAN_STEPS = 1_000_000;
    private static final RunListOrder FORTNIGHT = new RunListOrder(15, null, null);

    private static final Line LINE = new Line(List.of(
            jar("J-110", "Green pesto", 4200, 0.0026),
            jar("J-120", "Red pesto", 2600, 0.0026),
            jar("J-210", "Mild salsa", 5200, 0.0016),
            jar("J-220", "Hot salsa", 3100, 0.0016),
            jar("J-310", "Olive tapenade", 1200, 0.0034)));

    @Inject
    Catalog catalog;

    @Inject
    Revisions revisions;

    @Inject
    RuleSets rules;

    @Inject
    PromiseSolves promises;

    @Inject
    Drafts drafts;

    @Inject
    DemandJournal demand;

    @Inject
    StockCounts counts;

    @Inject
    RunListDrafts listDrafts;

    @Inject
    RunLists lists;

    @Inject
    Releases releases;

    @Inject
    FloorRecords records;

    @Inject
    Clock clock;

    private static Product jar(String code, String name, double demand, double holdingCost) {
        return Product.of(code, demand, 28_000, 0.125, 90, holdingCost)
                .withPackSize(120)
                .withDetails(ProductDetails.NONE.withName(name, "jars"));
    }

    /**
     * Makes the line in the caller's transaction, and gives its id.
     *
     * @param approve takes a draft's id through approval
     */
    long seed(String title, LongConsumer approve) {
        Instant now = clock.instant();
        return new Past(DemoLine.DRESSINGS.data(now).withLine(LINE), now).live(title, approve);
    }

    private final class Past {
        private final MasterData data;
        private final Instant now;
        private final ZoneId zone;
        private final LocalDate first;
        private final SplittableRandom random = new SplittableRandom(1);
        private final Map<String, Double> stock = new LinkedHashMap<>();
        private String setUpFor = LINE.product(0).code();
        private long lineId;

        Past(MasterData data, Instant now) {
            this.data = data;
            this.now = now;
            zone = Objects.requireNonNull(data.calendar()).zone();
            first = LocalDate.ofInstant(now, zone).with(DayOfWeek.MONDAY).minusWeeks(WEEKS);
        }

        long live(String title, LongConsumer approve) {
            long planId = Backdating.at(dawn(first).minusSeconds(3600), () -> plan(title));
            for (int week = 0; dawn(first.plusWeeks(week)).isBefore(now); week++) {
                LocalDate monday = first.plusWeeks(week);
                Instant dawn = dawn(monday);
                Backdating.at(
                        dawn.minusSeconds(120),
                        () -> counts.add(
                                SCHEDULER,
                                lineId,
                                new CountEntry(Map.copyOf(stock), Map.of(), setUpFor, 0, null, null)));
                if (week == 0) {
                    Backdating.at(dawn.minusSeconds(60), () -> {
                        approve.accept(planId);
                        return planId;
                    });
                }
                work(Backdating.at(dawn, this::release), monday, week == BREAKDOWN_WEEK);
                Instant evening =
                        Collections.min(List.of(now, dawn(monday.plusDays(7)).minusSeconds(600)));
                int days = (int) ChronoUnit.DAYS.between(monday, LocalDate.ofInstant(evening, zone));
                if (days > 0) {
                    DatedQuantities sales = sell(DateRange.of(monday, days), week >= DRIFT_WEEK ? DRIFT : 1, evening);
                    stock.replaceAll((code, units) -> units - sales.of(code).total());
                }
            }
            return lineId;
        }

        /** An hour before the first shift. */
        private Instant dawn(LocalDate date) {
            return date.atTime(5, 0).atZone(zone).toInstant();
        }

        private long plan(String title) {
            lineId = catalog.create(SCHEDULER, title, DemoLine.CURRENCY, data.workingTime())
                    .id();
            Revision revision = revisions
                    .save(
                            SCHEDULER,
                            lineId,
                            catalog.line(SCHEDULER, lineId).revision(),
                            data,
                            "An invented line, with an invented past. The audit trail has the true times.")
                    .revision();
            demand.add(
                    SCHEDULER,
                    lineId,
                    Subject.HISTORY,
                    "invented sales",
                    sales(DateRange.of(first.minusWeeks(52), 364), 1),
                    null);
            PromiseOrder promise = PromiseOrder.USUAL.withOrder(RunOrder.KEEP);
            SolveOrder order = SolveOrder.DEFAULT.withPromise(promise);
            RuleSets.InForce inForce = rules.inForce();
            PromiseSolve.Result result = promises.prepare(revision, promise)
                    .run(order.request(), inForce.book(), Budget.ofSteps(PLAN_STEPS));
            Schedule wheel = result.plan().solution().schedule();
            wheel.openingStock().forEach((code, units) -> stock.put(code, Math.ceil(units)));
            setUpFor = wheel.runs().get(wheel.runs().size() - 1).product();
            return drafts.add(
                            SCHEDULER.name(),
                            ScheduleDraft.of(revision, result.plan()),
                            new Provenance(inForce.version(), order, SCHEDULER.name(), null, null, null),
                            result.promise())
                    .id();
        }

        private RunListDetail release() {
            long id = listDrafts.make(SCHEDULER, lineId, FORTNIGHT).id();
            if (releases.release(SCHEDULER, id, null).state() == RunListState.SUBMITTED) {
                releases.release(MANAGER, id, null);
            }
            return lists.get(SCHEDULER, id);
        }

        /** The floor follows the list until the week ends, a little off its times. */
        private void work(RunListDetail list, LocalDate monday, boolean breaksDown) {
            LineClock time = list.time();
            Downtime down = breaksDown ? new Downtime(List.of(new Downtime.Stop(1.25, 2.5))) : Downtime.NONE;
            for (Downtime.Stop stop : down.stops()) {
                record(
                        time.beginningOf(stop.from()),
                        RunTarget.NONE,
                        FloorEntry.downtime(
                                null, time.endOf(stop.to()), Reason.BREAKDOWN, "The capper's gearbox failed."));
            }
            double weekEnd = down.uptimeAt(time.dayAt(dawn(monday.plusDays(7))));
            double freeAt = 0;
            for (FloorRun planned : list.runs().runs()) {
                Run run = list.plainRuns().get(planned.number() - 1);
                var target = new RunTarget(
                        "L" + list.summary().id() + "-" + planned.number(),
                        run.product(),
                        run.quantity(),
                        planned.setupHours(),
                        true);
                double setup = (run.start() - run.setupStart()) * Gamma.draw(0.15, random);
                double start = Math.max(freeAt, down.uptimeAt(run.setupStart())) + setup;
                Instant started = time.beginningOf(down.dayOf(start));
                if (start >= weekEnd - 0.01 || started.isAfter(now)) {
                    return;
                }
                double rate = LINE.product(run.product()).ratePerDay() * Gamma.draw(0.04, random);
                double units = Math.floor(Math.min(run.quantity(), (weekEnd - start) * rate));
                freeAt = start + units / rate;
                setUpFor = run.product();
                record(
                        started,
                        target,
                        FloorEntry.started(
                                target.order(), null, Math.rint(setup * time.hoursPerDay() * 12) / 12, null));
                Instant done = time.endOf(down.dayOf(freeAt));
                if (done.isAfter(now)) {
                    return;
                }
                record(done, target, FloorEntry.done(target.order(), null, units));
                stock.merge(run.product(), units, Double::sum);
            }
        }

        private void record(Instant at, RunTarget run, FloorEntry entry) {
            Kind kind = Objects.requireNonNull(entry.kind());
            Backdating.at(at, () -> records.add(OPERATOR, lineId, kind, run, entry));
        }

        private DatedQuantities sell(DateRange dates, double drift, Instant importedAt) {
            DatedQuantities sales = sales(dates, drift);
            Backdating.at(
                    importedAt, () -> demand.add(SCHEDULER, lineId, Subject.HISTORY, "invented sales", sales, null));
            return sales;
        }

        /** @param drift the factor on the first product's demand */
        private DatedQuantities sales(DateRange dates, double drift) {
            List<LocalDate> working = DemandData.workingDays(data).within(List.of(dates));
            Map<String, Series> sales = new LinkedHashMap<>();
            for (Product product : LINE.products()) {
                double level = product.demandPerDay() * (sales.isEmpty() ? drift : 1);
                var series = new Series.Builder();
                working.forEach(date ->
                        series.add(DateRange.of(date, 1), Math.rint(level * Gamma.draw(DAILY_VARIATION, random))));
                sales.put(product.code(), series.build(List.of(dates)));
            }
            return new DatedQuantities(sales);
        }
    }
}
