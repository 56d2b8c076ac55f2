package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.kernel.Coded;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** How much time one figure covers. */
public enum Period implements Coded {
    DAY("day daily tag jour dia dag"),
    WEEK("week weekly wk w cw kw woche kalenderwoche semaine sem semana"),
    MONTH("month monthly mth mo monat monatsbedarf mois mensuelle mes mensual maand");

    private final String words;

    Period(String words) {
        this.words = " " + words + " ";
    }

    /** The period that one of these words names. */
    static Optional<Period> among(List<String> others) {
        for (Period period : values()) {
            if (others.stream().anyMatch(word -> period.words.contains(" " + word + " "))) {
                return Optional.of(period);
            }
        }
        return Optional.empty();
    }

    /** @param ends whether the date is a week's last day, not its first */
    DateRange around(LocalDate date, boolean ends) {
        return switch (this) {
            case DAY -> DateRange.of(date, 1);
            case WEEK -> DateRange.of(ends ? date.minusDays(6) : date, 7);
            case MONTH -> DateRange.of(date.withDayOfMonth(1), date.lengthOfMonth());
        };
    }
}
