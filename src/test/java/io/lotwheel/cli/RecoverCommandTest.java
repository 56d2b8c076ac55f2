package io.lotwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.kernel.Json;
import io.lotwheel.recovery.RecoveryDocument;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoverCommandTest {
    private static final String COUNT = " --stock examples/anderson-stock.csv --set-up-for P1";
    private static final String FAST = "recover examples/anderson.csv" + COUNT;
    private static final String SLOW = "recover examples/anderson-slow.csv" + COUNT;

    private StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int run(String command) {
        out = new StringWriter();
        return Main.run(new PrintWriter(out), new PrintWriter(err), command.split(" ", -1));
    }

    private RecoveryDocument json(String command) {
        assertThat(run(command + " --json")).as(err.toString()).isZero();
        return Json.read(out.toString(), RecoveryDocument.class);
    }

    @Test
    void aStockOutIsAnAnswerWithItsRemedies() {
        assertThat(run(SLOW)).isZero();

        assertThat(out.toString())
                .startsWith("A stock-out cannot be avoided: at best P1 and P3 run out on day 191.02.")
                .contains("stock-out, proven", "exact search", "It is urgent", "Overtime: 1.0%", "Buy in ");
    }

    @Test
    void lessThanADayIsGivenInHours() throws IOException {
        Path products = Files.writeString(folder.resolve("products.csv"), """
                product,demand_per_day,rate_per_day,setup_days,setup_cost,holding_cost_per_day
                A,100,500,0.5,10,0.01
                """);
        Path stock = Files.writeString(folder.resolve("stock.csv"), "product,stock,target\nA,25,125\n");
        String command = "recover " + products + " --stock " + stock + " --set-up-for A";

        assertThat(json(command).headline()).startsWith("The target is reached in 2.00 working hours");
        assertThat(json(command + " --down-days 1").headline()).endsWith("A runs out after 2.00 working hours.");
    }

    @Test
    void withNoGoalItRejoinsTheRotationAndPrintsThatCycle() {
        RecoveryDocument plan = json(FAST);

        assertThat(plan.verdict()).isEqualTo("recoverable");
        assertThat(plan.optimal()).isTrue();
        assertThat(plan.rejoinAt()).isBetween(0.0, plan.cycle().cycleDays());
        assertThat(plan.runs().get(plan.runs().size() - 1).end()).isCloseTo(plan.days(), within(1e-9));
    }

    @Test
    void itTimesAGivenOrderAndAnswersWhetherTheStockHoldsOut() {
        assertThat(json(FAST + " --hold-out-days 70 --sequence P1,P2,P3,P2")
                        .runs()
                        .get(3)
                        .quantity())
                .isCloseTo(2 * 19.87, within(0.01));
        assertThat(json(FAST + " --hold-out-days 70 --sequence P1,P2,P1,P3").days())
                .isCloseTo(38.75, within(1e-9));
        assertThat(json(SLOW + " --hold-out-days 150").headline())
                .startsWith("Every product stays in stock until day 150.00");
    }

    @Test
    void aTargetGoesBeforeAScheduleAndDowntimeComesFirst() throws IOException {
        run("solve examples/anderson.csv --strategy rotation --json");
        Path schedule = Files.writeString(folder.resolve("plan.json"), out.toString());
        Path stock =
                Files.writeString(folder.resolve("stock.csv"), "product,stock,target\nP1,14,20\nP2,40,0\nP3,40,0\n");

        assertThat(json(FAST + " --schedule " + schedule).goal()).isEqualTo("cycle");
        RecoveryDocument plan = json("recover examples/anderson.csv --set-up-for P1 --down-days 4 --stock " + stock
                + " --schedule " + schedule);

        assertThat(plan.days()).isCloseTo(6, within(1e-9));
        assertThat(plan.runs().get(0).start()).isEqualTo(4);
        assertThat(plan.reasons()).contains("The goal is the stock file's target, which goes before the schedule.");
    }

    @Test
    void aScheduleOfOtherProductsIsRefused() throws IOException {
        run("solve examples/anderson.csv --strategy rotation --json");
        Path schedule = Files.writeString(folder.resolve("plan.json"), out.toString());

        assertThat(run(SLOW + " --schedule " + schedule)).isEqualTo(2);
        assertThat(err.toString()).contains("plan.json: the schedule cannot be run with these products");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--down-days -1 | The downtime must be zero or more",
                "--down-days NaN | The downtime must be zero or more",
                "--hold-out-days 0 | must be above zero",
                "--sequence P1,P9 | no product P9",
                "--schedule missing.json | There is no file missing.json",
                "--schedule examples/anderson.csv | not valid JSON at line 1"
            })
    void badOptionsExitWithTwoAndPrintNoResult(String options, String cause) {
        assertThat(run(FAST + " " + options)).isEqualTo(2);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(cause);
    }

    @Test
    void theRunsThatAPlannerWouldTakeComeBeforeTheFastest() throws IOException {
        Path products = Files.writeString(folder.resolve("products.csv"), """
                product,demand_per_day,rate_per_day,setup_days,setup_cost,holding_cost_per_day
                A,100,640,0.1,170,0.05
                B,100,640,0.1,170,0.05
                C,100,640,0.1,170,0.05
                """);
        Path stock = Files.writeString(folder.resolve("low.csv"), "product,stock\nA,200\nB,150\nC,100\n");

        assertThat(run("recover " + products + " --stock " + stock + " --set-up-for A --time-limit 1"))
                .isZero();
        assertThat(out.toString())
                .startsWith("Recommended: ")
                .containsSubsequence(
                        "every product in stock", "The fastest way back:", "The line can rejoin the cycle");
    }
}
