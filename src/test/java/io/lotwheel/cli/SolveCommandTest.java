package io.lotwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.replay.Replay;
import io.lotwheel.kernel.Json;
import io.lotwheel.planning.ScheduleDocument;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolveCommandTest {
    private static final String BOMBERGER = "examples/bomberger.csv";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void theRulesChooseAndTheAnswerComesFirst() {
        assertThat(solve(BOMBERGER)).isZero();

        assertThat(out.toString())
                .startsWith("Cost: 32.07 a day")
                .containsSubsequence(
                        "power-of-primes, proven",
                        "at most 1.4% above",
                        "another kind of wheel",
                        "The line makes 10 products");
    }

    @ParameterizedTest
    @EnumSource(StrategyName.class)
    void everyStrategysJsonReplaysToItsStatedCost(StrategyName strategy) {
        assertThat(solve(BOMBERGER, "--strategy", strategy.id(), "--time-limit", "0.2", "--json"))
                .isZero();

        ScheduleDocument document = Json.read(out.toString(), ScheduleDocument.class);
        var schedule = new Schedule(
                document.cycleDays(),
                document.openingStock(),
                document.runs().stream().map(ScheduleDocument.RunEntry::toRun).toList());
        assertThat(document.strategy()).isEqualTo(strategy.id());
        assertThat(Replay.of(Lines.bomberger(), schedule).costPerDay()).isCloseTo(document.costPerDay(), within(1e-9));
        assertThat(document.lowerBound()).isCloseTo(31.6208, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--strategy fastest | There is no strategy",
                "--purpose fun | Choose estimate, regular or cheapest",
                "--strategy rotation --purpose regular | not both",
                "--strategy rotation --time-limit -1 | --time-limit must be",
                "--seed many | --seed",
                "--changeovers missing.csv | missing.csv"
            })
    void badOptionsExitWithTwoAndPrintNoResult(String options, String cause) {
        assertThat(solve((BOMBERGER + " " + options).split(" ", -1))).isEqualTo(2);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(cause).doesNotContain("Exception");
    }

    @Test
    void anOverloadedLineIsRefusedWithItsLoad() throws IOException {
        Path file = Files.writeString(folder.resolve("full.csv"), """
                product,demand_per_day,rate_per_day,setup_days,setup_cost,holding_cost_per_day
                Big,90,100,1,10,1
                Small,35,100,1,10,1
                """);

        assertThat(solve(file.toString())).isEqualTo(2);
        assertThat(err.toString()).contains("125.0%", "Big", "20.1%");
    }

    private int solve(String... args) {
        String[] all = new String[args.length + 1];
        all[0] = "solve";
        System.arraycopy(args, 0, all, 1, args.length);
        return Main.run(new PrintWriter(out), new PrintWriter(err), all);
    }

    @Test
    void rulesAddUpAndEachHourOfSetupIsCharged() throws IOException {
        Path products = Files.writeString(folder.resolve("products.csv"), """
                product,demand_per_day,rate_per_day,setup_hours,holding_cost_per_day,attribute:Colour
                A,10,100,1,0.1,Red
                B,10,100,1,0.1,White
                """);
        Path rules = Files.writeString(
                folder.resolve("rules.csv"), "attribute,from,to,setup_days,setup_cost\nColour,Red,*,0.25,50\n");

        assertThat(solve(
                        products.toString(),
                        "--changeover-rules",
                        rules.toString(),
                        "--combine",
                        "sum",
                        "--hourly-cost",
                        "100",
                        "--strategy",
                        "rotation",
                        "--json"))
                .isZero();

        ScheduleDocument plan = Json.read(out.toString(), ScheduleDocument.class);
        assertThat(plan.setupCostPerDay() * plan.cycleDays()).isCloseTo(100 + 300 + 50, within(1e-6));
    }
}
