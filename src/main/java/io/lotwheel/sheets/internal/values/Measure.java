package io.lotwheel.sheets.internal.values;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a quantity counts.
 *
 * @param kind "mass" or "volume" for measures that convert into each other, and otherwise the name
 * @param size in kilograms or litres
 */
public record Measure(String name, String kind, double size) {

    private static final String MASS = "mass";
    private static final String VOLUME = "volume";
    private static final Map<String, Measure> BY_WORD = new HashMap<>();

    /** Where a file mixes measures of one kind, it is read in the first of these that it has. */
    private static final List<String> PREFERRED = Words.split("kg, lb, t, tons, g, oz, l, hl, m3, cl, ml");

    public static final Comparator<Measure> PREFERENCE =
            Comparator.comparing(measure -> PREFERRED.indexOf(measure.name));
    public static final Measure PIECES = new Measure("pieces", "pieces", 1);

    static {
        define(MASS, 1, "kg, kgs, kgm, kilo, kilos, kilogram, kilograms, kilogramm, kilogrammes, kilogramos");
        define(MASS, 0.001, "g, gr, gram, grams, gramm, grammes, gramos");
        define(MASS, 1000, "t, mt, tne, tonne, tonnes, tonnen, tonelada, toneladas");
        define(MASS, 1000, "tons, ton");
        define(MASS, 0.45359237, "lb, lbs");
        define(MASS, 0.028349523125, "oz, ounces");
        define(VOLUME, 1, "l, lt, ltr, litre, litres, liter, liters, litern, litro, litros");
        define(VOLUME, 0.001, "ml");
        define(VOLUME, 0.01, "cl");
        define(VOLUME, 100, "hl, hectolitres, hectoliters, hektoliter");
        define(VOLUME, 1000, "m3, cbm");
        Stream.of(
                        "pieces, piece, pcs, pc, pce, units, unit, ea, each, items, item, parts, part, st, stk, stck, stuck, stueck, stuks, stuk, unite, unites, u, un, ud, uds, unidad, unidades, pieza, piezas, einheit, einheiten, eenheid, eenheden",
                        "cases, case, cs, cse, caisse, caisses, caja, cajas, kiste, kisten",
                        "cartons, carton, ctn, ctns, karton, kartons, kar, colis",
                        "boxes, box, bx, doos",
                        "pallets, pallet, pal, plt, palette, paletten, palettes, palet, palets",
                        "bottles, bottle, btl, btls, flasche, flaschen, bouteille, bouteilles, botella, botellas, fles, flessen",
                        "cans, can",
                        "jars, jar",
                        "kegs, keg",
                        "drums, drum",
                        "trays, tray",
                        "packs, pk",
                        "bags, bag, sack, sacks, sacs, sacos, zakken",
                        "rolls, roll, rollen",
                        "sheets",
                        "gal, gallon, gallons",
                        "metres, meters, metre, meter, metros",
                        "m2, sqm",
                        "ft, feet")
                .forEach(words -> define(Words.split(words).get(0), 1, words));
    }

    private static void define(String kind, double size, String words) {
        var measure = new Measure(Words.split(words).get(0), kind, size);
        Words.split(words).forEach(word -> BY_WORD.put(word, measure));
    }

    public static @Nullable Measure of(String word) {
        return BY_WORD.get(word);
    }

    /** What a column of units holds. A name that is not known is a measure of its own, and SAP's TO is the tonne. */
    public static Measure named(String text) {
        String name = Words.folded(text).strip().replaceFirst("\\.$", "");
        name = name.isBlank() ? text : name;
        return BY_WORD.getOrDefault(name.equals("to") ? "t" : name, new Measure(name, name, 1));
    }

    /** Plants handle pallets, but cost and count what is on them. */
    public boolean holdsOthers() {
        return name.equals("pallets");
    }

    /** Whether it is many times the size in which plants usually count. */
    public boolean isBulk() {
        return holdsOthers() || size > 1;
    }

    public boolean isMassOrVolume() {
        return kind.equals(MASS) || kind.equals(VOLUME);
    }

    /** How many of the other make one of these. Beside pounds, a ton may be 2,000, 2,240 or 2,205 of them. */
    public OptionalDouble in(Measure other) {
        List<String> both = List.of(name, other.name);
        return kind.equals(other.kind) && !(both.contains("tons") && both.contains("lb"))
                ? OptionalDouble.of(size / other.size)
                : OptionalDouble.empty();
    }
}
