package io.lotwheel.cli;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.sheets.StockSheet;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** How things stand on the line: the options of every command that starts from a stock count. */
final class CountOptions {
    @Option(names = "--stock", paramLabel = "FILE", required = true, description = "The stock count.")
    Path stock;

    @Option(
            names = "--set-up-for",
            paramLabel = "PRODUCT",
            required = true,
            description = "What the machine can make with no setup.")
    String setUpFor;

    @Option(names = "--down-days", paramLabel = "D", description = "The machine is down for the first D working days.")
    double downDays;

    Situation situation(Line line, StockSheet.Figures figures) {
        return new Situation(line, figures.stock(), setUpFor, downDays);
    }
}
