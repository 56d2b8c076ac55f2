package io.lotwheel.sheets.internal.values;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A currency as a file names it.
 *
 * @param codes those that it can mean: several for a sign such as $
 */
public record Money(String name, Set<String> codes) {

    private static final Map<String, Money> BY_WORD = new HashMap<>();

    static {
        for (String code : Words.split(
                "usd, cad, aud, nzd, sgd, hkd, twd, mxn, ars, clp, cop, brl, eur, gbp, jpy, cny, inr, pkr, chf, sek,"
                        + " nok, dkk, isk, pln, czk, huf, ron, bgn, rub, uah, try, krw, zar, aed, sar, ils, egp, thb, myr, idr, php, vnd, ngn, kes")) {
            define(code.toUpperCase(Locale.ROOT), code, code);
        }
        define("$", "usd, cad, aud, nzd, sgd, hkd, twd, mxn, ars, clp, cop", "$, dollar, dollars");
        define("¥", "jpy, cny", "¥");
        define("kr", "sek, nok, dkk, isk", "kr");
        define("Rs", "inr, pkr", "rs");
        define("EUR", "eur", "€, euro, euros");
        define("GBP", "gbp", "£");
        define("JPY", "jpy", "yen");
        define("CNY", "cny", "rmb, yuan");
        define("INR", "inr", "₹");
        define("SEK", "sek", "kronor");
        define("CHF", "chf", "fr, sfr");
        define("PLN", "pln", "zł");
        define("CZK", "czk", "kc");
        define("RUB", "rub", "₽");
        define("TRY", "try", "₺");
        define("KRW", "krw", "₩");
    }

    private static void define(String name, String codes, String words) {
        var money = new Money(name, Set.copyOf(Words.split(codes)));
        Words.split(words).forEach(word -> BY_WORD.put(word, money));
    }

    static @Nullable Money of(String word) {
        return BY_WORD.get(word);
    }

    /** The dollar that the letters before a $ name, as in US$ and C$. */
    static @Nullable Money dollar(String letters) {
        return switch (letters) {
            case "us" -> of("usd");
            case "c", "ca", "can", "cdn" -> of("cad");
            case "a", "au" -> of("aud");
            case "nz" -> of("nzd");
            case "hk" -> of("hkd");
            case "mx" -> of("mxn");
            case "r" -> of("brl");
            default -> null;
        };
    }

    /** What a column of currencies holds. A name that is not known is a currency of its own. */
    public static Money named(String text) {
        return UnitWords.of(text).currency().orElseGet(() -> new Money(text, Set.of(Words.folded(text))));
    }

    /** The currency that both can mean, if there is one. */
    public Optional<Money> agreedWith(Money other) {
        return Collections.disjoint(codes, other.codes)
                ? Optional.empty()
                : Optional.of(other.codes.size() < codes.size() ? other : this);
    }
}
