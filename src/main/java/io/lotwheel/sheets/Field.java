package io.lotwheel.sheets;

import io.lotwheel.kernel.Coded;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a column can stand for. */
public enum Field implements Coded {
    PRODUCT("product code", Dimension.TEXT, "product"),
    DEMAND("demand", Dimension.FLOW, "demand_per_day"),
    RATE("production rate", Dimension.FLOW, "rate_per_day"),
    SETUP_TIME("setup time", Dimension.DURATION, "setup_days"),
    SETUP_COST("setup cost", Dimension.MONEY, "setup_cost"),
    HOLDING_COST("holding cost of a unit", Dimension.MONEY_FLOW, "holding_cost_per_day"),
    UNIT_COST("unit cost", Dimension.MONEY, "unit_cost"),
    HOLDING_RATE("yearly holding rate", Dimension.SHARE, "holding_rate_per_year"),
    SERVICE_LEVEL("service level", Dimension.SHARE, "service_level"),
    SAFETY_STOCK("safety stock", Dimension.QUANTITY, "safety_stock"),
    MIN_LOT("smallest lot", Dimension.QUANTITY, "min_lot"),
    MAX_LOT("largest lot", Dimension.QUANTITY, "max_lot"),
    MAX_INTERVAL("longest interval", Dimension.DURATION, "max_interval_days"),
    FAMILY("family", Dimension.TEXT, "family"),
    PACK_SIZE("pack size", Dimension.QUANTITY, "pack_size"),
    STOCK("stock", Dimension.QUANTITY, "stock"),
    TARGET("target stock", Dimension.QUANTITY, "target"),
    FROM("product or family before", Dimension.TEXT, "from"),
    TO("product or family after", Dimension.TEXT, "to"),
    FORBIDDEN("mark of a forbidden pair", Dimension.TEXT, "forbidden"),
    ALLOWED("mark of an allowed pair", Dimension.TEXT, "allowed"),
    DAY("day of the week", Dimension.TEXT, "day"),
    START("date or start", Dimension.TEXT, "from"),
    END("end", Dimension.TEXT, "to"),
    REASON("reason", Dimension.TEXT, "reason"),
    ZONE("time zone", Dimension.TEXT, "zone");

    /** The kind of thing that a field holds. */
    enum Dimension {
        TEXT,
        QUANTITY,
        FLOW,
        DURATION,
        MONEY,
        MONEY_FLOW,
        SHARE
    }

    private final String label;
    private final Dimension dimension;
    private final String canonicalHeader;

    Field(String label, Dimension dimension, String canonicalHeader) {
        this.label = label;
        this.dimension = dimension;
        this.canonicalHeader = canonicalHeader;
    }

    public String label() {
        return label;
    }

    public String canonicalHeader() {
        return canonicalHeader;
    }

    /** The units that its column can be in: none for text. */
    public List<Unit> units() {
        return switch (dimension) {
            case TEXT -> List.of();
            case QUANTITY ->
                this == PACK_SIZE
                        ? List.of(Unit.UNITS)
                        : List.of(Unit.UNITS, Unit.DAYS_OF_DEMAND, Unit.WEEKS_OF_DEMAND);
            case FLOW ->
                List.copyOf(
                        this == RATE
                                ? EnumSet.range(Unit.PER_SECOND, Unit.PER_YEAR)
                                : EnumSet.range(Unit.PER_HOUR, Unit.PER_YEAR));
            case MONEY_FLOW -> List.copyOf(EnumSet.range(Unit.PER_HOUR, Unit.PER_YEAR));
            case DURATION ->
                List.copyOf(
                        this == SETUP_TIME
                                ? EnumSet.range(Unit.SECONDS, Unit.DAYS)
                                : EnumSet.range(Unit.HOURS, Unit.MONTHS));
            case MONEY -> List.of(Unit.MONEY);
            case SHARE -> List.of(Unit.PERCENT, Unit.SHARE);
        };
    }

    Dimension dimension() {
        return dimension;
    }

    boolean isFigure() {
        return dimension != Dimension.TEXT;
    }

    boolean isCanonical(String header) {
        return header.equals(canonicalHeader) || (this == SETUP_TIME && header.equals("setup_hours"));
    }

    /** The unit that goes without saying, if there is one. */
    @Nullable
    Unit plainUnit() {
        return switch (dimension) {
            case QUANTITY -> Unit.UNITS;
            case MONEY -> Unit.MONEY;
            default -> null;
        };
    }

    boolean mustBePositive() {
        return this == RATE || this == MAX_LOT || this == MAX_INTERVAL || this == SERVICE_LEVEL;
    }
}
