package io.lotwheel.cli;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.rules.RuleBase;
import io.lotwheel.rules.RuleBook;
import io.lotwheel.rules.Thresholds;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that searches. */
final class SearchOptions {
    @Option(names = "--changeovers", paramLabel = "FILE", description = "Setups that depend on the product before.")
    @Nullable
    Path changeovers;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            defaultValue = "10",
            description = "How long to search (default: ${DEFAULT-VALUE}, and 20 to 110 for a fill rate).")
    double timeLimitSeconds;

    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "The seed of random choices (default: ${DEFAULT-VALUE}).")
    long seed;

    @Option(
            names = "--rules",
            paramLabel = "DIR",
            defaultValue = "${env:LOTWHEEL_RULES_FOLDER}",
            description = "A folder of your own rule files.")
    @Nullable
    Path rulesFolder;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    /** Compiles the rules, which takes a moment. The thresholds are the standard ones: no database is read. */
    RuleBook rules() {
        return RuleBase.load(Optional.ofNullable(rulesFolder)).with(Thresholds.STANDARD);
    }

    /** Starts the clock. */
    Budget budget() {
        if (!Double.isFinite(timeLimitSeconds) || timeLimitSeconds < 0) {
            throw Refusal.badInput(
                    "--time-limit must be zero or more seconds, but is " + Figures.plain(timeLimitSeconds) + ".");
        }
        return Budget.ofTime(Duration.ofNanos((long) (timeLimitSeconds * 1e9))).withSeed(seed);
    }
}
