package io.lotwheel.sheets;

import io.lotwheel.engine.model.AttributeValues;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.internal.Names;
import io.lotwheel.sheets.internal.Request;
import io.lotwheel.sheets.internal.Schema;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changeover rules by attribute, read from a list or from a matrix of one attribute's values, or written as a list. */
public final class ChangeoverRuleSheet {
    private static final Schema SCHEMA = ChangeoverSchema.SCHEMA.with(Schema.Rows.PLAIN, Field.FROM, Field.TO);

    private final Request request;
    private final Line line;
    private final List<Entry> entries = new ArrayList<>();

    /** The attribute is empty where the file does not name it, and a figure null where it has no column. */
    private record Entry(
            String attribute,
            String from,
            String to,
            @Nullable Double days,
            @Nullable Double cost) {}

    private ChangeoverRuleSheet(Request request, Line line) {
        this.request = request;
        this.line = line;
    }

    /** The line with the file's rules in place of those that it had for the same attributes. */
    public static Reading<Line> read(SheetFile file, ReadOptions options, WorkingTime time, Line line) {
        return reader(file, options, time, line).read();
    }

    /** As {@link #read} for a file about attributes. Any other replaces the line's changeovers between products and families. */
    public static Reading<Line> readRulesOrPairs(SheetFile file, ReadOptions options, WorkingTime time, Line line) {
        Reading<Line> pairs = ChangeoverSheet.read(file, options, time, line).map(line::withChangeovers);
        boolean saidToBeRules = pairs.layout().has(Field.ATTRIBUTE)
                || options.get(ReadOption.ATTRIBUTE).isPresent();
        if (line.size() == 0
                || (!saidToBeRules
                        && (pairs.value() != null || line.attributeNames().isEmpty()))) {
            return pairs;
        }
        ChangeoverRuleSheet sheet = reader(file, options, time, line);
        Reading<Line> rules = sheet.read();
        Set<String> products = Line.namesOf(line.products());
        long ofProducts = sheet.names().filter(products::contains).count();
        return saidToBeRules
                        || rules.layout().has(Field.ATTRIBUTE)
                        || line.attributeNames().stream().anyMatch(name -> sheet.valuesOf(name) > ofProducts)
                ? rules
                : pairs;
    }

    public static Table table(List<ChangeoverRule> rules) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (ChangeoverRule rule : rules) {
            List<@Nullable Object> row = new ArrayList<>(Table.row(rule.attribute()));
            row.addAll(ChangeoverSheet.row(new Changeover(rule.from(), rule.to(), rule.setup())));
            rows.add(row);
        }
        return Table.of(
                "Changeover rules",
                Stream.of(Field.ATTRIBUTE, Field.FROM, Field.TO, Field.SETUP_TIME, Field.SETUP_COST)
                        .map(Field::canonicalHeader)
                        .toList(),
                rows);
    }

    private static ChangeoverRuleSheet reader(SheetFile file, ReadOptions options, WorkingTime time, Line line) {
        Set<String> values = new HashSet<>(List.of(ChangeoverRule.ANY, AttributeValues.NONE));
        line.products()
                .forEach(product -> values.addAll(product.details().attributes().values()));
        List.copyOf(values).stream()
                .map(AttributeValues::of)
                .filter(parts -> parts.size() > 1)
                .forEach(values::addAll);
        return new ChangeoverRuleSheet(Request.of(SCHEMA, file, options, time, new Names(values, "value")), line);
    }

    private Reading<Line> read() {
        return request.read(grid -> {
            if (ChangeoverMatrix.isHeader(grid.header(), request)
                    || request.options().get(ReadOption.MATRIX).isPresent()) {
                new ChangeoverMatrix(grid, request, new Collector("")).read();
            } else {
                new ChangeoverSheet(grid, request).readList(Collector::new);
            }
            if (!request.findings().clean()) {
                return Optional.empty();
            }
            if (entries.isEmpty()) {
                throw Refusal.badInput("The file holds no changeover rules.");
            }
            return (entries.get(0).attribute().isEmpty() ? attribute() : Optional.of("")).map(this::withRules);
        });
    }

    /** A value that no product has yet is no error: a plant's matrix lists every allergen that it may ever run. */
    private final class Collector implements SetupCollector {
        private final String attribute;

        Collector(String attribute) {
            this.attribute = attribute;
        }

        @Override
        public boolean knows(String name, Row row, Column column) {
            return true;
        }

        @Override
        public boolean isGroup(String name) {
            return false;
        }

        @Override
        public void forbid(String from, String to) {
            add(from, to, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }

        @Override
        public void add(String from, String to, @Nullable Double days, @Nullable Double cost) {
            if (from.equals(ChangeoverRule.ANY) || !AttributeValues.key(from).equals(AttributeValues.key(to))) {
                entries.add(new Entry(attribute, from, to, days, cost));
            } else {
                request.findings()
                        .warn("A rule applies only where the value changes, so the entry from " + Phrases.quoted(from)
                                + " to itself is left out.");
            }
        }
    }

    private Stream<String> names() {
        return entries.stream()
                .flatMap(entry -> Stream.of(entry.from(), entry.to()))
                .distinct();
    }

    /** How many of the file's names some product has as a value of the attribute. */
    private long valuesOf(String attribute) {
        Set<String> held = line.products().stream()
                .flatMap(product -> AttributeValues.of(product.attribute(attribute)).stream())
                .collect(Collectors.toCollection(HashSet::new));
        held.removeAll(AttributeValues.of(AttributeValues.NONE));
        return names().filter(name -> held.containsAll(AttributeValues.of(name)))
                .count();
    }

    /** The attribute that the user names, or else the only one with these values. Empty after asking. */
    private Optional<String> attribute() {
        List<String> fitting = line.attributeNames().stream()
                .filter(name -> valuesOf(name) > 0)
                .toList();
        Optional<String> attribute = request.options()
                .get(ReadOption.ATTRIBUTE)
                .or(() -> fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty());
        if (attribute.isPresent()) {
            request.findings().note("These are changeover rules for the attribute " + attribute.get() + ".");
        } else if (line.attributeNames().isEmpty()) {
            request.findings()
                    .error(
                            "The products have no attributes for these rules. Give them a column such as attribute:Allergen.");
        } else {
            request.findings()
                    .ask(new Question(
                            "Of which attribute are "
                                    + Phrases.listed(
                                            names().map(Phrases::quoted).toList()) + " values?",
                            (fitting.isEmpty() ? line.attributeNames() : fitting)
                                    .stream()
                                            .map(name -> new Question.Choice(ReadOption.ATTRIBUTE, name, name))
                                            .toList()));
        }
        return attribute;
    }

    /** Where the file gives only times or only costs, a rule keeps the other figure that the line has for it. */
    private Line withRules(String unnamedAttribute) {
        Map<List<String>, Setup> old =
                line.settings().rules().stream().collect(Collectors.toMap(ChangeoverRule::key, ChangeoverRule::setup));
        Map<List<String>, ChangeoverRule> read = new LinkedHashMap<>();
        for (Entry entry : entries) {
            var rule = new ChangeoverRule(
                    entry.attribute().isEmpty() ? unnamedAttribute : entry.attribute(),
                    entry.from(),
                    entry.to(),
                    Setup.NONE);
            Optional<Setup> before = Optional.ofNullable(old.get(rule.key())).filter(setup -> !setup.forbidden());
            if (entry.days() == null && before.isEmpty()) {
                throw Refusal.badInput("The rule " + rule.title()
                        + " has a cost but no time. Import the times first, or give both in a list.");
            }
            Setup kept = before.orElse(Setup.NONE);
            if (entry.cost() == null && kept.cost() == 0 && line.settings().costPerSetupDay() == 0) {
                request.findings()
                        .warn(
                                "The file gives no costs and the line has no hourly cost, so these changeovers cost nothing, and a plan will seek them out. Give the hourly cost.");
            }
            Setup setup = new Setup(
                    Objects.requireNonNullElse(entry.days(), kept.days()),
                    Objects.requireNonNullElse(entry.cost(), kept.cost()));
            if (read.put(rule.key(), rule.withSetup(setup)) != null) {
                throw Refusal.badInput("The rule " + rule.title() + " is in the file twice, in different spellings.");
            }
        }
        Set<String> replaced = read.keySet().stream().map(key -> key.get(0)).collect(Collectors.toSet());
        return line.withSettings(line.settings()
                .withRules(Stream.concat(
                                line.settings().rules().stream()
                                        .filter(rule ->
                                                !replaced.contains(rule.key().get(0))),
                                read.values().stream())
                        .toList()));
    }
}
