package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.source.Row;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/** What one kind of table holds: its fields, the headers by which people name them, and what its rows are. */
public final class Schema {

    public enum Rows {
        /** Each row brings a new name, as a product does. */
        DEFINE,
        /** Each row names what the line already has. */
        REFER,
        /** Rows have no names, and none of them is a total or a heading. */
        PLAIN
    }

    private final String noun;
    private final Rows rows;
    private final Map<Field, List<List<String>>> names = new LinkedHashMap<>();
    private final List<Field> required = new ArrayList<>();
    private final Map<Field, List<Field>> standIns = new EnumMap<>(Field.class);
    private final Map<Field, String> zeros = new EnumMap<>(Field.class);
    private int mostRows = SheetLimits.ROWS;
    private BiPredicate<Row, Request> otherHeader = (row, request) -> false;

    /** The noun is as in "Which sheet holds the products?" */
    public Schema(String noun, Rows rows) {
        this.noun = noun;
        this.rows = rows;
    }

    /** The first required field names the row. */
    public Schema required(Field field, String headers) {
        required.add(field);
        return optional(field, headers);
    }

    /**
     * Adds a field.
     *
     * @param headers its names between commas, spelled as {@link Words#of} gives them. Of two columns of text, the one
     *     with the earlier name wins. An empty name lets a unit alone stand for the field, as "Minutes" does.
     */
    public Schema optional(Field field, String headers) {
        names.put(
                field,
                Words.split(headers).stream()
                        .map(name -> name.isEmpty() ? List.<String>of() : List.of(name.split(" ", -1)))
                        .toList());
        return this;
    }

    /** A required field may be missing where the other is there. */
    public Schema standIn(Field other, Field forRequired) {
        standIns.computeIfAbsent(forRequired, any -> new ArrayList<>()).add(other);
        return this;
    }

    /** Where a required field has no column, the user may say that it is zero, and is offered that in these words. */
    public Schema mayBeZero(Field field, String offer) {
        zeros.put(field, offer);
        return this;
    }

    public Schema atMost(int count) {
        mostRows = count;
        return this;
    }

    /** A row that heads this table in another form than by its fields' names, as that of a matrix does. */
    public Schema orHeadedBy(BiPredicate<Row, Request> header) {
        otherHeader = header;
        return this;
    }

    /** The same table, of which only these fields are required. */
    Schema requiring(Field... fields) {
        return with(rows, fields);
    }

    /** The same columns for rows of another kind, with only these fields required. */
    public Schema with(Rows otherRows, Field... fields) {
        var other = new Schema(noun, otherRows).atMost(mostRows).orHeadedBy(otherHeader);
        other.names.putAll(names);
        other.standIns.putAll(standIns);
        other.zeros.putAll(zeros);
        other.required.addAll(List.of(fields));
        return other;
    }

    String noun() {
        return noun;
    }

    public Rows rows() {
        return rows;
    }

    int mostRows() {
        return mostRows;
    }

    public List<Field> fields() {
        return List.copyOf(names.keySet());
    }

    public boolean has(Field field) {
        return names.containsKey(field);
    }

    public List<List<String>> names(Field field) {
        return names.getOrDefault(field, List.of());
    }

    public List<Field> required() {
        return Collections.unmodifiableList(required);
    }

    List<Field> standIns(Field field) {
        return standIns.getOrDefault(field, List.of());
    }

    Optional<String> zeroOffer(Field field) {
        return Optional.ofNullable(zeros.get(field));
    }

    boolean headedBy(Row row, Request request) {
        return otherHeader.test(row, request);
    }

    List<Field> missingFrom(Collection<Field> present) {
        return required.stream()
                .filter(field ->
                        !present.contains(field) && standIns(field).stream().noneMatch(present::contains))
                .toList();
    }
}
