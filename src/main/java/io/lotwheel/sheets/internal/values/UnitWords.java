package io.lotwheel.sheets.internal.values;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the words around a field's name, or around a figure, say about its unit: "kg / week", "EUR per 100", "min". Every
 * word must be understood, so that nothing which bears on the figure is passed over.
 */
public final class UnitWords {

    private static final List<String> ADVERBS =
            Words.split("hourly, daily, weekly, monthly, quarterly, yearly, annual, annually");
    private static final List<String> FILLERS = Words.split(
            "in, of, the, and, a, avg, average, mean, std, standard, qty, net, planned, current, actual, cover, us, fraction, metric,"
                    + " nominal, rated, moyen, moyenne, nominale, medio, media, promedio, gemiddeld, gemiddelde, aktuell, aktueller, actuel, huidige");
    private static final List<String> EVENTS = Words.split("setup, run, lot");
    private static final List<String> COUNTS = Words.split("10, 100, 1000, 10000");

    private static final Map<String, Double> MULTIPLES = Map.of(
            "cent",
            0.01,
            "dozen",
            12.0,
            "hundred",
            1e2,
            "hundreds",
            1e2,
            "thousand",
            1e3,
            "lakh",
            1e5,
            "million",
            1e6,
            "crore",
            1e7);

    public static final UnitWords NONE = new UnitWords(List.of());

    /** Words that say how to take the others. */
    public enum Mark {
        PERCENT,
        CALENDAR,
        WORKING,
        PER_EVENT,
        /** "hh:mm" or a bare "m", which mean a time only where nothing else could be meant. */
        CLOCK,
        /** "Weeks" and "min" are lengths of time, where "week" can also stand for "per week". */
        LENGTH_ONLY
    }

    private final Set<Mark> marks = EnumSet.noneOf(Mark.class);
    private @Nullable TimeSpan span;
    private @Nullable TimeSpan period;
    private @Nullable Measure measure;
    private @Nullable Measure perMeasure;
    private @Nullable Money currency;
    private @Nullable Double scale;
    private @Nullable Double perCount;
    private boolean afterPer;
    private boolean understood = true;

    public UnitWords(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String next = i + 1 < words.size() ? words.get(i + 1) : "";
            Money dollar = next.equals("$") ? Money.dollar(words.get(i)) : null;
            understood &= dollar != null ? takeCurrency(dollar) : take(words.get(i), next);
        }
        understood &= !afterPer;
    }

    public static UnitWords of(String text) {
        return text.isEmpty() ? NONE : new UnitWords(Words.of(text));
    }

    /** The words for a measure that may have a name of the plant's own. */
    public static UnitWords counting(Measure measure) {
        var words = new UnitWords(List.of());
        words.measure = measure;
        return words;
    }

    public static UnitWords pricing(Money currency) {
        var words = new UnitWords(List.of());
        words.currency = currency;
        return words;
    }

    private boolean take(String word, String next) {
        switch (word) {
            case "per" -> afterPer = true;
            case "%", "percent", "pct", "prozent" -> marks.add(Mark.PERCENT);
            case "calendar", "calendaires", "naturales" -> marks.add(Mark.CALENDAR);
            case "working", "work", "business", "ouvres", "ouvre", "laborables", "laborable" -> marks.add(Mark.WORKING);
            case "hh", "mm", "ss" -> marks.add(Mark.CLOCK);
            case "m" -> {
                marks.add(Mark.CLOCK);
                return !afterPer && (span != null || takeSpan(TimeSpan.MINUTE, "min"));
            }
            case "ones" -> scale = 1.0;
            default -> {
                if (word.equals("cent") && afterPer) {
                    afterPer = false;
                    marks.add(Mark.PERCENT);
                    return true;
                }
                if (MULTIPLES.containsKey(word)) {
                    return takeCount(MULTIPLES.get(word), next);
                }
                // A number alone may be a plant or a year: "Stock 1000".
                return COUNTS.contains(word)
                        ? (afterPer || !next.isEmpty()) && takeCount(Double.parseDouble(word), next)
                        : FILLERS.contains(word) || takeNoun(word);
            }
        }
        return true;
    }

    private boolean takeCount(double count, String next) {
        if (!afterPer) {
            boolean first = scale == null;
            scale = count;
            return first;
        }
        boolean first = perCount == null;
        perCount = count;
        afterPer = Measure.of(next) != null;
        return first && TimeSpan.of(next) == null;
    }

    private boolean takeNoun(String word) {
        boolean per = afterPer;
        afterPer = false;
        TimeSpan time = TimeSpan.of(word);
        if (time != null) {
            return (per || perMeasure != null || ADVERBS.contains(word)) ? takePeriod(time) : takeSpan(time, word);
        }
        Money money = Money.of(word);
        if (money != null) {
            return takeCurrency(money) && !per;
        }
        Measure counted = Measure.of(word);
        if (per && EVENTS.contains(word)) {
            marks.add(Mark.PER_EVENT);
            return true;
        }
        Measure earlier = per ? perMeasure : measure;
        if (per) {
            perMeasure = counted;
        } else {
            measure = counted;
        }
        return counted != null && (earlier == null || earlier.equals(counted));
    }

    private boolean takeCurrency(Money money) {
        Optional<Money> agreed = currency == null ? Optional.of(money) : currency.agreedWith(money);
        currency = agreed.orElse(money);
        return agreed.isPresent();
    }

    private boolean takePeriod(TimeSpan time) {
        boolean first = period == null || period == time;
        period = time;
        return first;
    }

    private boolean takeSpan(TimeSpan time, String word) {
        boolean first = span == null || span == time;
        span = time;
        if (word.endsWith("s") || word.equals("min")) {
            marks.add(Mark.LENGTH_ONLY);
        }
        return first;
    }

    public boolean understood() {
        return understood;
    }

    /** Whether they are understood, and say something. */
    public boolean isUnit() {
        return understood
                && (namesTime()
                        || counted().isPresent()
                        || currency != null
                        || scaled()
                        || has(Mark.PERCENT)
                        || has(Mark.CLOCK));
    }

    public boolean has(Mark mark) {
        return marks.contains(mark);
    }

    public boolean namesTime() {
        return span != null || period != null;
    }

    /** The "min" of "min per unit". */
    public @Nullable TimeSpan span() {
        return span;
    }

    /** The "week" of "kg per week". */
    public @Nullable TimeSpan period() {
        return period;
    }

    /** The "kg" of "kg per week". */
    public @Nullable Measure measure() {
        return measure;
    }

    /** Whether the figure is for each of something, as in "per kg" or "per 100". */
    public boolean perQuantity() {
        return perMeasure != null || perCount != null;
    }

    /** What is counted or priced. A cost "per unit" is per whatever the other columns count. */
    public Optional<Measure> counted() {
        return Optional.ofNullable(measure != null || Measure.PIECES.equals(perMeasure) ? measure : perMeasure);
    }

    public Optional<Money> currency() {
        return Optional.ofNullable(currency);
    }

    public boolean scaled() {
        return scale != null || perCount != null;
    }

    /** 1,000 for "in thousands". */
    public OptionalDouble scale() {
        return scale == null ? OptionalDouble.empty() : OptionalDouble.of(scale);
    }

    /** 100 for "per 100". */
    public OptionalDouble perCount() {
        return perCount == null ? OptionalDouble.empty() : OptionalDouble.of(perCount);
    }
}
