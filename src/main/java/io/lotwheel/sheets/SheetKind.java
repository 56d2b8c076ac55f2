package io.lotwheel.sheets;

import io.lotwheel.kernel.Coded;
import io.lotwheel.kernel.Refusal;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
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
                .orElseThrow(() -> Refusal.badInput("There is no table " + Wording.quoted(id)
                        + ". Choose products, stock, changeovers or calendar."));
    }

    public List<Field> fields() {
        return switch (this) {
            case PRODUCTS -> List.copyOf(EnumSet.range(Field.PRODUCT, Field.PACK_SIZE));
            case STOCK -> List.of(Field.PRODUCT, Field.STOCK, Field.TARGET);
            case CHANGEOVERS ->
                List.of(Field.FROM, Field.TO, Field.SETUP_TIME, Field.SETUP_COST, Field.FORBIDDEN, Field.ALLOWED);
            case CALENDAR -> List.copyOf(EnumSet.range(Field.DAY, Field.ZONE));
        };
    }

    /** The fields that every row gives. The first names the row. A unit cost can stand in for the holding cost. */
    List<Field> required() {
        return switch (this) {
            case PRODUCTS -> List.copyOf(EnumSet.range(Field.PRODUCT, Field.HOLDING_COST));
            case STOCK -> List.of(Field.PRODUCT, Field.STOCK);
            case CHANGEOVERS -> List.of(Field.FROM, Field.TO);
            case CALENDAR -> List.of(Field.START);
        };
    }

    List<Field> missingFrom(Collection<Field> present) {
        return required().stream()
                .filter(field -> !present.contains(field))
                .filter(field -> field != Field.HOLDING_COST || !present.contains(Field.UNIT_COST))
                .toList();
    }
}
