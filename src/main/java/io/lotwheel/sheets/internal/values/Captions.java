package io.lotwheel.sheets.internal.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the unit in a title, a band or a header that has other words too: "All quantities in thousands of cases". */
public final class Captions {

    private static final Pattern CLAUSES = Pattern.compile("[;\\n]|[,.] ");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]{1,60}[)\\]]");
    private static final List<String> LEADS = Words.split("in, per, thousand, million");
    private static final int LONGEST_UNIT = 6;

    /**
     * One unit that a text names.
     *
     * @param subject the other words of its clause
     */
    public record Caption(List<String> subject, List<String> words) {

        public UnitWords unit() {
            return new UnitWords(words);
        }
    }

    private Captions() {}

    /** At most one for each clause. */
    public static List<Caption> in(String text) {
        return CLAUSES.splitAsStream(text)
                .limit(10)
                .flatMap(clause -> inClause(clause).stream())
                .toList();
    }

    private static Optional<Caption> inClause(String clause) {
        List<String> words = Words.of(clause);
        if (new UnitWords(words).isUnit()) {
            return Optional.of(new Caption(List.of(), words));
        }
        return BRACKETS.matcher(clause)
                .results()
                .map(bracket -> new Caption(Words.of(clause.replace(bracket.group(), " ")), Words.of(bracket.group())))
                .filter(caption -> caption.unit().isUnit())
                .findFirst()
                .or(() -> afterLead(words));
    }

    private static Optional<Caption> afterLead(List<String> words) {
        for (int start = 0; start < words.size(); start++) {
            // "2 million cases" is an amount, not a unit.
            boolean amount = start > 0
                    && words.get(start).length() > "per".length()
                    && words.get(start - 1).matches("\\d{1,3}");
            boolean lead = (LEADS.contains(words.get(start)) && !amount)
                    || (start > 0 && words.get(start - 1).matches("units?|uom|currency|einheit|unite|unidad"));
            for (int end = Math.min(words.size(), start + LONGEST_UNIT); lead && end > start; end--) {
                if (new UnitWords(words.subList(start, end)).isUnit()) {
                    List<String> subject = new ArrayList<>(words);
                    subject.subList(start, end).clear();
                    return Optional.of(new Caption(subject, List.copyOf(words.subList(start, end))));
                }
            }
        }
        return Optional.empty();
    }
}
