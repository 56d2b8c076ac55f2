package io.lotwheel.engine.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One machine with its products and changeovers. It may be overloaded: recovery plans are made for such lines too. */
public final class Line {
    private final List<Product> products;
    private final List<Changeover> changeovers;
    private final Map<String, Integer> indexByCode = new HashMap<>();
    private final Map<String, Map<String, Setup>> listed = new HashMap<>();

    public Line(List<Product> products) {
        this(products, List.of());
    }

    public Line(List<Product> products, List<Changeover> changeovers) {
        this.products = List.copyOf(products);
        this.changeovers = List.copyOf(changeovers);
        for (Product product : this.products) {
            if (indexByCode.put(product.code(), indexByCode.size()) != null) {
                throw new PlanningException("Product " + product.code() + " is listed twice.");
            }
        }
        Set<String> names = namesOf(this.products);
        for (Changeover changeover : this.changeovers) {
            String which = "The changeover from " + changeover.from() + " to " + changeover.to();
            for (String name : List.of(changeover.from(), changeover.to())) {
                if (!names.contains(name)) {
                    throw new PlanningException(
                            which + " names " + name + ", which is no product or family of this line.");
                }
            }
            if (listed.computeIfAbsent(changeover.from(), from -> new HashMap<>())
                            .put(changeover.to(), changeover.setup())
                    != null) {
                throw new PlanningException(which + " is listed twice.");
            }
        }
    }

    /** Every name that a changeover between these products may use: their codes and their families. */
    public static Set<String> namesOf(List<Product> products) {
        Set<String> names = products.stream().map(Product::code).collect(Collectors.toCollection(HashSet::new));
        products.stream()
                .map(Product::family)
                .filter(family -> !family.isEmpty())
                .forEach(names::add);
        return names;
    }

    public List<Product> products() {
        return products;
    }

    public List<Changeover> changeovers() {
        return changeovers;
    }

    public int size() {
        return products.size();
    }

    public Product product(int index) {
        return products.get(index);
    }

    public Product product(String code) {
        return products.get(indexOf(code));
    }

    public boolean has(String code) {
        return indexByCode.containsKey(code);
    }

    public int indexOf(String code) {
        Integer index = indexByCode.get(code);
        if (index == null) {
            throw new PlanningException("The line has no product " + code + ".");
        }
        return index;
    }

    /**
     * The setup for {@code after} when {@code before} ran last. The most specific entry wins: product to product,
     * product to family, family to product, family to family, and last the product's own setup. A product that follows
     * itself takes its own setup unless that very pair is listed.
     */
    public Setup setup(Product before, Product after) {
        Setup setup = lookUp(before.code(), after.code());
        if (setup == null && !before.code().equals(after.code())) {
            setup = lookUp(before.code(), familyName(after));
            setup = setup != null ? setup : lookUp(familyName(before), after.code());
            setup = setup != null ? setup : lookUp(familyName(before), familyName(after));
        }
        return setup != null ? setup : after.ownSetup();
    }

    public Setup setup(int before, int after) {
        return setup(product(before), product(after));
    }

    private String familyName(Product product) {
        return has(product.family()) ? "" : product.family();
    }

    private @Nullable Setup lookUp(String from, String to) {
        return listed.getOrDefault(from, Map.of()).get(to);
    }

    /** The share of the machine's time that production takes, without setups. */
    public double load() {
        return products.stream().mapToDouble(Product::load).sum();
    }

    /** What holding every safety stock costs a day, whatever the schedule. */
    public double safetyStockCostPerDay() {
        return products.stream()
                .mapToDouble(product -> product.limits().safetyStock() * product.holdingCostPerDay())
                .sum();
    }

    /**
     * This line with other products, keeping the changeovers that still name a product or a family. Those of a product
     * that leaves go with it, even if a family has the same name.
     */
    public Line withProducts(List<Product> others) {
        Set<String> codes = others.stream().map(Product::code).collect(Collectors.toSet());
        Set<String> names = namesOf(others).stream()
                .filter(name -> codes.contains(name) || !has(name))
                .collect(Collectors.toSet());
        return new Line(
                others,
                changeovers.stream()
                        .filter(changeover -> names.contains(changeover.from()) && names.contains(changeover.to()))
                        .toList());
    }

    /** The codes of the products with demand that are not among these. */
    public List<String> demandedBesides(Set<String> codes) {
        return products.stream()
                .filter(product -> product.demandPerDay() > 0)
                .map(Product::code)
                .filter(code -> !codes.contains(code))
                .toList();
    }

    /** The products that a cycle has to make. */
    public Line withDemandOnly() {
        return withProducts(
                products.stream().filter(product -> product.demandPerDay() > 0).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && products.equals(line.products) && changeovers.equals(line.changeovers);
    }

    @Override
    public int hashCode() {
        return 31 * products.hashCode() + changeovers.hashCode();
    }

    @Override
    public String toString() {
        return "Line" + products + changeovers;
    }
}
