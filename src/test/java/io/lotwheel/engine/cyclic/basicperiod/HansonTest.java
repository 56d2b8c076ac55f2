package io.lotwheel.engine.cyclic.basicperiod;

import static io.lotwheel.engine.StrategyName.BASIC_PERIOD;
import static io.lotwheel.engine.StrategyName.POWER_OF_PRIMES;
import static io.lotwheel.engine.StrategyName.POWER_OF_TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.Plans;
import io.lotwheel.engine.Solution;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Line;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures of Hanson's thesis (2013), chapters 2 and 3, on Bomberger's line. */
class HansonTest {

    @ParameterizedTest
    @CsvSource({
        "0.50, 25.25, 24.91, 24.84",
        "0.55, 26.33, 25.99, 25.91",
        "0.60, 27.34, 27.00, 26.92",
        "0.65, 28.30, 27.95, 27.86",
        "0.6618, 28.51, 28.17, 28.08",
        "0.70, 29.20, 28.91, 28.76",
        "0.75, 30.04, 29.88, 29.60",
        "0.80, 30.84, 30.83, 30.40",
        "0.83, 31.30, 31.30, 30.85",
        "0.86, 31.75, 31.75, 31.30",
        "0.8824, 32.07, 32.07, 31.62",
        "0.89, 32.18, 32.18, 31.73",
        "0.92, 33.11, 33.11, 32.14"
    })
    void reproducesTable6(double load, double powerOfTwo, double powerOfPrimes, double bound) {
        Line line = Lines.atLoad(Lines.bomberger(), load);

        Solution twos = Plans.solve(line, POWER_OF_TWO);
        Solution primes = Plans.solve(line, POWER_OF_PRIMES);

        assertThat(twos.costPerDay()).isCloseTo(powerOfTwo, within(0.005));
        assertThat(primes.costPerDay()).isCloseTo(powerOfPrimes, within(0.005));
        assertThat(twos.lowerBound()).isCloseTo(bound, within(0.005));
        assertThat(List.of(twos, primes)).allMatch(Solution::optimal);
    }

    @ParameterizedTest
    @CsvSource({"0.95, 37.906", "0.97, 51.386"})
    void beatsTheLastRowsOfTable6(double load, double ceiling) {
        for (StrategyName name : List.of(POWER_OF_TWO, POWER_OF_PRIMES)) {
            Solution solution = Plans.solve(Lines.atLoad(Lines.bomberger(), load), name);

            assertThat(solution.costPerDay()).isLessThanOrEqualTo(ceiling);
            assertThat(solution.optimal()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"POWER_OF_TWO", "POWER_OF_PRIMES", "BASIC_PERIOD"})
    void provesTheKnownWheelForBombergersLine(StrategyName name) {
        Solution solution = Plans.solve(Lines.bomberger(), name);

        assertThat(solution.costPerDay()).isCloseTo(32.0712, within(5e-5));
        assertThat(solution.pattern().periodDays()).isCloseTo(23.424, within(5e-4));
        assertThat(Plans.multipliers(solution)).containsExactly(1, 2, 1, 2, 2, 2, 2, 4, 8, 8);
        assertThat(solution.optimal()).isTrue();
    }

    @Test
    void otherMultipliersBeatThePowersOfPrimesAtLoad92() {
        Solution solution = Plans.solve(Lines.atLoad(Lines.bomberger(), 0.92), BASIC_PERIOD);

        assertThat(solution.costPerDay()).isCloseTo(32.9647, within(5e-5));
        assertThat(Plans.multipliers(solution)).contains(6);
        assertThat(solution.optimal()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.6", "0.8", "0.92", "0.95", "0.97"})
    void provesTenProductsOfTheRandomDesignInFewSteps(double load) {
        for (int seed = 0; seed < 4; seed++) {
            assertThat(Plans.solve(Lines.hanson(10, load, seed), POWER_OF_PRIMES, 3_000_000)
                            .optimal())
                    .isTrue();
        }
    }
}
