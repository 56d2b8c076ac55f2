package io.lotwheel.sheets;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers the changeovers of a list or a matrix, and supplies a figure that the file does not give. */
final class Setups implements SetupCollector {
    static final String FORBIDDEN = "forbidden";
    private static final List<String> FORBIDDING =
            List.of(FORBIDDEN, "x", "no", "never", "not allowed", "prohibited", "blocked", "inf", "infinity", "∞");

    private final Line line;
    private final Request request;
    private final Map<List<String>, Setup> listed = new HashMap<>();
    private final Map<String, List<Product>> members;
    private final List<Changeover> changeovers = new ArrayList<>();

    Setups(Line line, Request request) {
        this.line = line;
        this.request = request;
        line.changeovers()
                .forEach(changeover -> listed.put(List.of(changeover.from(), changeover.to()), changeover.setup()));
        members = line.products().stream().collect(Collectors.groupingBy(Product::family));
    }

    static boolean forbids(Cell cell) {
        return FORBIDDING.contains(cell.lowerCase());
    }

    @Override
    public boolean knows(String name, Row row, Column column) {
        boolean known = request.names().contains(name);
        if (!known) {
            request.findings().error(row, column, request.names().unknown(name));
        }
        return known;
    }

    @Override
    public boolean isGroup(String name) {
        return named(name).size() > 1;
    }

    private List<Product> named(String name) {
        return line.has(name) ? List.of(line.product(name)) : members.getOrDefault(name, List.of());
    }

    @Override
    public void forbid(String from, String to) {
        add(new Changeover(from, to, Setup.FORBIDDEN));
    }

    @Override
    public void add(String from, String to, @Nullable Double days, @Nullable Double cost) {
        double fullDays = days != null ? days : unchanged(from, to, Field.SETUP_TIME, Setup::days);
        double fullCost = cost != null ? cost : unchanged(from, to, Field.SETUP_COST, Setup::cost);
        if (!Double.isNaN(fullDays) && !Double.isNaN(fullCost)) {
            add(new Changeover(from, to, new Setup(fullDays, fullCost)));
        }
    }

    private void add(Changeover changeover) {
        changeovers.add(changeover);
        SheetLimits.requireAtMost(SheetLimits.CHANGEOVERS, changeovers.size(), "changeovers");
    }

    private double unchanged(String from, String to, Field field, ToDoubleFunction<Setup> figure) {
        if (request.options().zero(field)) {
            return 0;
        }
        request.findings()
                .warn(
                        "The file gives no " + field.label()
                                + ". A pair keeps the one that the line lists for it, or else takes that of the product which follows.");
        Setup current = listed.get(List.of(from, to));
        if (current != null && !current.forbidden()) {
            return figure.applyAsDouble(current);
        }
        double[] own = named(to).stream()
                .map(Product::ownSetup)
                .mapToDouble(figure)
                .distinct()
                .toArray();
        if (own.length == 1) {
            return own[0];
        }
        request.findings()
                .askOnce(
                        field.id(),
                        () -> Question.of(
                                "The file gives no " + field.label() + ", and the products of the family "
                                        + Phrases.quoted(to)
                                        + " differ in theirs. Give it in a list with both figures, unless it is zero.",
                                new Question.Choice(
                                        ReadOption.ZERO,
                                        field.id(),
                                        "the " + field.label() + " of these changeovers is zero")));
        return Double.NaN;
    }

    List<Changeover> changeovers() {
        return List.copyOf(changeovers);
    }

    @Override
    public String spelled(String name, Row row) {
        return request.matched(name, row).orElse(name);
    }
}
