package io.lotwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.policy.internal.RandomDemand;
import io.lotwheel.kernel.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The week's loop on the command line: solve, next, next again, and simulate. */
class NextCommandTest {
    private static final String PRODUCTS = """
            product,rate_per_day,setup_days,setup_cost,holding_cost_per_day,demand_per_day
            A,500,0.1,200,0.02,100
            B,800,0.1,150,0.01,200
            C,400,0.2,250,0.03,80
            """;
    private static final Line LINE = new Line(List.of(
            Product.of("A", 100, 500, 0.1, 200, 0.02),
            Product.of("B", 200, 800, 0.1, 150, 0.01),
            Product.of("C", 80, 400, 0.2, 250, 0.03)));

    private StringWriter out = new StringWriter();
    private StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void aLowCountGetsAListThatSaysWhatRunsOutAndTheNextListCarriesOn() throws IOException {
        String products = file("products.csv", PRODUCTS);
        String plan = file("plan.json", run("solve", products, "--strategy", "rotation", "--json"));
        String stock = file("stock.csv", "product,stock\nA,900\nB,1500\nC,-40\n");
        String[] next = {"next", products, "--schedule", plan, "--stock", stock, "--set-up-for", "A"};

        assertThat(run(next)).startsWith("1 product runs out in the next 20 working days");
        JsonNode list = Json.mapper().readTree(run(with(next, "--json")));
        assertThat(list.path("days").asDouble()).isEqualTo(20);
        assertThat(list.at("/runs/0/product").asText()).isEqualTo("C");
        assertThat(list.path("shortages")).singleElement().satisfies(shortage -> {
            assertThat(shortage.path("product").asText()).isEqualTo("C");
            assertThat(shortage.path("quantity").asDouble()).isCloseTo(40 + 0.2 * 80, within(1e-6));
        });

        next[7] = "C";
        JsonNode again = Json.mapper()
                .readTree(run(with(
                        next,
                        "--previous",
                        file("list.json", list.toString()),
                        "--elapsed-days",
                        "0.5",
                        "--frozen-days",
                        "1",
                        "--json")));
        assertThat(again.path("frozenRuns").asInt()).isPositive();
        assertThat(again.at("/runs/0/start").asDouble())
                .isEqualTo(again.at("/runs/0/setupStart").asDouble());
        assertThat(again.at("/runs/0/end").asDouble())
                .isCloseTo(list.at("/runs/0/end").asDouble() - 0.5, within(1e-9));
    }

    @Test
    void aHistoryGivesAPromiseThatListsFollowAndABacktestJudges() throws IOException {
        String products = file("products.csv", PRODUCTS.replaceAll("(?m),[^,]*$", ""));
        DemandHistory sales = RandomDemand.orders(LINE, 330, 1);
        String past = file("past.csv", RandomDemand.csv(LINE, sales.first(250), LocalDate.of(2024, 1, 1)));
        String all = file("all.csv", RandomDemand.csv(LINE, sales, LocalDate.of(2024, 1, 1)));

        String printed = run(
                "solve",
                products,
                "--history",
                past,
                "--fill-rate",
                "0.95",
                "--order",
                "free",
                "--time-limit",
                "1",
                "--days-per-week",
                "7",
                "--json");
        String plan = file("plan.json", printed);
        String stock = file("stock.csv", "product,stock\nA,900\nB,1500\nC,300\n");
        JsonNode list = Json.mapper()
                .readTree(run(
                        "next",
                        products,
                        "--schedule",
                        plan,
                        "--stock",
                        stock,
                        "--set-up-for",
                        "A",
                        "--history",
                        all,
                        "--days-per-week",
                        "7",
                        "--json"));
        JsonNode trial = Json.mapper()
                .readTree(run(
                        "simulate", products, "--schedule", plan, "--history", all, "--days-per-week", "7", "--json"));

        assertThat(Json.mapper().readTree(printed).at("/expected/fillRate").asDouble())
                .isBetween(0.8, 0.95);
        assertThat(list.path("order").asText()).isEqualTo("free");
        assertThat(list.path("runs")).isNotEmpty();
        assertThat(List.of(
                        trial.path("from").asText(),
                        trial.path("days").asInt(),
                        trial.path("replanned").asBoolean()))
                .containsExactly("2024-09-07", 80, false);
        assertThat(trial.path("fillRate").asDouble()).isGreaterThan(0.8);
        assertThat(trial.at("/fixedLots/costPerDay").asDouble()).isPositive();
    }

    @Test
    void badInputIsRefusedWithItsCause() throws IOException {
        String products = file("products.csv", PRODUCTS);
        String plan = file("plan.json", run("solve", products, "--strategy", "rotation", "--json"));
        String[] next = {
            "next",
            products,
            "--schedule",
            plan,
            "--stock",
            file("stock.csv", "product,stock\nA,1\nB,1\nC,1\n"),
            "--set-up-for",
            "A"
        };

        assertThat(refusal(with(next, "--order", "any"))).contains("Choose keep or free");
        assertThat(refusal(with(next, "--days", "0"))).contains("more than 0");
        assertThat(refusal(with(next, "--previous", plan))).contains("--elapsed-days");
        assertThat(refusal(with(next, "--previous", plan, "--elapsed-days", "5")))
                .contains("plan.json: this is no run list");
        assertThat(refusal("solve", products, "--fill-rate", "0.98")).contains("--history", "--variability");
        assertThat(refusal("solve", products, "--fill-rate", "98", "--variability", "1"))
                .contains("Write 98% as 0.98");
    }

    private static String[] with(String[] words, String... more) {
        return Stream.concat(Stream.of(words), Stream.of(more)).toArray(String[]::new);
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String run(String... words) {
        assertThat(exitCode(words)).as("%s", err).isZero();
        return out.toString();
    }

    private String refusal(String... words) {
        assertThat(exitCode(words)).isEqualTo(Main.REFUSED);
        return err.toString();
    }

    private int exitCode(String... words) {
        out = new StringWriter();
        err = new StringWriter();
        return Main.run(new PrintWriter(out), new PrintWriter(err), words);
    }
}
