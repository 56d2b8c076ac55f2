package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Tells from a whole column whether its bare numbers are shares (0.95) or percentages (95). */
final class Shares {
    private static final double LOWEST_LIKELY_SERVICE_PERCENT = 50;
    private static final double LOWEST_LIKELY_RATE_PERCENT = 2;

    private final List<Row> rows;
    private final ToDoubleFunction<Cell> number;
    private final Map<Integer, Optional<Unit>> decided = new HashMap<>();

    Shares(List<Row> rows, ToDoubleFunction<Cell> number) {
        this.rows = rows;
        this.number = number;
    }

    /** Null where the user has to say. */
    @Nullable
    Unit unitOf(Column column) {
        if (column.stated() && column.unit() != null) {
            return column.unit();
        }
        return decided.computeIfAbsent(column.index(), any -> Optional.ofNullable(decide(column)))
                .orElse(null);
    }

    private @Nullable Unit decide(Column column) {
        var bare = rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(cell -> !cell.text().contains("%"))
                .mapToDouble(number)
                .filter(value -> value > 0)
                .summaryStatistics();
        if (column.unit() == Unit.PERCENT || column.header().contains("%")) {
            return bare.getMin() > 1 ? Unit.PERCENT : null;
        }
        if (column.field() == Field.SERVICE_LEVEL) {
            return !column.canonical() && bare.getMin() >= LOWEST_LIKELY_SERVICE_PERCENT ? Unit.PERCENT : Unit.SHARE;
        }
        if (column.field() != Field.HOLDING_RATE && bare.getMax() <= 1) {
            return Unit.SHARE;
        }
        if (bare.getMax() < 1) {
            return Unit.SHARE;
        }
        return bare.getMin() >= LOWEST_LIKELY_RATE_PERCENT ? Unit.PERCENT : null;
    }
}
