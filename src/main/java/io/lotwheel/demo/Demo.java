package io.lotwheel.demo;

import io.lotwheel.access.DemoStarted;
import io.lotwheel.access.InitialUsers;
import io.lotwheel.approval.Workflow;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandJournal;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Locks;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.Drafts;
import io.lotwheel.planning.PlanRequest;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.Provenance;
import io.lotwheel.planning.ScheduleDraft;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.planning.internal.PromiseOrder;
import io.lotwheel.planning.internal.PromiseSolve;
import io.lotwheel.planning.internal.PromiseSolves;
import io.lotwheel.rules.Purpose;
import io.lotwheel.rules.RuleSets;
import io.lotwheel.sheets.ProductSheet;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.StockSheet;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCounts;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Fills an empty demo database through the real services, as the demo's users. */
@ApplicationScoped
class Demo {
    private static final Actor SCHEDULER = user("scheduler");
    private static final Actor MANAGER = user("manager");
    private static final Actor SECOND_MANAGER = user("manager2");
    private static final Actor LEAD = user("lead");

    private static final long WHEEL_STEPS = 200_000;
    private static final long PROMISE_STEPS = 6_000_000;
    private static final int LONGEST_SECONDS = 600;
    private static final double EARLIER_DEMAND = 0.94;

    private final Catalog catalog;
    private final Revisions revisions;
    private final RuleSets rules;
    private final Drafts drafts;
    private final Workflow workflow;
    private final StockCounts counts;
    private final DemandJournal demand;
    private final PromiseSolves promises;
    private final DemoMonths months;

    private final Clock clock;

    Demo(
            Catalog catalog,
            Revisions revisions,
            RuleSets rules,
            Drafts drafts,
            Workflow workflow,
            StockCounts counts,
            DemandJournal demand,
            PromiseSolves promises,
            DemoMonths months,
            Clock clock) {
        this.catalog = catalog;
        this.revisions = revisions;
        this.rules = rules;
        this.drafts = drafts;
        this.workflow = workflow;
        this.counts = counts;
        this.demand = demand;
        this.promises = promises;
        this.months = months;

        this.clock = clock;
    }

    private static Actor user(String name) {
        return new Actor(
                name, Objects.requireNonNull(InitialUsers.DEMO.get(name)).roles(), null);
    }

    /** One transaction, so that an interrupted start leaves nothing; and one node at a time. */
    void seedOnce(@Observes DemoStarted start) {
        QuarkusTransaction.requiringNew().timeout(LONGEST_SECONDS).run(() -> {
            Locks.take("demo");
            if (catalog.linesEver(SCHEDULER).isEmpty()) {
                seed(start.password());
            }
        });
    }

    /** Joins the caller's transaction. */
    void seed(String password) {
        bomberger();
        specialities(password);
        sauces(password);
        dressings(password);
        months.seed("Jar line", plan -> {
            workflow.submit(SCHEDULER, plan, "Planned from a year of sales, for a fill rate of 98%.");
            approve(plan, "Agreed.", password);
        });
    }

    /** Left without a plan, for the user's first solve. */
    private void bomberger() {
        long id = catalog.create(SCHEDULER, "Bomberger's stamping press", "USD", WorkingTime.DEFAULT)
                .id();
        List<Product> products = ProductSheet.read(DemoLine.example("bomberger"), ReadOptions.NONE, WorkingTime.DEFAULT)
                .orRefuse();
        save(
                id,
                MasterData.empty(WorkingTime.DEFAULT).withProducts(products),
                "Bomberger's ten products (1966), as in Hanson's thesis.");
    }

    /** A wheel for steady demand, then two years of sales, and the plan with a promise that replaces it. */
    private void specialities(String password) {
        long id = create(DemoLine.SPECIALITIES);
        save(id, DemoLine.SPECIALITIES.data(clock.instant()), "Products, changeovers and shifts.");
        long plan = submit(LEAD, id, PlanRequest.of(Purpose.REGULAR), "Nut products are never followed by fruit.");
        approve(plan, "The allergen order is right.", password);

        Revision revision = revisions.current(SCHEDULER, id);
        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
        demand.add(SCHEDULER, id, Subject.HISTORY, "invented sales", DemoSales.of(revision.data(), today), null);
        // One order only, since planning both would double the wait for the first start.
        PromiseOrder asked = PromiseOrder.USUAL.withOrder(RunOrder.KEEP);
        SolveOrder order = SolveOrder.DEFAULT.withPromise(asked);
        RuleSets.InForce inForce = rules.inForce();
        PromiseSolve.Result result =
                promises.prepare(revision, asked).run(order.request(), inForce.book(), Budget.ofSteps(PROMISE_STEPS));
        long promised = drafts.add(
                        SCHEDULER.name(),
                        ScheduleDraft.of(revision, result.plan()),
                        new Provenance(inForce.version(), order, SCHEDULER.name(), null, null, null),
                        result.promise())
                .id();
        workflow.submit(
                SCHEDULER, promised, "Sales vary more than the wheel allows for. This plan holds stock for that.");
        approve(promised, "The fill rate is worth its cost.", password);
    }

    /** A first wheel, then a new forecast, a rejected plan, the active one, and a count with little to spare. */
    private void sauces(String password) {
        long id = create(DemoLine.SAUCES);
        MasterData today = DemoLine.SAUCES.data(clock.instant());
        MasterData earlier = today.withProducts(today.line().products().stream()
                .map(product -> product.withDemand(Math.rint(product.demandPerDay() * EARLIER_DEMAND)))
                .toList());
        save(id, earlier.withChangeovers(List.of()).withCalendar(null), "The products, from the planning spreadsheet.");
        save(id, earlier, "Measured changeovers, and the two shifts.");
        PlanRequest rotation = new PlanRequest(StrategyName.ROTATION, Purpose.REGULAR, SolveOptions.NONE);
        approve(
                submit(SCHEDULER, id, rotation, "Every product once per cycle, as the floor runs it now."),
                "A good start.",
                password);

        save(id, today, "New forecast: demand is about 6% higher.");
        long rejected = submit(SCHEDULER, id, rotation, "The same wheel for the new forecast.");
        workflow.reject(
                MANAGER,
                rejected,
                "This holds too much ketchup. Let the fast sellers run more often than the slow ones.");
        long active = submit(SCHEDULER, id, PlanRequest.of(Purpose.REGULAR), "Each product now has its own rhythm.");
        approve(active, "Cheaper, and still easy to explain.", password);
        workflow.comment(LEAD, active, "Both shifts have the new run list.");

        Map<String, Double> stock = StockSheet.read(
                        DemoLine.example("plant/sauces-stock"), ReadOptions.NONE, today.workingTime(), today.line())
                .orRefuse()
                .stock();
        counts.add(
                SCHEDULER,
                id,
                new CountEntry(
                        stock,
                        Map.of(),
                        "Classic ketchup",
                        0,
                        null,
                        "After a jam in the capper, and a rush order of curry ketchup."));
    }

    /** An active wheel, and a cheaper one that waits in the managers' inbox. */
    private void dressings(String password) {
        long id = create(DemoLine.DRESSINGS);
        save(id, DemoLine.DRESSINGS.data(clock.instant()), "Products, changeovers and shifts.");
        approve(
                submit(
                        SCHEDULER,
                        id,
                        PlanRequest.of(Purpose.REGULAR),
                        "Keeps every creamy product within its shelf life."),
                "Agreed.",
                password);
        long waiting = submit(SCHEDULER, id, PlanRequest.of(Purpose.CHEAPEST), "Unequal lots make the wheel cheaper.");
        workflow.comment(SECOND_MANAGER, waiting, "Does the blue cheese dressing still run at least every 20 days?");
        workflow.comment(SCHEDULER, waiting, "Yes. That is one of its limits, and every plan is checked against them.");
    }

    private long create(DemoLine line) {
        return catalog.create(SCHEDULER, line.title(), DemoLine.CURRENCY, line.workingTime())
                .id();
    }

    private void save(long lineId, MasterData data, String reason) {
        revisions.save(SCHEDULER, lineId, catalog.line(SCHEDULER, lineId).revision(), data, reason);
    }

    private long submit(Actor author, long lineId, PlanRequest request, String comment) {
        Revision revision = revisions.current(author, lineId);
        Planned planned =
                new Planner(rules.inForce().book()).plan(revision.line(), request, Budget.ofSteps(WHEEL_STEPS));
        long planId = drafts.save(author, ScheduleDraft.of(revision, planned)).id();
        workflow.submit(author, planId, comment);
        return planId;
    }

    /** The operator's own rules may ask for a second manager. */
    private void approve(long planId, String comment, String password) {
        if (workflow.approve(MANAGER, planId, comment, password, null).plan().state() == PlanState.SUBMITTED) {
            workflow.approve(SECOND_MANAGER, planId, null, password, null);
        }
    }
}
