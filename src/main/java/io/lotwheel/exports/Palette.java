package io.lotwheel.exports;

import java.util.List;

/** The products' colours in pages and in print. The first twelve are from the Okabe-Ito and Tol palettes for
 * colour-blind readers; the rest differ from them in lightness. */
public final class Palette {
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#e69f00", "#44aa99", "#882255", "#88ccee", "#117733", "#cc6677", "#332288", "#ddcc77",
            "#aa4499", "#d55e00", "#999933", "#004488", "#ffaabb", "#bbcc33", "#663333", "#ee8866", "#225555",
            "#bbaadd", "#99ddaa");

    private Palette() {}

    /** By the product's place in its line. Larger lines repeat the colours. */
    public static String colour(int place) {
        return COLOURS.get(place % COLOURS.size());
    }
}
