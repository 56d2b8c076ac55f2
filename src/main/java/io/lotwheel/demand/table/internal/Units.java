package io.lotwheel.demand.table.internal;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.Factors;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Measure;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings quantities into the product table's units. Weights and volumes convert; any other difference is asked. */
final class Units {
    private static final int MOST_UNITS = 50;
    private static final Set<String> THOUSANDS =
            Set.of("000", "1000", "k", "thousand", "thousands", "tsd", "tausend", "milliers", "miles");

    /** @param of the unit in which the factor is given, or null for the product table's */
    private record Factor(double times, @Nullable Measure of) {}

    private final Line line;
    private final Findings findings;
    private final Map<String, Factor> stated = new HashMap<>();
    private final List<Map<String, Double>> factors = new ArrayList<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private double scale = 1;
    private String tableUnit = "";

    Units(TableShape shape, DatedRequest request, Findings findings) {
        line = request.line();
        this.findings = findings;
        line.products().forEach(product -> factors.add(new LinkedHashMap<>()));
        for (String option : request.options().all(ReadOption.FACTOR)) {
            Matcher factor = Factors.FORM.matcher(option);
            if (factor.matches()) {
                int colon = factor.group(1).lastIndexOf(':') + 1;
                stated.put(
                        factor.group(1).substring(0, colon)
                                + measure(factor.group(1).substring(colon)).name(),
                        new Factor(
                                Double.parseDouble(factor.group(2)),
                                factor.group(3) == null ? null : measure(factor.group(3))));
            }
        }
        List<Cell> headers = shape.across().isEmpty()
                ? List.of(shape.cell(shape.header(), Role.QUANTITY))
                : List.of(
                        shape.header().cell(shape.across().get(0)),
                        shape.header().cell(0));
        Stream.concat(shape.above().stream().flatMap(Row::filled), headers.stream())
                .forEach(cell -> readHeading(cell.text()));
    }

    /** ERPNext counts pieces in "Nos". */
    private static Measure measure(String unit) {
        return unit.equalsIgnoreCase("nos") ? Measure.PIECES : Measure.named(unit);
    }

    /** Takes a unit or a multiplier from what stands in brackets or after "in": "Sales (000s)", "Figures in tonnes". */
    private void readHeading(String text) {
        int bracket = Math.max(text.indexOf('('), text.indexOf('['));
        List<String> all = Role.words(text);
        List<String> words = bracket >= 0
                ? Role.words(text.substring(bracket))
                : all.subList(all.contains("in") ? all.lastIndexOf("in") + 1 : all.size(), all.size());
        boolean plant = words.contains("plant") || words.contains("werk");
        if (words.size() <= 3 && !plant && words.stream().anyMatch(THOUSANDS::contains)) {
            scale = 1000;
            findings.note("Figures are thousands, as " + Phrases.quoted(text) + " says.");
        }
        // "Units" is what people call whatever the product is counted in.
        words.stream()
                .filter(word -> !word.startsWith("u") && !word.equals("to") && Measure.of(word) != null)
                .findFirst()
                .ifPresent(word -> tableUnit = word);
    }

    /** What one of the row's units is in the product's own. */
    double factor(int product, String rowUnit) {
        String unit = rowUnit.isEmpty() ? tableUnit : rowUnit;
        if (unit.isEmpty()) {
            return scale;
        }
        Map<String, Double> known = factors.get(product);
        Double factor = known.get(unit);
        if (factor == null) {
            if (known.size() == MOST_UNITS) {
                throw Refusal.badInput(line.product(product).label() + " has more than " + MOST_UNITS
                        + " different units, so that column holds something else. Have it ignored.");
            }
            factor = find(line.product(product), unit, known.keySet());
            known.put(unit, factor);
        }
        return scale * factor;
    }

    private double find(Product product, String unit, Set<String> seen) {
        String own = product.details().unit();
        Factor answer = answer(product, unit);
        if (answer != null) {
            findings.note("One " + unit + " is read as " + Figures.plain(answer.times) + " "
                    + (answer.of == null ? "of the product table's units." : answer.of.name() + "."));
        }
        Measure measure = answer == null ? measure(unit) : answer.of;
        double times = answer == null ? 1 : answer.times;
        if (own.isEmpty()) {
            askIfMixed(product, unit, seen);
            return times;
        }
        OptionalDouble size = measure == null ? OptionalDouble.of(1) : measure.in(measure(own));
        if (size.isEmpty()) {
            ask(product, unit, product.label() + " is planned in " + own + ", but has rows in " + unit + ".");
        } else if (answer == null && size.getAsDouble() != 1) {
            findings.note("One " + unit + " is read as " + Figures.plain(size.getAsDouble()) + " " + own + ".");
        }
        return times * size.orElse(1);
    }

    /** Nothing says in which of two units a product without a unit of its own is planned, unless a factor leads to it. */
    private void askIfMixed(Product product, String unit, Set<String> seen) {
        for (String other : seen) {
            for (String each : measure(other).equals(measure(unit)) ? List.<String>of() : List.of(other, unit)) {
                boolean target = stated.values().stream()
                        .anyMatch(factor -> measure(each).equals(factor.of));
                if (!target && answer(product, each) == null) {
                    ask(product, each, product.label() + " has rows in " + other + " and in " + unit + ".");
                }
            }
        }
    }

    private @Nullable Factor answer(Product product, String unit) {
        String name = measure(unit).name();
        return stated.getOrDefault(product.code() + ":" + name, stated.get(name));
    }

    private void ask(Product product, String unit, String why) {
        List<Question.Choice> choices = new ArrayList<>(List.of(choice(unit, "1", "one: it is the table's unit")));
        if (measure(unit).isMassOrVolume()) {
            choices.addAll(List.of(choice(unit, "1000", "1,000"), choice(unit, "0.001", "a thousandth")));
        }
        if (product.packSize() > 0) {
            String pack = Figures.plain(product.packSize());
            choices.add(choice(product.code() + ":" + unit, pack, pack + ", this product's pack size"));
        }
        questions.putIfAbsent(
                unit,
                new Question(
                        why + " How many of the product table's units is one " + unit
                                + "? Any other factor can be given too.",
                        choices));
    }

    void conclude() {
        questions.values().forEach(findings::ask);
    }

    private static Question.Choice choice(String unit, String factor, String label) {
        return new Question.Choice(ReadOption.FACTOR, unit + "=" + factor, label);
    }
}
