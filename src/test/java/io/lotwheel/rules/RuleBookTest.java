package io.lotwheel.rules;

import static io.lotwheel.rules.ShippedRules.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.StrategyName;
import java.util.EnumSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleBookTest {
    @ParameterizedTest
    @CsvSource({
        "estimate, 10, 0.97, 0.00, false, two-group, fast and a slow group",
        "regular, 10, 0.95, 0.40, false, rotation, The load is 95.0%",
        "regular, 10, 0.949, 0.01, false, rotation, already within 1%",
        "regular, 8, 0.949, 0.011, false, power-of-primes, makes 8 products",
        "regular, 7, 0.949, 0.011, false, power-of-two, 4 or 8 periods",
        "cheapest, 3, 0.8, 0.1, true, cycle-enumeration, no more than 3 products",
        "cheapest, 4, 0.8, 0.1, true, time-varying, frequency-rounding",
        "cheapest, 4, 0.8, 0.1, false, time-varying, searches how often"
    })
    void choosesAStrategyAndSaysWhy(
            String purpose,
            int products,
            double load,
            double rotationGap,
            boolean setupsFree,
            String strategy,
            String reason) {
        var choice = BOOK.strategy(new LineFacts(
                Purpose.of(purpose), products, load, rotationGap, setupsFree, EnumSet.allOf(StrategyName.class)));

        assertThat(choice.outcome()).contains(StrategyName.of(strategy));
        assertThat(choice.reasons()).singleElement().asString().contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"15.9, power-of-primes", "16, basic-period"})
    void aLongTailOfSlowMoversMayRunAtAnyMultiple(double spread, String strategy) {
        var facts = new LineFacts(Purpose.REGULAR, 30, 0.8, 0.3, false, EnumSet.allOf(StrategyName.class), spread);

        assertThat(BOOK.strategy(facts).outcome()).contains(StrategyName.of(strategy));
    }

    @Test
    void theOrderIsFreedOnlyWhereThatFillsMoreOrSavesEnough() {
        RuleBook book = ShippedRules.BOOK;

        assertThat(book.freeOrder(new RunOrderFacts(0.98, 100, 0.98, 98)).outcome())
                .isFalse();
        assertThat(book.freeOrder(new RunOrderFacts(0.98, 100, 0.96, 80)).outcome())
                .isFalse();
        assertThat(book.freeOrder(new RunOrderFacts(0.95, 100, 0.98, 110)).outcome())
                .isTrue();
        assertThat(book.freeOrder(new RunOrderFacts(0.98, 100, 0.98, 90)).reasons())
                .containsExactly(
                        "The order is free: keeping it would cost 100.00 a day, and freeing it saves 10.0% of that.");
    }

    @Test
    void routesAroundStrategiesThatCannotHonourTheLine() {
        LineFacts facts = line(Purpose.REGULAR, 10).without(StrategyName.POWER_OF_PRIMES);
        assertThat(BOOK.strategy(facts).outcome()).contains(StrategyName.POWER_OF_TWO);
        facts = facts.without(StrategyName.POWER_OF_TWO);
        assertThat(BOOK.strategy(facts).outcome()).contains(StrategyName.ROTATION);
        facts = facts.without(StrategyName.ROTATION);
        assertThat(BOOK.strategy(facts).outcome()).contains(StrategyName.TIME_VARYING);
        assertThat(BOOK.strategy(facts.without(StrategyName.TIME_VARYING)).outcome())
                .isEmpty();
        assertThat(BOOK.strategy(line(Purpose.CHEAPEST, 10).without(StrategyName.TIME_VARYING))
                        .outcome())
                .contains(StrategyName.POWER_OF_TWO);
    }

    @ParameterizedTest
    @CsvSource({
        "rotation, 8, 0.051, power-of-primes, 2",
        "rotation, 7, 0.051, power-of-two, 2",
        "two-group, 7, 0.051, power-of-two, 2",
        "power-of-two, 7, 0.051, time-varying, 2",
        "time-varying, 7, 0.051, , 1",
        "rotation, 8, 0.05, , 0"
    })
    void namesAChallengerOnlyAboveFivePercent(
            String strategy, int products, double gap, String challenger, int reasons) {
        var decision = BOOK.challenger(new PlanFacts(line(Purpose.REGULAR, products), StrategyName.of(strategy), gap));

        assertThat(decision.outcome().map(StrategyName::id).orElse(null)).isEqualTo(challenger);
        assertThat(decision.reasons()).hasSize(reasons);
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, 0.05, 1",
        "false, false, 0.051, 2",
        "true, false, 0.051, 2",
        "true, true, 0.5, 1",
        "false, false, -0.2, 1"
    })
    void setsTheApprovalRoute(boolean recovery, boolean urgent, double increase, int managers) {
        assertThat(BOOK.managersNeeded(new ApprovalFacts(recovery, urgent, increase))
                        .outcome())
                .isEqualTo(managers);
    }

    @ParameterizedTest
    @CsvSource({
        "stock-out, 99, true",
        "undecided, 99, true",
        "recoverable, 7.9, true",
        "recoverable, 8, false",
        "on-plan, 0, false"
    })
    void setsARecoverysUrgency(String verdict, double slackHours, boolean urgent) {
        assertThat(BOOK.urgent(new UrgencyFacts(verdict, slackHours)).outcome()).isEqualTo(urgent);
    }

    @Test
    void searchesOnlySmallRecoveriesExactly() {
        int most = (int) Threshold.EXACT_RECOVERY_PRODUCTS.standard();

        assertThat(BOOK.exactRecovery(new RecoverySearchFacts(most)).outcome()).isTrue();
        assertThat(BOOK.exactRecovery(new RecoverySearchFacts(most + 1)).outcome())
                .isFalse();
    }

    @Test
    void thresholdsReachTheRules() {
        RuleBook book = ShippedRules.BASE.with(Thresholds.STANDARD.with(Map.of("highLoad", 0.7)));

        assertThat(book.strategy(line(Purpose.REGULAR, 10)).outcome()).contains(StrategyName.ROTATION);
    }

    static LineFacts line(Purpose purpose, int products) {
        return new LineFacts(purpose, products, 0.8, 0.3, false, EnumSet.allOf(StrategyName.class));
    }
}
