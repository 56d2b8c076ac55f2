package io.lotwheel.engine.lists.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.model.internal.Draw;
import io.lotwheel.engine.model.internal.Outlook;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.model.internal.Shortage;
import io.lotwheel.engine.policy.internal.FixedLots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ListMakerTest {
    private static final Line LINE = Lines.hanson(6, 0.7, 3)
            .withProducts(Lines.hanson(6, 0.7, 3).products().stream()
                    .map(product -> product.withHoldingCost(product.holdingCostPerDay() * 10))
                    .toList());
    private static final Schedule WHEEL = Counts.wheel(LINE, StrategyName.POWER_OF_TWO);
    private static final Situation ON_PLAN = FixedLots.opening(LINE, WHEEL);
    private static final Policy KEEP = Policy.certain(RunOrder.KEEP);
    private static final Policy FREE = Policy.certain(RunOrder.FREE);
    private static final ListMaker MAKER = new ListMaker(LINE, WHEEL);

    @Test
    void onPlanTheListIsTheWheel() {
        Line line = Lines.bomberger();
        Schedule wheel = Counts.wheel(line, StrategyName.POWER_OF_TWO);

        PlannedList list = new ListMaker(line, wheel)
                .make(ListRequest.of(FixedLots.opening(line, wheel), KEEP).withDays(60));

        assertThat(list.runs())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-3, Double.class)
                .isEqualTo(wheel.runs().stream()
                        .filter(run -> run.setupStart() < 60)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(RunOrder.class)
    void aProductThatIsAboutToRunOutDoesNotWaitForItsTurn(RunOrder order) {
        String last = WHEEL.runs().get(WHEEL.runs().size() - 2).product();
        Map<String, Double> stock = new HashMap<>();
        LINE.products()
                .forEach(product -> stock.put(
                        product.code(), product.demandPerDay() * (product.code().equals(last) ? 0.4 : 25)));

        PlannedList list =
                MAKER.make(ListRequest.of(new Situation(LINE, stock, ON_PLAN.setUpFor(), 0), Policy.certain(order)));

        assertThat(list.runs().get(0).product()).isEqualTo(last);
        assertThat(list.shortages()).isEmpty();
    }

    @Test
    void aSurplusCutsARunShortOrSkipsIt() {
        Run run = WHEEL.runs().get(2);

        PlannedList half = MAKER.make(ListRequest.of(ON_PLAN.plus(Map.of(run.product(), run.quantity() / 2)), KEEP));
        PlannedList plenty = MAKER.make(ListRequest.of(ON_PLAN.plus(Map.of(run.product(), run.quantity() * 20)), KEEP));

        assertThat(made(half, run.product()))
                .isLessThan(made(MAKER.make(ListRequest.of(ON_PLAN, KEEP)), run.product()));
        assertThat(made(plenty, run.product())).isZero();
    }

    @Test
    void aBacklogIsMadeFirstAndNamed() {
        Map<String, Double> stock = new HashMap<>();
        LINE.products().forEach(product -> stock.put(product.code(), product.demandPerDay() * 12));
        stock.put("P4", -500.0);

        PlannedList list = MAKER.make(ListRequest.of(new Situation(LINE, stock, "P1", 1), FREE));

        Run first = list.runs().get(0);
        assertThat(List.of(first.product(), first.setupStart())).containsExactly("P4", 1.0);
        assertThat(list.shortages()).singleElement().satisfies(shortage -> {
            assertThat(List.of(shortage.product(), shortage.day())).containsExactly("P4", 0.0);
            assertThat(shortage.quantity())
                    .isCloseTo(500 + first.start() * LINE.product("P4").demandPerDay(), within(1e-6));
        });
    }

    @Test
    void anOverloadedLineStillGetsAList() {
        Line overloaded = Lines.atLoad(LINE, 1.3);

        PlannedList list =
                new ListMaker(overloaded, WHEEL).make(ListRequest.of(FixedLots.opening(overloaded, WHEEL), FREE));

        assertThat(list.shortages()).isNotEmpty();
        assertThat(list.runs().stream()
                        .mapToDouble(run -> Math.min(20, run.end()) - run.start())
                        .sum())
                .isGreaterThan(15);
    }

    @ParameterizedTest
    @EnumSource(RunOrder.class)
    void itBuildsAheadOfAPeakThatLiesBeyondTheList(RunOrder order) {
        List<Draw> peak = LINE.products().stream()
                .map(product -> new Draw(product.code(), 40, 50, 20 * product.demandPerDay()))
                .toList();

        assertThat(followed(order, 55, day -> new Outlook(shifted(peak, day), List.of(), List.of())))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(RunOrder.class)
    void itBuildsAheadOfAClosureDuringWhichCustomersDrawStock(RunOrder order) {
        List<Draw> closure = LINE.products().stream()
                .map(product -> Draw.at(product.code(), 42, 10 * product.demandPerDay()))
                .toList();

        assertThat(followed(order, 50, day -> new Outlook(List.of(), List.of(), shifted(closure, day))))
                .isEmpty();
    }

    @Test
    void whatIsMadeToOrderRunsOnlyForItsOrders() {
        Line line = LINE.withProducts(LINE.products().stream()
                .map(product -> product.code().equals("P2")
                        ? product.withDetails(ProductDetails.NONE.withMakeToOrder(true))
                        : product)
                .toList());
        Schedule wheel = Counts.wheel(line, StrategyName.ROTATION);
        var request = ListRequest.of(FixedLots.opening(line, wheel), KEEP).withDays(40);
        var maker = new ListMaker(line, wheel);

        PlannedList ordered =
                maker.make(request.withOutlook(new Outlook(List.of(), List.of(Draw.at("P2", 30, 700)), List.of())));

        assertThat(made(maker.make(request), "P2")).isZero();
        assertThat(made(ordered, "P2")).isCloseTo(700, within(1e-6));
        assertThat(ordered.shortages()).isEmpty();
    }

    @Test
    void aNewProductIsFittedInAndPointedOut() {
        Line line = LINE.withProducts(
                Stream.concat(LINE.products().stream(), Stream.of(Product.of("New", 40, 2000, 0.2, 80, 0.01)))
                        .toList());
        Map<String, Double> stock = new HashMap<>(ON_PLAN.stock());
        stock.replaceAll((code, units) -> units + line.product(code).demandPerDay());
        stock.put("New", 300.0);

        PlannedList list = new ListMaker(line, WHEEL)
                .make(ListRequest.of(new Situation(line, stock, ON_PLAN.setUpFor(), 0), KEEP));

        assertThat(list.shortages()).isEmpty();
        assertThat(list.notes()).singleElement().asString().contains("no place for New");
    }

    @Test
    void theFrozenWindowKeepsTheNextRunsWhateverTheCount() {
        PlannedList last = MAKER.make(ListRequest.of(ON_PLAN, FREE));
        Situation count = after(ON_PLAN, last, 5)
                .plus(Map.of("P1", 5000.0, "P2", 5000.0, "P3", 5000.0, "P4", 5000.0, "P5", 5000.0));

        PlannedList next =
                MAKER.make(ListRequest.of(count, FREE.withFrozenDays(4)).after(last.after(5)));

        List<Run> promised = last.runs().stream()
                .filter(run -> run.end() > 5 && run.setupStart() < 9)
                .toList();
        assertThat(next.frozenRuns()).isEqualTo(promised.size()).isGreaterThan(1);
        for (int k = 0; k < promised.size(); k++) {
            assertThat(next.runs().get(k).product()).isEqualTo(promised.get(k).product());
            assertThat(next.runs().get(k).end()).isCloseTo(promised.get(k).end() - 5, within(1e-9));
        }
    }

    @Test
    void whenAllGoesAsExpectedTheNextListGoesOnAsTheLastSaid() {
        Situation count = Counts.disturbed(LINE, WHEEL, 0.2, 4);
        PlannedList last = MAKER.make(ListRequest.of(count, FREE));

        PlannedList next =
                MAKER.make(ListRequest.of(after(count, last, 5), FREE).after(last.after(5)));

        List<String> rest = last.runs().stream()
                .filter(run -> run.end() > 5 && run.start() < 15)
                .map(Run::product)
                .toList();
        assertThat(next.runs().stream().map(Run::product).limit(rest.size())).containsExactlyElementsOf(rest);
    }

    /** What runs out where the floor follows a new list each week, and demand is as foreseen. */
    private static List<Shortage> followed(RunOrder order, int days, IntFunction<Outlook> outlookOn) {
        List<Shortage> met = new ArrayList<>();
        Situation count = ON_PLAN;
        PlannedList list = null;
        for (int day = 0; day < days; day += 5) {
            list = MAKER.make(ListRequest.of(count, Policy.certain(order))
                    .withOutlook(outlookOn.apply(day))
                    .after(list == null ? null : list.after(5)));
            list.shortages().stream().filter(shortage -> shortage.day() < 5).forEach(met::add);
            count = after(count, list, 5);
        }
        return met;
    }

    private static List<Draw> shifted(List<Draw> draws, int days) {
        return draws.stream()
                .map(draw -> new Draw(draw.product(), draw.from() - days, draw.to() - days, draw.quantity()))
                .toList();
    }

    private static Situation after(Situation count, PlannedList list, double days) {
        Map<String, Double> stock = new HashMap<>();
        list.projection().curves().forEach((code, curve) -> stock.put(code, curve.at(days)));
        Optional<Run> last =
                list.runs().stream().filter(run -> run.setupStart() < days).reduce((before, after) -> after);
        return new Situation(
                count.line(),
                stock,
                last.map(Run::product).orElse(count.setUpFor()),
                last.map(run -> Math.max(0, run.start() - days)).orElse(0.0));
    }

    private static double made(PlannedList list, String product) {
        return list.runs().stream()
                .filter(run -> run.product().equals(product))
                .mapToDouble(Run::quantity)
                .sum();
    }
}
