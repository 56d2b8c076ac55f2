package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Internal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The answers given so far about one file, and those remembered from earlier files. Immutable. */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(Map.of(), Remembered.NOTHING);

    private final Map<ReadOption, List<String>> values;
    private final Remembered remembered;

    private ReadOptions(Map<ReadOption, List<String>> values, Remembered remembered) {
        this.values = values;
        this.remembered = remembered;
    }

    /** Sets an option, or adds to one that can be repeated. Refuses a value that the option cannot take. */
    public ReadOptions with(ReadOption option, String value) {
        List<String> all = new ArrayList<>(option.repeats() ? all(option) : List.of());
        all.add(option.checked(value.strip()));
        return replacing(option, all);
    }

    public ReadOptions with(Question.Choice answer) {
        return with(answer.option(), answer.value());
    }

    /** With an hourly cost that the line has already, and that so needs no checking. */
    @Internal
    public ReadOptions withHourlyCost(double cost) {
        return replacing(
                ReadOption.HOURLY_COST,
                List.of(BigDecimal.valueOf(cost).stripTrailingZeros().toPlainString()));
    }

    public ReadOptions without(ReadOption option) {
        return replacing(option, List.of());
    }

    private ReadOptions replacing(ReadOption option, List<String> all) {
        Map<ReadOption, List<String>> changed = new HashMap<>(values);
        changed.put(option, List.copyOf(all));
        return new ReadOptions(changed, remembered);
    }

    /** Earlier answers apply where they fit the file, and where nothing else is said. */
    public ReadOptions remembering(Remembered earlier) {
        return new ReadOptions(values, earlier);
    }

    public Optional<String> get(ReadOption option) {
        return all(option).stream().findFirst();
    }

    /** Every value of an option that can be repeated. */
    public List<String> all(ReadOption option) {
        return values.getOrDefault(option, List.of());
    }

    @Internal
    public Remembered remembered() {
        return remembered;
    }

    /** By header or column letter. A later mapping replaces an earlier one of the same column or the same field. */
    @Internal
    public Map<String, Mapping> columns() {
        Map<String, Mapping> columns = new LinkedHashMap<>();
        for (String value : all(ReadOption.COLUMN)) {
            int equals = value.lastIndexOf('=');
            Mapping mapping = Mapping.parse(value.substring(equals + 1));
            columns.values()
                    .removeIf(earlier -> earlier.field() != null
                            && !earlier.field().repeats()
                            && earlier.field() == mapping.field());
            columns.put(value.substring(0, equals), mapping);
        }
        return columns;
    }

    @Internal
    public boolean zero(Field field) {
        return all(ReadOption.ZERO).contains(field.id());
    }
}
