package io.lotwheel.sheets;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.Internal;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.report.Place;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.internal.values.Written;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One column of the file and how it is read.
 *
 * @param key its name in the column option: the header, or "#B" where that is empty or not unique
 * @param stated whether the user said what it stands for, now or for an earlier file
 * @param samples its first values
 */
public record Column(
        @JsonIgnore int index,
        String header,
        String key,
        @Nullable Field field,
        @Nullable Unit unit,
        boolean stated,
        List<String> samples) {

    private static final int SAMPLES = 3;
    private static final int LONGEST_SAMPLE = 30;

    @JsonProperty
    public String letter() {
        return Row.letter(index);
    }

    /** The choice that maps this column. */
    public Question.Choice as(Mapping mapping, String label) {
        return new Question.Choice(ReadOption.COLUMN, key + "=" + mapping.id(), label);
    }

    @Internal
    public Mapping mapping() {
        return new Mapping(field, unit);
    }

    @Internal
    public Column mapped(Mapping mapping, boolean byUser) {
        return new Column(index, header, key, mapping.field(), mapping.unit(), byUser, samples);
    }

    @Internal
    public boolean canonical() {
        return field != null && field.isCanonical(header);
    }

    /** As messages name it: column B ("Demand"). */
    @Internal
    public String title() {
        return place().title();
    }

    /** The choice that says what its figures are in. */
    @Internal
    public Question.Choice in(String unitWords, String label) {
        return new Question.Choice(ReadOption.UNIT, key + "=" + unitWords, label);
    }

    @Internal
    public Field mappedField() {
        return Objects.requireNonNull(field);
    }

    @Internal
    public boolean readsFigures() {
        return field != null && field.isFigure();
    }

    /** Whether its first values are figures, whatever it is mapped to. */
    @Internal
    public boolean holdsFigures() {
        return !samples.isEmpty()
                && samples.stream()
                                        .filter(sample -> Written.isFigure(Cell.of(sample)))
                                        .count()
                                * 2
                        > samples.size();
    }

    @Internal
    public Place place() {
        return new Place(index, header);
    }

    @Internal
    public boolean isCalled(String name) {
        return Words.normalised(key).equals(Words.normalised(name)) || name.equalsIgnoreCase("#" + letter());
    }

    @Internal
    public static List<Place> places(List<Column> columns) {
        return columns.stream().map(Column::place).toList();
    }

    @Internal
    public static Optional<Column> of(Field field, List<Column> columns) {
        return columns.stream().filter(column -> column.field == field).findFirst();
    }

    /** The column that an option names by its header or its letter. Empty after reporting that there is none. */
    @Internal
    public static Optional<Column> named(String name, List<Column> columns, ReadOption option, Findings findings) {
        Optional<Column> named = columns.stream()
                .filter(column -> column.isCalled(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> column.letter().equalsIgnoreCase(name))
                        .findFirst());
        if (named.isEmpty()) {
            findings.error("The option " + option.parameter() + " names " + Phrases.quoted(name)
                    + ", but the file's columns are "
                    + Phrases.listed(columns.stream()
                            .map(column -> Phrases.quoted(column.key()))
                            .toList()) + ".");
        }
        return named;
    }

    /** Every column that has a header or a value, not yet mapped. */
    @Internal
    public static List<Column> allOf(Grid grid) {
        Row header = grid.header();
        int width = Math.max(
                header.width(), grid.rows().stream().mapToInt(Row::width).max().orElse(0));
        Map<String, Long> uses = header.filled()
                .collect(Collectors.groupingBy(cell -> Words.normalised(cell.text()), Collectors.counting()));
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < width; index++) {
            String text = header.cell(index).text();
            boolean unique =
                    uses.getOrDefault(Words.normalised(text), 0L) == 1 && !text.startsWith("#") && !text.contains("=");
            List<String> samples = grid.values(index)
                    .limit(SAMPLES)
                    .map(cell -> Phrases.shortened(cell.text(), LONGEST_SAMPLE))
                    .toList();
            if (!text.isEmpty() || !samples.isEmpty()) {
                columns.add(
                        new Column(index, text, unique ? text : "#" + Row.letter(index), null, null, false, samples));
            }
        }
        return columns;
    }
}
