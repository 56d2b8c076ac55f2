package io.lotwheel.sheets.internal.values;

import java.util.regex.Pattern;

/** The words by which totals and averages are labelled. They support the arithmetic, and never replace it. */
public final class SummaryLabels {

    private static final String WORD = "(?:(?:grand|sub|sous|overall|zwischen|teil|end|gesamt|eind)[ -]?)?"
            + "(?:totals?|sum|summe|gesamt|insgesamt|ergebnis|result|resultat|resultado|totale|totales|totaal|totalt|totaux|somme|suma|soma|summa|razem|celkem"
            + "|toplam|итого|всего|合計|合计|总计|小計|小计|average|avg|mean|durchschnitt|mittelwert|moyenne|promedio|gemiddelde?|median[ae]?|min|max|minimum|maximum|count|anzahl|ø|σ|∑)(?: generale?)?";
    private static final Pattern PLAIN = Pattern.compile("\\*{1,4}|" + WORD + ":?");
    private static final Pattern WITHIN =
            Pattern.compile("(?sU)\\*{1,4} .*|(?:all|alle|tous|todos) .*|" + WORD + "\\b.*|.* " + WORD + ":?");
    private static final int LONGEST = 100;

    private SummaryLabels() {}

    /** "Total", "Gesamtergebnis", or SAP's "*". */
    public static boolean isPlain(String text) {
        return text.length() <= LONGEST && PLAIN.matcher(Words.folded(text)).matches();
    }

    /** Also "Total sauces", which could be a product's name. */
    public static boolean isWithin(String text) {
        return isPlain(text)
                || (text.length() <= LONGEST
                        && WITHIN.matcher(Words.folded(text)).matches());
    }
}
