package io.lotwheel.ui.kit;

import io.lotwheel.engine.model.Line;
import io.lotwheel.exports.Palette;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** One colour for each product, by its place in the line. Large lines repeat colours, so a picture names its products too. */
public final class ProductColours {
    private final Map<String, Integer> places = new HashMap<>();

    private final Map<String, String> labels = new HashMap<>();

    /** With several lines, such as two revisions, a product keeps the colour that it has in the first. */
    public ProductColours(Line... lines) {
        Arrays.stream(lines).flatMap(line -> line.products().stream()).forEach(product -> {
            of(product.code());
            labels.putIfAbsent(product.code(), product.label());
        });
    }

    /** The product by name and code, as it stands beside its colour. */
    public String label(String code) {
        return labels.getOrDefault(code, code);
    }

    /** A colour for something that is no product, such as a chart's first or second series. */
    public static String numbered(int place) {
        return Palette.colour(place);
    }

    /** A product that the line does not have yet takes the next colour. */
    public String of(String code) {
        places.putIfAbsent(code, places.size());
        return numbered(places.getOrDefault(code, 0));
    }
}
