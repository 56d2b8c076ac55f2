package io.lotwheel.ui.products;

import io.lotwheel.catalog.ProductRow;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.ui.kit.TypedHours;
import io.lotwheel.ui.kit.TypedNumbers;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of the product editor. */
enum ProductColumn {
    CODE("Product", ""),
    DEMAND("Demand", "units a day"),
    RATE("Production rate", "units a day"),
    SETUP_TIME("Setup time", "hours"),
    SETUP_COST("Setup cost", "each time"),
    HOLDING_COST("Holding cost", "a unit a day"),
    FAMILY("Family", ""),
    SAFETY_STOCK("Safety stock", "units"),
    MIN_LOT("Smallest lot", "units"),
    MAX_LOT("Largest lot", "units"),
    MAX_INTERVAL("Longest interval", "days"),
    PACK_SIZE("Pack size", "units"),
    SERVICE_LEVEL("Service level", "% of the time");

    final String title;
    final String unit;

    ProductColumn(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    boolean required() {
        return compareTo(FAMILY) < 0;
    }

    boolean textual() {
        return this == CODE || this == FAMILY;
    }

    /** A String, a Double, or null where the value is not set. */
    @Nullable
    Object of(ProductRow row) {
        return switch (this) {
            case CODE -> row.product();
            case DEMAND -> row.demandPerDay();
            case RATE -> row.ratePerDay();
            case SETUP_TIME -> row.setupDays();
            case SETUP_COST -> row.setupCost();
            case HOLDING_COST -> row.holdingCostPerDay();
            case FAMILY -> row.family();
            case SAFETY_STOCK -> row.safetyStock();
            case MIN_LOT -> row.minLot();
            case MAX_LOT -> row.maxLot();
            case MAX_INTERVAL -> row.maxIntervalDays();
            case PACK_SIZE -> row.packSize();
            case SERVICE_LEVEL -> Objects.equals(row.serviceLevel(), 1.0) ? null : row.serviceLevel();
        };
    }

    /** A stored number in this column's unit and notation. */
    String write(double stored, WorkingTime time, Locale locale) {
        double value = stored * factor(time);
        return this == SETUP_TIME ? TypedHours.write(value, locale) : TypedNumbers.write(value, locale);
    }

    /** A typed number, still in this column's unit. */
    double parse(String text, Locale locale) {
        return switch (this) {
            case SETUP_TIME -> TypedHours.parse(text, locale);
            case SERVICE_LEVEL -> TypedNumbers.parse(text.replace("%", ""), locale);
            default -> TypedNumbers.parse(text, locale);
        };
    }

    /** What a stored value is multiplied by to give this column's unit. */
    double factor(WorkingTime time) {
        return switch (this) {
            case SETUP_TIME -> time.hoursPerDay();
            case SERVICE_LEVEL -> 100;
            default -> 1;
        };
    }
}
