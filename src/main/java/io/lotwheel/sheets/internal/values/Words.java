package io.lotwheel.sheets.internal.values;

import io.lotwheel.sheets.internal.report.Phrases;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a header into words in one spelling: lower case, without accents, and with units in English. */
public final class Words {

    private static final int LONGEST_TEXT = 200;
    private static final Map<String, List<String>> SPELLINGS = new HashMap<>();
    private static final Pattern WORD = Pattern.compile("m3|m2|\\p{L}+|\\p{N}+|[%/#\\p{Sc}]");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern KRONOR = Pattern.compile("\\bSEK\\b");
    private static final Pattern ACCENT = Pattern.compile("\\p{Mn}");
    private static final Pattern SPLIT_SETUP = Pattern.compile("(set|change)[ _-](up|over)");
    private static final Pattern SHORT_SETUP = Pattern.compile("\\bc/o\\b");
    private static final Pattern PER_ANNUM = Pattern.compile("\\bp\\.? ?a\\b");
    private static final Pattern ELISION = Pattern.compile("\\b[dl]['’](?=\\p{L})");
    private static final Pattern GROUPED = Pattern.compile("(?<!\\d)1[,.' ]000(?![,.']?\\d)");
    private static final Pattern THOUSANDS = Pattern.compile(
            "(?<![\\d,.'’])['’]?000['’]?s?(?!\\d)|(?:\\bx|[×*]|\\bin) ?1000s?(?!\\d)|(?<!\\d)1000['’]?s\\b|(?<=[(\\[])1000(?=[)\\]])");

    /** "Std" is an hour in German and a standard in English. */
    private static final Pattern GERMAN_HOURS =
            Pattern.compile("((?:zeit|dauer|/|pro|je|^)[ (\\[]*(?:in )?)std\\b(?=\\.?\\s*(?:[)\\]/]|$))");

    private static final Pattern COMPOUND = Pattern.compile(
            "(stunden|tages|wochen|monats|quartals|jahres|schicht|uur|dag|week|maand|jaar)(bedarf|absatz|verbrauch|leistung|menge|vraag|afzet|verbruik|capaciteit|productie)");

    /** Between two words these only join them: "temps de changement". */
    private static final List<String> JOINERS = split("de, du, des, del, la, le, el, der, het");

    static {
        spell("per", "/, pro, je, par, por");
        spell("no", "#, nr, num, number, nummer, numero");
        spell("setup", "setups, changeover, changeovers");
        spell("cost", "costs, kosten, cout, couts, coste, costes, costo, costos");
        spell("min", "minimum, minimal, smallest, minimale, minimo, minima, mini");
        spell("max", "maximum, maximal, largest, longest, maximale, maximo, maxima, maxi");
        spell("lot", "batch, lotsize, lote");
        spell("holding", "carrying, storage");
        spell("product", "products, prod");
        spell(
                "qty",
                "quantity, quantities, menge, mengen, quantite, quantites, qte, cantidad, cantidades, aantal, hoeveelheid");
        spell("in", "en");
        spell("seconds", "sek, sekunde, sekunden, seconde, secondes, seconden, seg, segundo, segundos");
        spell("minutes", "minuten, minutos, mn");
        spell("minute", "minuut, minuto");
        spell("hour", "stunde, heure, hora, uur");
        spell("hours", "stunden, heures, horas, uren");
        spell("hourly", "horaire, horaria, stundlich");
        spell("shift", "schicht, equipe, poste, turno, ploeg, dienst");
        spell("day", "tag, jour, j, dia, dag");
        spell("days", "tage, tagen, jours, dias, dagen");
        spell(
                "daily",
                "tages, taglich, journaliere, journalier, quotidienne, diaria, diario, diarias, dagelijks, dagelijkse");
        spell("working day", "arbeitstag, werkdag");
        spell("working days", "arbeitstage, werkdagen");
        spell("calendar days", "kalendertage, kalenderdagen");
        spell("week", "woche, semaine, sem, semana");
        spell("weeks", "wochen, semaines, semanas, weken");
        spell("weekly", "wochentlich, hebdomadaire, hebdomadaires, hebdo, semanal, semanales, wekelijks, wekelijkse");
        spell("month", "monat, mois, mes, maand");
        spell("months", "monate, meses, maanden");
        spell(
                "monthly",
                "monats, monatlich, mensuel, mensuelle, mensuelles, mensual, mensuales, maandelijks, maandelijkse");
        spell("quarter", "quartal, quartals, trimestre, kwartaal");
        spell("year", "jahr, an, annee, ano, jaar");
        spell("yearly", "jahres, jahrlich, annuel, annuelle, annuelles, anual, anuales, jaarlijks, jaarlijkse");
        spell("thousand", "thousands, k, tsd, tausend, mille, milliers, miles, duizend, duizenden, duizendtallen");
        spell("million", "millions, mio, mln, millionen, millones, miljoen");
        spell("dozen", "dozens, doz, dz, dutzend, douzaines, docenas");
        spell("rate", "rates");
        spell("stock", "stocks");
        spell("lakh", "lakhs");
        spell("crore", "crores");
        spell("cent", "cents, pence, centimes, centimos");

        spell("thousand eur", "teur, keur");
        spell("thousand usd", "kusd");
        spell("thousand pcs", "kpcs, tstk");
        spell("units per hour", "uph");
        spell("units per minute", "upm");
        spell("bottles per hour", "bph");
        spell("bottles per minute", "bpm");
        spell("t per hour", "tph");
    }

    private Words() {}

    private static void spell(String words, String others) {
        List<String> spelling = List.of(words.split(" ", -1));
        split(others).forEach(other -> SPELLINGS.put(other, spelling));
    }

    /** The items of a list that the source writes as one string. */
    public static List<String> split(String commaSeparated) {
        List<String> items = new ArrayList<>();
        for (String item : commaSeparated.split(",", -1)) {
            items.add(item.strip());
        }
        return List.copyOf(items);
    }

    /** "Set-up Time/hrs" gives setup, time, per, hrs, and "Monatsbedarf" gives bedarf, per, monthly. */
    public static List<String> of(String text) {
        // In small letters, SEK is a German second.
        String cased = KRONOR.matcher(Phrases.shortened(text, LONGEST_TEXT)).replaceAll("kronor");
        String plain = folded(CAMEL_CASE.matcher(cased).replaceAll(" "));
        plain = SPLIT_SETUP.matcher(plain).replaceAll("$1$2");
        plain = SHORT_SETUP.matcher(plain).replaceAll("setup");
        plain = PER_ANNUM.matcher(plain).replaceAll("per year");
        plain = ELISION.matcher(plain).replaceAll("");
        if (plain.contains("std")) {
            plain = GERMAN_HOURS.matcher(plain).replaceAll("$1 hour");
        }
        if (plain.contains("000")) {
            plain = THOUSANDS.matcher(GROUPED.matcher(plain).replaceAll("1000")).replaceAll(" thousand ");
        }
        List<String> found = WORD.matcher(COMPOUND.matcher(plain).replaceAll("$2 per $1"))
                .results()
                .map(MatchResult::group)
                .toList();
        List<String> words = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            String word = found.get(i);
            if (i == 0 || i == found.size() - 1 || !JOINERS.contains(word)) {
                words.addAll(SPELLINGS.getOrDefault(word, List.of(word)));
            }
        }
        return words;
    }

    /** In lower case and without accents. */
    public static String folded(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return ACCENT.matcher(lower).replaceAll("").replace("ß", "ss");
    }

    /** A header as options name it: in lower case, with one kind of space. */
    public static String normalised(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z}\\p{Cc}\\p{Cs}]+", " ")
                .strip();
    }

    /** The same for texts that look the same: one kind of space, and accents composed in one way. */
    public static String asSeen(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
    }
}
