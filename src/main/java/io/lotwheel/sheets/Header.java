package io.lotwheel.sheets;

import io.lotwheel.kernel.WorkingTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A header that is understood to its last word.
 *
 * @param rank lower for a likelier name of the field
 */
record Header(Field field, UnitWords unitWords, int rank, boolean shelfLife) {
    private static final List<String> TELLING_WORDS = Vocabulary.split(
            "safety, buffer, lot, moq, shelf, interval, service, family, group, pack, target, forbidden, allowed, setup, holding");

    /** The field whose longest name the header holds, if its other words are that field's unit. */
    static Optional<Header> parse(String text, SheetKind kind) {
        List<String> words = Vocabulary.words(text);
        Header best = null;
        int longest = 0;
        for (Field field : kind.fields()) {
            List<List<String>> names = Vocabulary.names(field, kind);
            for (List<String> name : names) {
                int at = name.size() > longest ? Collections.indexOfSubList(words, name) : -1;
                if (at < 0 || words.subList(0, at).contains("min")) {
                    continue;
                }
                List<String> rest = new ArrayList<>(words);
                rest.subList(at, at + name.size()).clear();
                var unitWords = new UnitWords(rest);
                if (unitWords.suit(field)) {
                    best = new Header(
                            field,
                            unitWords,
                            field.isCanonical(text) ? -1 : names.indexOf(name),
                            name.contains("shelf"));
                    longest = name.size();
                }
            }
        }
        return Optional.ofNullable(best).or(() -> bareDuration(words, kind));
    }

    /** Among changeovers, "Minutes" alone is the setup time. */
    private static Optional<Header> bareDuration(List<String> words, SheetKind kind) {
        var unitWords = new UnitWords(words);
        return kind == SheetKind.CHANGEOVERS
                        && unitWords.suit(Field.SETUP_TIME)
                        && unitWords.unitOf(Field.SETUP_TIME) != null
                ? Optional.of(new Header(Field.SETUP_TIME, unitWords, 0, false))
                : Optional.empty();
    }

    /** The fields of which a header that is not understood has a name, or a telling word of one. */
    static List<Field> resembled(String text, SheetKind kind) {
        List<String> words = Vocabulary.words(text);
        return kind.fields().stream()
                .filter(field -> Vocabulary.names(field, kind).stream()
                        .anyMatch(name -> Collections.indexOfSubList(words, name) >= 0
                                || name.stream().anyMatch(word -> tells(word, field) && words.contains(word))))
                .toList();
    }

    private static boolean tells(String word, Field field) {
        boolean shared =
                (word.equals("setup") && field == Field.FAMILY) || (word.equals("lot") && field == Field.PACK_SIZE);
        return TELLING_WORDS.contains(word) && !shared;
    }

    static String normalised(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z}\\p{Cc}\\p{Cs}]+", " ")
                .strip();
    }

    /** Null where the header leaves the unit open. A shelf life in plain days or hours may well run through weekends. */
    @Nullable
    Unit unit(WorkingTime time) {
        Unit unit = unitWords.unitOf(field);
        boolean open = unit == Unit.HOURS || (unit == Unit.DAYS && time.daysPerWeek() < 7);
        if (shelfLife && open && !unitWords.saysWorking()) {
            return null;
        }
        return unit != null ? unit : field.plainUnit();
    }
}
