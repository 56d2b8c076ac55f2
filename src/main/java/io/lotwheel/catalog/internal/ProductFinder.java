package io.lotwheel.catalog.internal;

import io.lotwheel.audit.AuditFilter;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds products by name or code, on the lines that a user may see. */
@ApplicationScoped
@Transactional
public class ProductFinder {
    private static final int MOST_CODES = 100;

    private final Catalog catalog;
    private final Revisions revisions;

    ProductFinder(Catalog catalog, Revisions revisions) {
        this.catalog = catalog;
        this.revisions = revisions;
    }

    /** Gives a code its name, from whichever line describes the product. */
    public UnaryOperator<String> labels(Actor actor) {
        Map<String, String> labels = new HashMap<>();
        described(actor, null).forEach(product -> labels.putIfAbsent(product.code(), product.label()));
        return code -> labels.getOrDefault(code, code);
    }

    /** The filter, narrowed to events that mention the words, or the code of a product whose name has them. */
    public AuditFilter narrowed(Actor actor, AuditFilter filter, @Nullable String words) {
        if (words == null || words.isBlank()) {
            return filter;
        }
        String wanted = words.strip().toLowerCase(Locale.ROOT);
        Stream<String> codes = described(actor, filter.lineId())
                .filter(product -> product.name().toLowerCase(Locale.ROOT).contains(wanted))
                .map(Product::code)
                .distinct()
                .limit(MOST_CODES)
                .flatMap(code -> Stream.of(Json.write(code), "Product " + code + "\""));
        return filter.mentioning(Stream.concat(Stream.of(words.strip()), codes).toList());
    }

    private Stream<Product> described(Actor actor, @Nullable Long lineId) {
        return catalog.allLines(actor).stream()
                .filter(line -> lineId == null || line.id() == lineId)
                .flatMap(line -> revisions.stored(line.id(), line.revision()).line().products().stream())
                .filter(product -> !product.details().description().isEmpty());
    }
}
