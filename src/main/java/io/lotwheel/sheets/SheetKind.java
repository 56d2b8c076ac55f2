package io.lotwheel.sheets;

import io.lotwheel.kernel.Coded;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.internal.Internal;
import io.lotwheel.sheets.internal.Schema;
import io.lotwheel.sheets.internal.report.Phrases;
import java.util.Arrays;
import java.util.List;

/** The tables that Lotwheel reads. */
public enum SheetKind implements Coded {
    PRODUCTS,
    STOCK,
    CHANGEOVERS,
    CALENDAR;

    public static SheetKind of(String id) {
        return Arrays.stream(values())
                .filter(kind -> kind.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput("There is no table " + Phrases.quoted(id)
                        + ". Choose products, stock, changeovers or calendar."));
    }

    public List<Field> fields() {
        return schema().fields();
    }

    @Internal
    public Schema schema() {
        return switch (this) {
            case PRODUCTS -> ProductSchema.SCHEMA;
            case STOCK -> StockSchema.SCHEMA;
            case CHANGEOVERS -> ChangeoverSchema.SCHEMA;
            case CALENDAR -> CalendarSchema.SCHEMA;
        };
    }
}
