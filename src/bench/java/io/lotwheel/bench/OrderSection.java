package io.lotwheel.bench;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.Solver;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.engine.search.Budget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The rotation's order on TSPLIB's asymmetric matrices, whose best tours are proven. The files are not shipped. */
final class OrderSection implements Section {
    private static final String FOLDER = "TSPLIB";
    private static final String MATRIX_BEGINS = "EDGE_WEIGHT_SECTION";

    private record Matrix(String name, int best) {}

    private static final List<Matrix> MATRICES = List.of(
            new Matrix("br17", 39),
            new Matrix("ftv33", 1286),
            new Matrix("ry48p", 14422),
            new Matrix("ftv70", 1950),
            new Matrix("ftv170", 2755));

    @Override
    public String name() {
        return "orders";
    }

    @Override
    public String title() {
        return "The order of a rotation";
    }

    @Override
    public void run(Report report, boolean quick) throws IOException {
        String folder = System.getenv(FOLDER);
        if (folder == null) {
            report.paragraph("Not run: set " + FOLDER + " to a folder with TSPLIB's .atsp files.");
            return;
        }
        int seeds = quick ? 1 : 5;
        report.paragraph("TSPLIB's matrices as changeover costs, with " + seeds + " seeds and a limit of 10 s.");
        report.table("Matrix", "Proven best order", "Seeds that reach it", "Time");
        for (Matrix matrix : MATRICES) {
            Line line = read(Path.of(folder, matrix.name() + ".atsp"));
            List<Timed<Solution>> solved = IntStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> Timed.of(() -> Solver.solve(
                            line,
                            StrategyName.ROTATION,
                            SolveOptions.NONE,
                            Budget.ofTime(Duration.ofSeconds(10)).withSeed(seed))))
                    .toList();
            long reached = solved.stream()
                    .map(Timed::value)
                    .filter(plan ->
                            plan.cost().setupCostPerDay() * plan.schedule().cycleDays() < matrix.best() + 0.5)
                    .count();
            report.row(
                    matrix.name(),
                    Report.number(matrix.best(), 0),
                    reached + " of " + seeds,
                    Report.durations(solved.stream().mapToDouble(Timed::seconds).toArray()));
        }
    }

    private static Line read(Path file) throws IOException {
        String text = Files.readString(file);
        String[] costs = text.substring(text.indexOf(MATRIX_BEGINS) + MATRIX_BEGINS.length())
                .replace("EOF", "")
                .strip()
                .split("\\s+", -1);
        int size = (int) Math.round(Math.sqrt(costs.length));
        List<Changeover> changeovers = new ArrayList<>();
        for (int cell = 0; cell < costs.length; cell++) {
            if (cell / size != cell % size) {
                changeovers.add(new Changeover(
                        "P" + cell / size, "P" + cell % size, new Setup(0, Double.parseDouble(costs[cell]))));
            }
        }
        return new Line(
                IntStream.range(0, size)
                        .mapToObj(i -> Product.of("P" + i, 10, 20.0 * size, 0, 50, 0.01))
                        .toList(),
                changeovers);
    }
}
