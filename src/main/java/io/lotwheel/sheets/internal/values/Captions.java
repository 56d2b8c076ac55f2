package io.lotwheel.sheets.internal.values;

import io.lotwheel.sheets.internal.report.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the unit in a title, a band or a header that has other words too: "All quantities in thousands of cases". */
public final class Captions {

    private static final Pattern CLAUSES = Pattern.compile("[;|\\n]|\\. | [-–] | / (?=\\p{L}+:)");
    private static final Pattern JOINED = Pattern.compile("(?i), | (and|und|et|y|&) ");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]{1,60}[)\\]]");
    private static final List<String> LEADS = Words.split("in, per, thousand, million");
    private static final int LONGEST_UNIT = 6;
    private static final int LONGEST_TEXT = 500;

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

    /** At most one for each clause. In "Demand and rate in kg", the first part is one more subject of the second. */
    public static List<Caption> in(String text) {
        List<Caption> captions = new ArrayList<>();
        for (String clause : CLAUSES.split(Phrases.shortened(text, LONGEST_TEXT), -1)) {
            String waiting = "";
            for (String part : JOINED.split(clause, -1)) {
                Optional<Caption> caption = inClause((waiting + part).replace(": ", " in "));
                caption.ifPresent(captions::add);
                waiting = caption.isPresent() ? "" : waiting + part + " ";
            }
        }
        return captions;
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
