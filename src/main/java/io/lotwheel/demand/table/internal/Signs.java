package io.lotwheel.demand.table.internal;

import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.Findings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Which sign a sale has. A ledger writes issues as negative, an order book as positive, and a return has the other sign. */
final class Signs {
    private static final String POSITIVE = "positive";
    private static final String NEGATIVE = "negative";

    /** Returns beyond this share of the sales look like a ledger's receipts. */
    private static final double MOST_RETURNS = 0.4;

    private static final int REMEMBERED = 4093;

    private final boolean stated;
    private final boolean negative;
    private final boolean oneSided;
    private final double[] recent = new double[REMEMBERED];
    private long positives;
    private long negatives;
    private double positiveSum;
    private double negativeSum;

    /** Of negative quantities that equal a recent positive one, as a cancellation does. */
    private double cancelled;

    /** @param option the user's answer, or what an earlier pass found */
    Signs(Optional<String> option) {
        stated = option.isPresent();
        negative = option.orElse(POSITIVE).startsWith(NEGATIVE);
        oneSided = option.orElse(POSITIVE).endsWith("-only");
    }

    /** Positive for a sale, and negative for a return. */
    double apply(double value) {
        int slot = Math.floorMod(Double.hashCode(Math.abs(value)), REMEMBERED);
        if (value > 0) {
            recent[slot] = value;
            positives++;
            positiveSum += value;
        } else if (value < 0) {
            negatives++;
            negativeSum -= value;
            if (recent[slot] == -value) {
                cancelled -= value;
                recent[slot] = 0;
            }
        }
        double signed = negative ? -value : value;
        return oneSided ? Math.max(0, signed) : signed;
    }

    /** @param sorted whether the rows are known to hold nothing but sales and returns */
    Optional<String> correction(boolean sorted) {
        return !stated && negativeSum > positiveSum && negatives > positives && (sorted || positives == 0)
                ? Optional.of(NEGATIVE)
                : Optional.empty();
    }

    void conclude(Findings findings, Subject subject, boolean sorted) {
        boolean doubtful = sorted
                ? negativeSum > positiveSum && negatives > positives
                : negatives > positives || negativeSum - cancelled > MOST_RETURNS * (positiveSum - cancelled);
        if (!stated && doubtful) {
            findings.ask(new Question(
                    String.format(
                            Locale.ROOT,
                            "The file has %,d positive and %,d negative quantities. Which are the %s?",
                            positives,
                            negatives,
                            subject.label()),
                    List.of(
                            choice("negative-only", "the negative ones; leave out the positive"),
                            choice(NEGATIVE, "the negative ones; the positive are returns"),
                            choice(POSITIVE, "the positive ones; the negative are returns"),
                            choice("positive-only", "the positive ones; leave out the negative"))));
        } else if (negative) {
            findings.note("Negative quantities are read as the " + subject.label() + ", and positive ones "
                    + (oneSided ? "are left out." : "as returns."));
        }
    }

    private static Question.Choice choice(String value, String label) {
        return new Question.Choice(ReadOption.SIGN, value, label);
    }
}
