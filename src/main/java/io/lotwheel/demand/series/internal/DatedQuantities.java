package io.lotwheel.demand.series.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sales, a forecast, open orders or production: quantities by product code and calendar date. */
public record DatedQuantities(Map<String, Series> products) {
    public static final DatedQuantities NONE = new DatedQuantities(Map.of());

    /** A weekend, or Easter, between two exports is no hole in the data. */
    private static final int BRIDGED_DAYS = 4;

    public DatedQuantities {
        products = Collections.unmodifiableMap(new LinkedHashMap<>(products));
    }

    /** Where several cover the same product and day, the first one counts, so no day counts twice. */
    public static DatedQuantities layered(List<DatedQuantities> newestFirst) {
        Map<String, List<Series>> layers = new LinkedHashMap<>();
        newestFirst.forEach(layer -> layer.products.forEach((code, series) ->
                layers.computeIfAbsent(code, any -> new ArrayList<>()).add(series)));
        Map<String, Series> products = new LinkedHashMap<>();
        layers.forEach((code, series) -> products.put(code, Series.layered(series)));
        return new DatedQuantities(products);
    }

    public boolean isEmpty() {
        return products.isEmpty();
    }

    public Series of(String product) {
        return products.getOrDefault(product, Series.EMPTY);
    }

    /** The product's net quantity from the first date to the last, both included. */
    public double between(String product, LocalDate first, LocalDate last) {
        return last.isBefore(first) ? 0 : of(product).within(new DateRange(first, last));
    }

    /** The days of which something is known for any product. */
    public List<DateRange> covered() {
        return DateRange.joined(
                products.values().stream()
                        .flatMap(series -> series.covered().stream())
                        .distinct()
                        .toList(),
                BRIDGED_DAYS);
    }

    /** From the first covered day to the last. */
    public Optional<DateRange> span() {
        List<DateRange> covered = covered();
        return covered.isEmpty()
                ? Optional.empty()
                : Optional.of(new DateRange(
                        covered.get(0).first(), covered.get(covered.size() - 1).last()));
    }
}
