package io.lotwheel.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;

/** How long the command line takes on a small line, where nearly all of the time is its start. */
final class StartSection implements Section {
    private static final List<String> COMMAND = List.of("bin/lotwheel", "solve", "examples/bomberger.csv");

    @Override
    public String name() {
        return "start";
    }

    @Override
    public String title() {
        return "The command line's start";
    }

    @Override
    public void run(Report report, boolean quick) throws IOException, InterruptedException {
        int repeats = quick ? 1 : 7;
        seconds(List.of());
        report.paragraph("`" + String.join(" ", COMMAND) + "`, " + repeats + " times each, once it is built.");
        report.table("Strategy", "Time");
        for (List<String> options : List.of(List.<String>of(), List.of("--strategy", "power-of-primes"))) {
            double[] seconds = new double[repeats];
            for (int i = 0; i < repeats; i++) {
                seconds[i] = seconds(options);
            }
            report.row(options.isEmpty() ? "Chosen by the rules" : "Named", Report.durations(seconds));
        }
    }

    private static double seconds(List<String> options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(COMMAND);
        command.addAll(options);
        long startedAt = System.nanoTime();
        int code = new ProcessBuilder(command)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start()
                .waitFor();
        if (code != 0) {
            throw new IllegalStateException(command + " ended with " + code);
        }
        return Timed.secondsSince(startedAt);
    }
}
