package io.lotwheel.sheets.internal.values;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A length of time by which people count. */
public enum TimeSpan {
    SECOND("s, sec, secs, second, seconds"),
    MINUTE("min, mins, minute, minutes"),
    HOUR("h, hr, hrs, hour, hours, hourly"),
    SHIFT("shift, shifts"),
    DAY("d, day, days, daily, workday, workdays"),
    WEEK("w, wk, wks, week, weeks, weekly"),
    MONTH("mo, mth, mths, month, months, monthly"),
    QUARTER("quarter, qtr, quarterly"),
    YEAR("y, yr, year, annum, yearly, annual, annually");

    private static final Map<String, TimeSpan> BY_WORD = new HashMap<>();

    static {
        for (TimeSpan span : values()) {
            Words.split(span.words).forEach(word -> BY_WORD.put(word, span));
        }
    }

    private final String words;

    TimeSpan(String words) {
        this.words = words;
    }

    static @Nullable TimeSpan of(String word) {
        return BY_WORD.get(word);
    }
}
