package io.lotwheel.bench;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Markdown, printed as it is measured. */
public final class Report {
    private final PrintStream out;

    Report(PrintStream out) {
        this.out = out;
    }

    void heading(String title) {
        paragraph("## " + title);
    }

    public void paragraph(String text) {
        out.println();
        out.println(text);
    }

    /** Starts a table, to which {@link #row} adds. */
    public void table(String... columns) {
        out.println();
        row((Object[]) columns);
        out.println("|" + "---|".repeat(columns.length));
    }

    public void row(Object... cells) {
        out.println(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** A number with thousands separators and this many decimals. */
    public static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** A share with two decimals: 0.0142 is "1.42%". */
    public static String percent(double share) {
        return number(100 * share, 2) + "%";
    }

    /** Seconds, or milliseconds below one second. */
    public static String duration(double seconds) {
        return seconds < 1 ? number(1000 * seconds, 1) + " ms" : number(seconds, 2) + " s";
    }

    /** The median of repeated timings, and their range. */
    public static String durations(double[] seconds) {
        return duration(quantile(seconds, 0.5)) + " (" + duration(quantile(seconds, 0)) + " to "
                + duration(quantile(seconds, 1)) + ")";
    }

    /** The value below which this share of the values lie, by nearest rank: 0.5 gives the median. */
    public static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
    }
}
