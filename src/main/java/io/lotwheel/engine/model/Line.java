package io.lotwheel.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One machine with its products and changeovers. It may be overloaded: recovery plans are made for such lines too. */
public final class Line {
    private final List<Product> products;
    private final List<Changeover> changeovers;
    private final LineSettings settings;
    private final List<AttributeRules> attributes;
    private final Map<String, Integer> indexByCode = new HashMap<>();
    private final Map<String, Map<String, Setup>> listed = new HashMap<>();

    public Line(List<Product> products) {
        this(products, List.of());
    }

    public Line(List<Product> products, List<Changeover> changeovers) {
        this(products, changeovers, LineSettings.NONE);
    }

    public Line(List<Product> products, List<Changeover> changeovers, LineSettings settings) {
        this.settings = settings;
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
        attributes = settings.rules().stream()
                .collect(Collectors.groupingBy(
                        ChangeoverRule::attribute,
                        () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                        Collectors.toList()))
                .values()
                .stream()
                .map(rules -> new AttributeRules(rules, products))
                .filter(AttributeRules::varies)
                .toList();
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

    /** The listed pairs only. Rules make setups depend on order too, so ask {@link #setupsDependOnOrder}. */
    public List<Changeover> changeovers() {
        return changeovers;
    }

    public LineSettings settings() {
        return settings;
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

    /** The attributes that any product has, in alphabetical order. */
    public List<String> attributeNames() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        products.forEach(product -> names.addAll(product.details().attributes().keySet()));
        return List.copyOf(names);
    }

    /** A product as people read it, with its name. A code that the line does not have stays as it is. */
    public String label(String code) {
        return has(code) ? product(code).label() : code;
    }

    /**
     * The setup for {@code after} when {@code before} ran last, with the line's hourly cost. A {@linkplain #listedSetup
     * listed pair} counts first. Otherwise the product's own setup is combined with the {@linkplain #rulesBetween rules}.
     */
    public Setup setup(Product before, Product after) {
        return settings.priced(unpricedSetup(before, after));
    }

    public Setup setup(int before, int after) {
        return setup(product(before), product(after));
    }

    /** As {@link #setup}, before the line's hourly cost. */
    public Setup unpricedSetup(Product before, Product after) {
        Setup setup = listedSetup(before, after);
        if (setup == null) {
            setup = after.ownSetup();
            for (ChangeoverRule rule : rulesBetween(before, after)) {
                setup = settings.combine().apply(setup, rule.setup());
            }
        }
        return setup;
    }

    /**
     * The most specific entry of the changeover list: product to product, product to family, family to product, and last
     * family to family. A product that follows itself has one only if that very pair is listed.
     */
    public @Nullable Setup listedSetup(Product before, Product after) {
        if (listed.isEmpty()) {
            return null;
        }
        Setup setup = lookUp(before.code(), after.code());
        if (setup == null && !before.code().equals(after.code())) {
            setup = lookUp(before.code(), familyName(after));
            setup = setup != null ? setup : lookUp(familyName(before), after.code());
            setup = setup != null ? setup : lookUp(familyName(before), familyName(after));
        }
        return setup;
    }

    /** The most specific rule of each attribute whose value changes between two products of this line. */
    public List<ChangeoverRule> rulesBetween(Product before, Product after) {
        if (attributes.isEmpty()) {
            return List.of();
        }
        int from = indexOf(before.code());
        int to = indexOf(after.code());
        List<ChangeoverRule> rules = new ArrayList<>(attributes.size());
        attributes.forEach(attribute -> attribute.between(from, to).ifPresent(rules::add));
        return rules;
    }

    /** Whether a setup can depend on the product that ran before, by a listed pair or by a rule. */
    public boolean setupsDependOnOrder() {
        return !changeovers.isEmpty() || !attributes.isEmpty();
    }

    /** Whether a listed pair or a rule forbids a changeover, be it one that no two products need. */
    public boolean forbidsChangeovers() {
        return changeovers.stream().anyMatch(entry -> entry.setup().forbidden())
                || (!attributes.isEmpty()
                        && settings.rules().stream()
                                .anyMatch(rule -> rule.setup().forbidden()));
    }

    /**
     * Each product's class, numbered from 0 by first member. Any third product takes the same setup after every member
     * of a class, so a table needs one row for each class. Work it out once and keep it.
     */
    public int[] setupClasses() {
        Map<List<Object>, Integer> classes = new HashMap<>();
        int[] classOf = new int[size()];
        for (int i = 0; i < classOf.length; i++) {
            Product product = product(i);
            List<Object> key = new ArrayList<>();
            key.add(
                    listed.containsKey(product.code())
                            ? product.code()
                            : listed.containsKey(familyName(product)) ? product.family() : "");
            for (AttributeRules attribute : attributes) {
                key.add(attribute.valueOf(i));
            }
            classOf[i] = classes.computeIfAbsent(key, added -> classes.size());
        }
        return classOf;
    }

    /** A time and a cost that no allowed setup of this line exceeds. */
    public Setup setupCeiling() {
        Setup ceiling = ceiling(products.stream().map(Product::ownSetup));
        Setup byRule = ceiling(settings.rules().stream().map(ChangeoverRule::setup));
        for (int i = 0; i < attributes.size(); i++) {
            ceiling = ceiling(Stream.of(ceiling, byRule, settings.combine().apply(ceiling, byRule)));
        }
        return settings.priced(
                ceiling(Stream.concat(Stream.of(ceiling), changeovers.stream().map(Changeover::setup))));
    }

    private static Setup ceiling(Stream<Setup> setups) {
        return setups.filter(setup -> !setup.forbidden())
                .reduce(Setup.NONE, (a, b) -> new Setup(Math.max(a.days(), b.days()), Math.max(a.cost(), b.cost())));
    }

    /**
     * A setup of this line together with a cleaning, combined as rules are but never cheaper than either. A run whose
     * setup lasts at least this long starts on a clean line, and is charged this cost. On a line that needs no cleaning
     * it is the setup itself.
     */
    public Setup withCleaning(Setup setup) {
        Cleaning cleaning = settings.cleaning();
        if (cleaning == null) {
            return setup;
        }
        Setup alone = settings.priced(cleaning.setup());
        Setup both = settings.combine().apply(setup, alone);
        return new Setup(both.days(), Math.max(both.cost(), Math.max(setup.cost(), alone.cost())));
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
                        .toList(),
                settings);
    }

    public Line withChangeovers(List<Changeover> others) {
        return new Line(products, others, settings);
    }

    public Line withSettings(LineSettings others) {
        return new Line(products, changeovers, others);
    }

    /** This line with the same change to every own setup, listed pair and rule that is not forbidden. */
    public Line withEverySetup(UnaryOperator<Setup> change) {
        UnaryOperator<Setup> allowed = setup -> setup.forbidden() ? setup : change.apply(setup);
        return new Line(
                products.stream()
                        .map(product -> product.withSetup(change.apply(product.ownSetup())))
                        .toList(),
                changeovers.stream()
                        .map(entry -> new Changeover(entry.from(), entry.to(), allowed.apply(entry.setup())))
                        .toList(),
                settings.withRules(settings.rules().stream()
                        .map(rule -> rule.withSetup(allowed.apply(rule.setup())))
                        .toList()));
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
        return other instanceof Line line
                && products.equals(line.products)
                && changeovers.equals(line.changeovers)
                && settings.equals(line.settings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(products, changeovers, settings);
    }

    @Override
    public String toString() {
        return "Line" + products + changeovers + (settings.equals(LineSettings.NONE) ? "" : settings);
    }
}
