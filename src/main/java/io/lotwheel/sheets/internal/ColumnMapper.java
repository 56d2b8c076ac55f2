package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives each column its field: by what the user says, else by what they said for an earlier file, else by its header. */
final class ColumnMapper {
    private static final Pattern LOT = Pattern.compile("\\blot");
    private static final List<String> SIZES = Words.split("weight, gewicht, poids, peso, content, size");

    private final Request request;
    private final Schema schema;
    private final Grid grid;
    private final Findings findings;
    private final List<Column> columns;
    private final Map<Integer, Header> headers = new HashMap<>();
    private final Set<Field> contested = EnumSet.noneOf(Field.class);

    private ColumnMapper(Grid grid, Request request) {
        this.request = request;
        this.grid = grid;
        schema = request.schema();
        findings = request.findings();
        columns = new ArrayList<>(Column.allOf(grid));
        columns.forEach(column ->
                Header.parse(column.header(), schema).ifPresent(header -> headers.put(column.index(), header)));
    }

    static List<Column> map(Grid grid, Request request) {
        var mapper = new ColumnMapper(grid, request);
        request.options().columns().forEach(mapper::applyStated);
        mapper.applyRemembered();
        mapper.findAttributes();
        mapper.findUnitColumns();
        request.schema().fields().forEach(mapper::applyHeaders);
        mapper.dropUnneededCosts();
        var checks = new ColumnChecks(grid, request);
        mapper.correctByValues(checks);
        mapper.findDescription();
        mapper.askAboutServiceLevel();
        new MissingFields(mapper.free(), request)
                .ask(Stream.concat(
                                mapper.columns.stream().map(Column::field).filter(Objects::nonNull),
                                mapper.contested.stream())
                        .toList());
        checks.askAboutHidden(mapper.columns);
        if (request.findings().clean()) {
            new IgnoredColumns(grid, mapper.columns, field -> !mapper.mapped(field) && !mapper.standsIn(field), request)
                    .report(mapper.free().stream()
                            .filter(column -> !column.samples().isEmpty())
                            .toList());
        }
        return mapper.columns;
    }

    /** First of all, since an attribute may be called anything, "Unit" too. */
    private void findAttributes() {
        free().stream()
                .filter(column -> headed(column, Field.ATTRIBUTE) && rank(column) < 0)
                .forEach(column -> assign(column, new Mapping(Field.ATTRIBUTE, null), false));
    }

    /** A name stands for the code where there is none, and otherwise describes it. */
    private void findDescription() {
        if (schema.has(Field.DESCRIPTION) && mapped(Field.PRODUCT) && !mapped(Field.DESCRIPTION)) {
            free().stream()
                    .filter(column -> header(column)
                            .filter(header -> header.field() == Field.PRODUCT
                                    && (header.name().matches(".*(name|description)")
                                            || (header.name().equals("product") && !column.holdsFigures())))
                            .isPresent())
                    .min(Comparator.comparing(column -> !Field.DESCRIPTION.isCanonical(column.header())))
                    .ifPresent(column -> assign(column, new Mapping(Field.DESCRIPTION, null), false));
        }
    }

    /** To a planner it is the share of the orders that ship on time. To the model it is a licence to plan a backlog. */
    private void askAboutServiceLevel() {
        Column.of(Field.SERVICE_LEVEL, columns)
                .filter(column -> !column.stated()
                        && !column.canonical()
                        && !column.samples().isEmpty())
                .ifPresent(column -> findings.ask(Question.of(
                        "What does " + column.title() + " mean, such as "
                                + Phrases.quoted(column.samples().get(0)) + "?",
                        column.as(
                                new Mapping(Field.FILL_RATE, null),
                                "a fill-rate target: that share of the units ordered should ship on their day"),
                        column.as(
                                new Mapping(Field.SERVICE_LEVEL, null),
                                "the share of the time in stock: plan a backlog for the rest, to save stock"),
                        column.as(Mapping.IGNORE, "ignore it"))));
    }

    /** By their values, since "Demand unit" is no demand. One that is simply called "Unit" is the product's own. */
    private void findUnitColumns() {
        List<Column> units = free().stream()
                .filter(column -> UnitColumns.isOne(column, grid))
                .toList();
        long general =
                units.stream().filter(column -> headed(column, Field.UNIT)).count();
        for (Column column : units) {
            boolean own = headed(column, Field.UNIT)
                    && (column.header().equals(Field.UNIT.canonicalHeader()) || general == 1)
                    && UnitColumns.holdsMeasures(column, grid);
            boolean price = headed(column, Field.PRICE_UNIT) && UnitColumns.holdsMeasures(column, grid);
            if (!own && !price && schema.has(Field.FIGURE_UNIT)) {
                assign(column, new Mapping(Field.FIGURE_UNIT, null), false);
            }
        }
    }

    private boolean headed(Column column, Field field) {
        return header(column).filter(header -> header.field() == field).isPresent();
    }

    private void correctByValues(ColumnChecks checks) {
        for (Column column : List.copyOf(columns)) {
            if (column.stated()) {
                continue;
            }
            if (column.field() == Field.PACK_SIZE && checks.isPackFormat(column, columns)) {
                findings.note(
                        "The " + column.title()
                                + " gives the format of a pack, not a number of units. It is kept as an attribute, and run lists are not rounded to it.");
                assign(column, new Mapping(Field.ATTRIBUTE, null), false);
            } else if (column.field() == Field.BATCH_SIZE
                    && LOT.matcher(Words.folded(column.header())).find()) {
                // A "lot size" is as often today's lot as a multiple that must be kept, so it is asked.
                assign(column, Mapping.IGNORE, false);
            } else if (describesNothing(column)) {
                assign(column, Mapping.IGNORE, false);
            } else if (column.field() == null && schema.has(Field.LINE) && checks.namesLines(column)) {
                assign(column, new Mapping(Field.LINE, null), false);
            }
        }
    }

    /** Such as the unit of a weight, or the price unit of a price that is not read. */
    private boolean describesNothing(Column column) {
        Optional<Column> left = columns.stream()
                .filter(other -> other.index() == column.index() - 1)
                .findFirst();
        if (column.field() == Field.UNIT) {
            return !column.canonical()
                    && (column.holdsFigures()
                            || left.filter(other -> other.field() == null
                                            && Words.of(other.header()).stream().anyMatch(SIZES::contains))
                                    .isPresent());
        }
        if (column.field() == Field.PRICE_UNIT) {
            return !mapped(Field.UNIT_COST)
                    && left.filter(other -> other.field() == null && other.holdsFigures())
                            .isPresent();
        }
        return column.field() == Field.FIGURE_UNIT
                && UnitColumns.described(column, columns, grid, schema).isEmpty();
    }

    private void applyStated(String key, Mapping mapping) {
        Field field = mapping.field();
        Column.named(key, columns, ReadOption.COLUMN, findings).ifPresent(column -> {
            if (field != null && !schema.has(field)) {
                findings.error("A table of " + schema.noun() + " has no field " + field.id() + ".");
            } else {
                assign(column, mapping, true);
            }
        });
    }

    /** A canonical header always means what it says, so that an exported file imports again unchanged. */
    private void applyRemembered() {
        for (Column column : free()) {
            Header header = headers.get(column.index());
            if (column.key().equals(column.header()) && (header == null || header.rank() >= 0)) {
                request.options()
                        .remembered()
                        .of(column.header())
                        .filter(mapping -> mapping.field() == null
                                || (schema.has(mapping.field())
                                        && (mapping.field().repeats()
                                                || !(mapped(mapping.field()) || hasCanonical(mapping.field())))))
                        .ifPresent(mapping -> remember(column, mapping));
            }
        }
    }

    private void remember(Column column, Mapping mapping) {
        assign(column, mapping, true);
        findings.note("As in the last import, " + column.title()
                + (mapping.field() == null
                        ? " is ignored."
                        : " gives the " + mapping.field().label()
                                + (mapping.unit() == null
                                        ? ""
                                        : ", " + mapping.unit().label()) + "."));
    }

    private boolean hasCanonical(Field field) {
        return free().stream().anyMatch(column -> field.isCanonical(column.header()));
    }

    /** Two columns of figures for one field are a question. Of two names, such as SKU and description, the code wins. */
    private void applyHeaders(Field field) {
        List<Column> named = free().stream()
                .filter(column -> header(column).map(Header::field).orElse(null) == field)
                .toList();
        if (field.repeats()) {
            named.stream()
                    .sorted(Comparator.comparingInt(this::rank))
                    .forEach(column -> assign(column, new Mapping(field, null), false));
            return;
        }
        List<Column> filled =
                named.stream().filter(column -> !column.samples().isEmpty()).toList();
        List<Column> rivals = filled.isEmpty() ? named.stream().limit(1).toList() : filled;
        boolean anyNamed = !rivals.stream().allMatch(this::isNameless);
        int best = rivals.stream().mapToInt(this::rank).min().orElse(0);
        rivals = rivals.stream()
                .filter(column -> field.isFigure() ? !(anyNamed && isNameless(column)) : rank(column) == best)
                .toList();
        if (mapped(field) || rivals.isEmpty()) {
            return;
        }
        if (rivals.size() == 1) {
            assign(rivals.get(0), new Mapping(field, null), false);
        } else if (!standsIn(field)) {
            contested.add(field);
            findings.ask(new Question(
                    "Several columns could give the " + field.label() + ". Which one does?",
                    MissingFields.choices(rivals, field)));
        }
    }

    /** Headed by a unit alone, such as "kg/h". */
    private boolean isNameless(Column column) {
        return header(column).filter(header -> header.name().isEmpty()).isPresent();
    }

    private int rank(Column column) {
        return header(column).map(Header::rank).orElse(0);
    }

    private boolean standsIn(Field field) {
        return (field == Field.UNIT_COST || field == Field.HOLDING_RATE) && mapped(Field.HOLDING_COST);
    }

    /** The holding cost is given directly or by unit cost and rate. Directly wins, unless the user says otherwise. */
    private void dropUnneededCosts() {
        boolean byUnitCost = columns.stream().anyMatch(column -> column.field() == Field.UNIT_COST && column.stated())
                && columns.stream().noneMatch(column -> column.field() == Field.HOLDING_COST && column.stated());
        for (Column column : List.copyOf(columns)) {
            Field field = column.field();
            if (field != null && (byUnitCost ? field == Field.HOLDING_COST : standsIn(field))) {
                assign(column, Mapping.IGNORE, false);
            }
        }
    }

    /** A mapping without a unit takes the header's, if the header names that same field. */
    private void assign(Column column, Mapping mapping, boolean stated) {
        Field field = mapping.field();
        Unit unit = mapping.unit();
        if (field != null && unit == null) {
            Optional<Header> header = header(column).filter(own -> own.field() == field);
            unit = header.isPresent() ? header.get().unit(request.time()) : field.plainUnit();
            unit = stated && field.dimension() == Dimension.SHARE ? null : unit;
        }
        columns.set(columns.indexOf(column), column.mapped(new Mapping(field, unit), stated));
    }

    private Optional<Header> header(Column column) {
        return Optional.ofNullable(headers.get(column.index()));
    }

    private boolean mapped(Field field) {
        return columns.stream().anyMatch(column -> column.field() == field);
    }

    private List<Column> free() {
        return columns.stream()
                .filter(column -> column.field() == null && !column.stated())
                .toList();
    }
}
