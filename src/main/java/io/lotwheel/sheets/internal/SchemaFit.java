package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.internal.grid.Expectation;
import io.lotwheel.sheets.internal.values.Words;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Judges rows as headers of one table: by the user's answers, now and earlier, and by the schema's names. */
final class SchemaFit implements Expectation {

    private static final int CELLS_TO_JUDGE = 200;

    private final Request request;
    private final Schema schema;
    private final Map<String, Mapping> stated = new HashMap<>();
    private final Map<String, Optional<Field>> fields = new HashMap<>();

    SchemaFit(Request request) {
        this.request = request;
        schema = request.schema();
        request.options().columns().forEach((key, mapping) -> stated.put(Words.normalised(key), mapping));
    }

    @Override
    public String noun() {
        return schema.noun();
    }

    @Override
    public int required() {
        return schema.required().size();
    }

    @Override
    public Fit fit(Row row) {
        Set<Field> named = EnumSet.noneOf(Field.class);
        row.filled()
                .limit(CELLS_TO_JUDGE)
                .filter(Cell::isText)
                .forEach(cell -> field(cell.text()).ifPresent(named::add));
        if (schema.headedBy(row, request)) {
            named.addAll(schema.required());
        }
        return new Fit(required() - schema.missingFrom(named).size(), named.size());
    }

    @Override
    public Meaning meaning(String header) {
        return field(header)
                .map(field -> field.isFigure() ? Meaning.FIGURE : Meaning.TEXT)
                .orElse(Meaning.UNKNOWN);
    }

    private Optional<Field> field(String text) {
        return fields.computeIfAbsent(
                text,
                header -> Optional.ofNullable(stated.get(Words.normalised(header)))
                        .or(() -> request.options().remembered().of(header))
                        .map(Mapping::field)
                        .or(() -> Header.parse(header, schema).map(Header::field)));
    }
}
