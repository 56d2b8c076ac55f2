package io.lotwheel.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the words around a field's name, or around a figure, say about its unit: "kg / week", "EUR", "min". Every word
 * must be understood, so that "1000 units", "min/unit" or "per shift" never passes for something else.
 */
final class UnitWords {
    static final String PIECES = "pieces";
    private static final Map<String, Unit> SPANS = new HashMap<>();
    private static final Map<String, Unit> PERIODS = new HashMap<>();
    private static final Map<String, String> MEASURES = new HashMap<>();
    private static final Map<String, String> CURRENCIES = new HashMap<>();
    private static final List<String> ADVERBS =
            Vocabulary.split("hourly, daily, weekly, monthly, quarterly, yearly, annual, annually");
    private static final List<String> FILLERS = Vocabulary.split(
            "in, of, the, and, a, avg, average, mean, std, standard, qty, net, planned, current, actual, cover, us, fraction, hh, mm");
    private static final List<String> EVENTS = Vocabulary.split("setup, run, lot");

    static {
        time(Unit.SECONDS, Unit.PER_SECOND, "s, sec, secs, second, seconds");
        time(Unit.MINUTES, Unit.PER_MINUTE, "min, mins, minute, minutes");
        time(Unit.HOURS, Unit.PER_HOUR, "h, hr, hrs, hour, hours, hourly");
        time(Unit.DAYS, Unit.PER_DAY, "d, day, days, daily, workday, workdays");
        time(Unit.WEEKS, Unit.PER_WEEK, "w, wk, wks, week, weeks, weekly");
        time(Unit.MONTHS, Unit.PER_MONTH, "mo, mth, month, months, monthly");
        Vocabulary.split("quarter, qtr, quarterly").forEach(word -> PERIODS.put(word, Unit.PER_QUARTER));
        Vocabulary.split("y, yr, year, annum, yearly, annual, annually")
                .forEach(word -> PERIODS.put(word, Unit.PER_YEAR));
        Stream.of(
                        PIECES + ", piece, pcs, pc, units, unit, ea, each, items, item, parts, part",
                        "kg, kgs, kilos, kilograms",
                        "g, grams",
                        "t, ton, tons, tonne, tonnes",
                        "lb, lbs",
                        "l, litre, litres, liter, liters",
                        "hl",
                        "gal, gallons",
                        "metres, meters",
                        "cases, case",
                        "pallets, pallet",
                        "boxes, box",
                        "cartons, carton",
                        "bottles, bottle",
                        "bags, bag",
                        "rolls, roll")
                .forEach(words -> synonyms(MEASURES, words));
        Stream.of(
                        "$, usd, dollars, cad, aud, nzd",
                        "€, eur, euro, euros",
                        "£, gbp",
                        "¥, jpy, cny, rmb",
                        "₹, inr, rs",
                        "chf, fr",
                        "kr, sek, nok, dkk",
                        "zł, pln",
                        "kč, czk",
                        "huf",
                        "₽, rub",
                        "₺",
                        "₩, krw",
                        "brl",
                        "mxn",
                        "zar")
                .forEach(words -> synonyms(CURRENCIES, words));
    }

    private @Nullable String span;
    private @Nullable Unit period;
    private @Nullable String measure;
    private @Nullable String perMeasure;
    private @Nullable String currency;
    private boolean percent;
    private boolean calendar;
    private boolean working;
    private boolean perEvent;
    private boolean afterPer;
    private boolean understood = true;

    UnitWords(List<String> words) {
        words.forEach(word -> understood &= take(word));
        understood &= !afterPer;
    }

    private static void time(Unit span, Unit period, String words) {
        for (String word : Vocabulary.split(words)) {
            SPANS.put(word, span);
            PERIODS.put(word, period);
        }
    }

    private static void synonyms(Map<String, String> meanings, String words) {
        Vocabulary.split(words)
                .forEach(word -> meanings.put(word, Vocabulary.split(words).get(0)));
    }

    private boolean take(String word) {
        switch (word) {
            case "per" -> afterPer = true;
            case "%", "percent", "pct" -> percent = true;
            case "calendar" -> calendar = true;
            case "working", "work", "business" -> working = true;
            default -> {
                return FILLERS.contains(word) || takeNoun(word);
            }
        }
        return true;
    }

    private boolean takeNoun(String word) {
        boolean per = afterPer;
        afterPer = false;
        if (PERIODS.containsKey(word)) {
            return (per || perMeasure != null || ADVERBS.contains(word)) ? takePeriod(word) : takeSpan(word);
        }
        if (CURRENCIES.containsKey(word)) {
            currency = CURRENCIES.get(word);
            return !per;
        }
        if (per) {
            perEvent = EVENTS.contains(word);
            perMeasure = MEASURES.get(word);
            return perEvent || perMeasure != null;
        }
        boolean first = measure == null || measure.equals(MEASURES.get(word));
        measure = MEASURES.get(word);
        return first && measure != null;
    }

    private boolean takePeriod(String word) {
        boolean first = period == null || period == PERIODS.get(word);
        period = PERIODS.get(word);
        return first;
    }

    private boolean takeSpan(String word) {
        boolean first = span == null || PERIODS.get(span) == PERIODS.get(word);
        span = word;
        return first;
    }

    boolean understood() {
        return understood;
    }

    /** Whether these words can describe a figure of this field. */
    boolean suit(Field field) {
        boolean timeless = span == null && period == null;
        boolean uncounted = measure == null && perMeasure == null;
        Unit unit = unitOf(field);
        boolean timeFits = timeless
                || (unit != null
                        && field.units().contains(unit)
                        && (span == null || period == null || unit == PERIODS.get(span)));
        boolean money = field.dimension() == Field.Dimension.MONEY || field.dimension() == Field.Dimension.MONEY_FLOW;
        if (!understood
                || (currency != null && !money)
                || percent != (percent && field.dimension() == Field.Dimension.SHARE)) {
            return false;
        }
        return switch (field.dimension()) {
            case TEXT -> timeless && uncounted;
            case QUANTITY, FLOW -> timeFits && perMeasure == null && !perEvent;
            case DURATION -> timeFits && uncounted;
            case MONEY -> timeless && (field == Field.UNIT_COST ? !perEvent : uncounted);
            case MONEY_FLOW -> timeFits && !perEvent;
            case SHARE -> uncounted && (timeless || (field == Field.HOLDING_RATE && perTime() == Unit.PER_YEAR));
        };
    }

    /** The unit that these words give such a figure, or null if they name none. */
    @Nullable
    Unit unitOf(Field field) {
        Unit length = span == null ? null : SPANS.get(span);
        return switch (field.dimension()) {
            case TEXT, MONEY -> null;
            case QUANTITY -> span == null || !span.endsWith("s") || calendar ? null : ofDemand(length);
            case FLOW, MONEY_FLOW -> calendar && perTime() == Unit.PER_DAY ? Unit.PER_CALENDAR_DAY : perTime();
            case DURATION -> calendar && length == Unit.DAYS ? Unit.CALENDAR_DAYS : length;
            case SHARE -> percent ? Unit.PERCENT : null;
        };
    }

    private static @Nullable Unit ofDemand(@Nullable Unit length) {
        if (length == Unit.DAYS) {
            return Unit.DAYS_OF_DEMAND;
        }
        return length == Unit.WEEKS ? Unit.WEEKS_OF_DEMAND : null;
    }

    /** "Demand (week)" is per week, but "Demand (weeks)" is not, and "Rate min" may be a minimum. */
    private @Nullable Unit perTime() {
        return period != null || span == null || span.endsWith("s") || span.equals("min") ? period : PERIODS.get(span);
    }

    boolean saysWorking() {
        return working;
    }

    /** What is counted, such as "kg". A cost "per unit" is per whatever the other columns count. */
    Optional<String> measure() {
        return Optional.ofNullable(measure != null || PIECES.equals(perMeasure) ? measure : perMeasure);
    }

    Optional<String> currency() {
        return Optional.ofNullable(currency);
    }
}
