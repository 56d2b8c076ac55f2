package io.lotwheel.sheets.internal;

import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.internal.values.TimeSpan;
import io.lotwheel.sheets.internal.values.UnitWords;
import io.lotwheel.sheets.internal.values.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A header that is understood to its last word.
 *
 * @param name the field's name that it holds
 * @param rank lower for a likelier name of the field, and negative for the canonical one
 */
public record Header(Field field, String name, UnitWords unitWords, int rank) {

    public static final String SHELF_LIFE =
            "shelf life, haltbarkeit, mindesthaltbarkeit, duree vie, duree conservation, vida util, houdbaarheid";

    private static final List<String> TIME_FOR_ONE = Words.split(
            "cycle time, takt time, taktzeit, zykluszeit, stuckzeit, temps cycle, tiempo ciclo, cyclustijd");
    private static final List<String> TELLING_WORDS = Words.split(
            "safety, buffer, lot, moq, shelf, interval, service, family, group, pack, target, forbidden, allowed, setup, holding");

    /** The field whose longest name the header holds, if its other words are that field's unit. */
    public static Optional<Header> parse(String text, Schema schema) {
        if (schema.has(Field.ATTRIBUTE) && Field.ATTRIBUTE.isCanonical(text) && text.contains(":")) {
            return Optional.of(new Header(Field.ATTRIBUTE, text, UnitWords.NONE, -1));
        }
        List<String> words = Words.of(text);
        Header best = null;
        int longest = -1;
        for (Field field : schema.fields()) {
            List<List<String>> names = schema.names(field);
            for (List<String> name : names) {
                int at = name.size() > longest ? Collections.indexOfSubList(words, name) : -1;
                if (at < 0 || words.subList(0, at).contains("min")) {
                    continue;
                }
                List<String> rest = new ArrayList<>(words);
                rest.subList(at, at + name.size()).clear();
                var header =
                        of(field, String.join(" ", name), rest, field.isCanonical(text) ? -1 : names.indexOf(name));
                if (header.makesSense()) {
                    best = header;
                    longest = name.size();
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A cycle time in seconds is that of one unit, whether it says so or not. */
    private static Header of(Field field, String name, List<String> rest, int rank) {
        var words = new UnitWords(rest);
        if (TIME_FOR_ONE.contains(name)
                && words.span() != null
                && words.span() != TimeSpan.HOUR
                && !words.perQuantity()) {
            rest.addAll(List.of("per", "unit"));
            words = new UnitWords(rest);
        }
        return new Header(field, name, words, rank);
    }

    /** "Run time per week" is no rate, and a header without a name must at least have a unit. */
    private boolean makesSense() {
        Unit unit = FieldUnits.unitOf(unitWords, field);
        boolean namesTime = field == Field.RATE && (name.endsWith(" time") || TIME_FOR_ONE.contains(name));
        return FieldUnits.suit(unitWords, field)
                && (!name.isEmpty() || standsAlone(unit))
                && (!namesTime || (unit != null && unit.isTimePerUnit()));
    }

    /** "Cases per hour" can only be the rate, and "Cases per month" the demand. "Cases per day" could be either. */
    private boolean standsAlone(@Nullable Unit unit) {
        boolean counts = unitWords.measure() != null;
        return unit != null
                && switch (field) {
                    case RATE ->
                        unit.isTimePerUnit()
                                || (counts
                                        && List.of(Unit.PER_MINUTE, Unit.PER_HOUR, Unit.PER_SHIFT)
                                                .contains(unit));
                    case DEMAND ->
                        counts
                                && List.of(Unit.PER_WEEK, Unit.PER_MONTH, Unit.PER_YEAR)
                                        .contains(unit);
                    default -> true;
                };
    }

    /** The fields of which these words hold a whole name. */
    static List<Field> named(List<String> words, Schema schema) {
        return schema.fields().stream()
                .filter(field -> schema.names(field).stream()
                        .anyMatch(name -> !name.isEmpty() && Collections.indexOfSubList(words, name) >= 0))
                .toList();
    }

    /** The fields of which a header that is not understood has a name, or a telling word of one. */
    static List<Field> resembled(String text, Schema schema) {
        List<String> words = Words.of(text);
        List<Field> named = named(words, schema);
        return schema.fields().stream()
                .filter(field -> named.contains(field)
                        || schema.names(field).stream()
                                .flatMap(List::stream)
                                .anyMatch(word -> words.contains(word) && tells(word, field)))
                .toList();
    }

    private static boolean tells(String word, Field field) {
        boolean shared = (word.equals("setup") && field == Field.FAMILY)
                || (word.equals("lot") && field == Field.PACK_SIZE)
                || List.of(Field.BATCH_SIZE, Field.FILL_RATE, Field.ATTRIBUTE).contains(field)
                || field.qualifies();
        return TELLING_WORDS.contains(word) && !shared;
    }

    /** Null where the header leaves the unit open. A shelf life runs through weekends and nights. */
    public @Nullable Unit unit(WorkingTime time) {
        Unit unit = FieldUnits.unitOf(unitWords, field);
        if (Words.split(SHELF_LIFE).contains(name) && !unitWords.has(UnitWords.Mark.WORKING)) {
            if (unit == Unit.HOURS) {
                return null;
            }
            return unit == Unit.DAYS && time.daysPerWeek() < 7 ? Unit.CALENDAR_DAYS : unit;
        }
        return unit != null ? unit : field.plainUnit();
    }
}
