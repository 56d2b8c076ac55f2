package io.lotwheel.ui.kit;

import io.lotwheel.engine.model.Line;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One colour for each product, by its place in the line. The twelve colours come from the Okabe-Ito and Tol palettes for
 * colour-blind readers. Larger lines repeat them, so a picture names its products as well.
 */
public final class ProductColours {
    private static final List<String> PALETTE = List.of(
            "#0072b2", "#e69f00", "#44aa99", "#882255", "#88ccee", "#117733", "#cc6677", "#332288", "#ddcc77",
            "#aa4499", "#d55e00", "#999933");

    private final Map<String, Integer> places = new HashMap<>();

    /** With several lines, such as two revisions, a product keeps the colour that it has in the first. */
    public ProductColours(Line... lines) {
        Arrays.stream(lines).flatMap(line -> line.products().stream()).forEach(product -> of(product.code()));
    }

    /** A colour for something that is no product, such as a chart's first or second series. */
    public static String numbered(int place) {
        return PALETTE.get(place % PALETTE.size());
    }

    /** A product that the line does not have yet takes the next colour. */
    public String of(String code) {
        places.putIfAbsent(code, places.size());
        return numbered(places.getOrDefault(code, 0));
    }
}
