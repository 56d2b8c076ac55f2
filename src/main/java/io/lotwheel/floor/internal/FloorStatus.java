package io.lotwheel.floor.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.kernel.Coded;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What happens if a line keeps to its runs, projected from its latest count.
 *
 * @param following the wheel, recovery plan or run list that the floor is given, as in "Run list 4"; empty for none
 * @param until the end of the projection
 * @param dated whether the line has a calendar; if not, only the shortages' working days mean anything
 * @param shortages the earliest first
 * @param promisedFillRate 1 for a plan that promises none
 */
public record FloorStatus(
        long lineId,
        Kind kind,
        String following,
        @Nullable Long runListId,
        @Nullable Instant countedAt,
        Instant until,
        boolean dated,
        List<DatedShortage> shortages,
        double promisedFillRate) {
    /** The sentence names no more than these. */
    public static final int SHORTAGES_NAMED = 3;

    /** The most pressing comes first. Only the last is green. */
    public enum Kind implements Coded {
        RUNS_OUT,
        /** The stored plan or list cannot be read or followed. */
        UNKNOWN,
        /** The products have changed so that the count no longer describes them. */
        RECOUNT,
        NO_COUNT,
        /** Nothing runs out on paper, but the count is more than a week old. */
        OLD_COUNT,
        /** Nothing runs out, but the released list ends within a week. */
        LIST_ENDING,
        NO_PLAN,
        /** Some products wait, but no more than the plan's promised fill rate allows. */
        WITHIN_PROMISE,
        COVERED;

        public boolean needsAttention() {
            return compareTo(NO_PLAN) < 0;
        }
    }

    /** With moments as ISO 8601 and plain numbers. */
    @JsonProperty
    public String sentence() {
        return sentence(moment -> moment.truncatedTo(ChronoUnit.SECONDS).toString(), Figures::plain);
    }

    /** The status in words, in the reader's formats. */
    public String sentence(Function<Instant, String> time, DoubleFunction<String> number) {
        String keeping = "If the line keeps to " + following.toLowerCase(Locale.ROOT) + ", ";
        String covered = keeping
                + (shortages.isEmpty()
                        ? "nothing runs out "
                        : "it stays within the promised fill rate of "
                                + Figures.plain(Math.rint(1000 * promisedFillRate) / 10) + "% ")
                + (dated ? "up to " + time.apply(until) : "in the next four weeks");
        String waits = shortages.isEmpty() ? "" : " " + runningOut(time, number);
        return switch (kind) {
            case NO_PLAN -> "The floor has no approved plan to run.";
            case UNKNOWN -> "What the floor runs cannot be worked out. Its Floor page says why.";
            case NO_COUNT ->
                "There is no stock count, so nobody knows whether " + following.toLowerCase(Locale.ROOT)
                        + " keeps every product in stock.";
            case RECOUNT ->
                "The products have changed since the last count. Count again to see whether anything runs out.";
            case RUNS_OUT -> keeping + runningOut(time, number);
            case OLD_COUNT -> covered + ". But the count is more than a week old: count again." + waits;
            case LIST_ENDING -> covered + ", when the list ends. Release the next one." + waits;
            case WITHIN_PROMISE, COVERED -> covered + "." + waits;
        };
    }

    private String runningOut(Function<Instant, String> time, DoubleFunction<String> number) {
        int more = shortages.size() - SHORTAGES_NAMED;
        return shortages.stream()
                .limit(SHORTAGES_NAMED)
                .map(shortage -> shortage.label() + when(shortage, time) + ", "
                        + (number.apply(shortage.quantity()) + " " + shortage.unit()).strip() + " short")
                .collect(Collectors.joining(
                        "; ",
                        shortages.size() == 1 ? "1 product runs out: " : shortages.size() + " products run out: ",
                        more > 0 ? "; and " + more + " more." : "."));
    }

    private String when(DatedShortage shortage, Function<Instant, String> time) {
        if (shortage.day() <= 0) {
            return " already";
        }
        return dated
                ? " on " + time.apply(shortage.at())
                : " on working day " + (long) Math.ceil(shortage.day() - 1e-9);
    }
}
