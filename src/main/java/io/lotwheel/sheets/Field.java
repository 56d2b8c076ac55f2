package io.lotwheel.sheets;

import io.lotwheel.kernel.Coded;
import io.lotwheel.sheets.internal.Dimension;
import io.lotwheel.sheets.internal.Internal;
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
    SERVICE_LEVEL("share of the time in stock (planned backlog)", Dimension.SHARE, "service_level"),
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
    ZONE("time zone", Dimension.TEXT, "zone"),
    UNIT("unit in which the product is counted", Dimension.TEXT, "unit"),
    FIGURE_UNIT("unit of a neighbouring figure", Dimension.TEXT, "figure_unit"),
    PRICE_UNIT("quantity that a price is for", Dimension.TEXT, "price_unit"),
    BASE_QUANTITY("quantity that a run time is for", Dimension.TEXT, "base_quantity"),
    CURRENCY("currency", Dimension.TEXT, "currency"),
    LINE("line", Dimension.TEXT, "line"),
    SITE("site", Dimension.TEXT, "site"),
    MORE_STOCK("stock in another place, to be added", Dimension.QUANTITY, "more_stock"),
    BLOCKED_STOCK("blocked stock", Dimension.QUANTITY, "blocked_stock"),
    LOCATION("location or batch", Dimension.TEXT, "location"),
    STATUS("status of the stock", Dimension.TEXT, "status"),
    DATE("date", Dimension.TEXT, "date"),
    QUANTITY("quantity", Dimension.QUANTITY, "quantity"),
    START_DATE("first date", Dimension.TEXT, "start_date"),
    END_DATE("last date", Dimension.TEXT, "end_date"),
    START_TIME("time of day", Dimension.TEXT, "start_time"),
    END_TIME("time of day of the end", Dimension.TEXT, "end_time"),
    BREAK("break", Dimension.DURATION, "break_hours"),
    BREAK_START("start of the break", Dimension.TEXT, "break_start"),
    BREAK_END("end of the break", Dimension.TEXT, "break_end"),
    WORKING("mark of working time", Dimension.TEXT, "working"),
    CLOSED("mark of closed time", Dimension.TEXT, "closed"),
    DEMAND_GOES_ON("mark that demand goes on", Dimension.TEXT, "demand_goes_on"),
    DESCRIPTION("description", Dimension.TEXT, "description"),
    OEE("OEE", Dimension.SHARE, "oee"),
    YIELD("yield", Dimension.SHARE, "yield"),
    BATCH_SIZE("batch size", Dimension.QUANTITY, "batch_size"),
    FILL_RATE("fill-rate target", Dimension.SHARE, "fill_rate"),
    MAKE_TO_ORDER("mark of a product made to order", Dimension.TEXT, "make_to_order"),
    MAX_STOCK("largest stock", Dimension.QUANTITY, "max_stock"),
    ATTRIBUTE("attribute", Dimension.TEXT, "attribute");

    /** Starts the canonical header of each attribute of a product, as in "attribute:Allergen". */
    @Internal
    public static final String ATTRIBUTE_PREFIX = "attribute:";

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
                this == PACK_SIZE || this == BATCH_SIZE
                        ? List.of(Unit.UNITS)
                        : List.of(Unit.UNITS, Unit.DAYS_OF_DEMAND, Unit.WEEKS_OF_DEMAND);
            case FLOW ->
                this == RATE
                        ? List.of(
                                Unit.PER_SECOND,
                                Unit.PER_MINUTE,
                                Unit.PER_HOUR,
                                Unit.PER_SHIFT,
                                Unit.PER_DAY,
                                Unit.PER_CALENDAR_DAY,
                                Unit.PER_WEEK,
                                Unit.PER_MONTH,
                                Unit.PER_QUARTER,
                                Unit.PER_YEAR,
                                Unit.SECONDS_PER_UNIT,
                                Unit.MINUTES_PER_UNIT,
                                Unit.HOURS_PER_UNIT)
                        : List.of(
                                Unit.PER_HOUR,
                                Unit.PER_SHIFT,
                                Unit.PER_DAY,
                                Unit.PER_CALENDAR_DAY,
                                Unit.PER_WEEK,
                                Unit.PER_MONTH,
                                Unit.PER_QUARTER,
                                Unit.PER_YEAR);
            case MONEY_FLOW ->
                List.of(
                        Unit.PER_HOUR,
                        Unit.PER_DAY,
                        Unit.PER_CALENDAR_DAY,
                        Unit.PER_WEEK,
                        Unit.PER_MONTH,
                        Unit.PER_QUARTER,
                        Unit.PER_YEAR);
            case DURATION ->
                this == MAX_INTERVAL
                        ? List.of(Unit.HOURS, Unit.DAYS, Unit.CALENDAR_DAYS, Unit.WEEKS, Unit.MONTHS)
                        : List.of(Unit.SECONDS, Unit.MINUTES, Unit.HOURS, Unit.DAYS);
            case MONEY -> List.of(Unit.MONEY);
            case SHARE -> List.of(Unit.PERCENT, Unit.SHARE);
        };
    }

    @Internal
    public Dimension dimension() {
        return dimension;
    }

    @Internal
    public boolean isFigure() {
        return dimension != Dimension.TEXT;
    }

    @Internal
    public boolean isCanonical(String header) {
        return header.equals(canonicalHeader)
                || (this == SETUP_TIME && header.equals("setup_hours"))
                || (this == ATTRIBUTE && header.regionMatches(true, 0, ATTRIBUTE_PREFIX, 0, ATTRIBUTE_PREFIX.length()));
    }

    /** The unit that goes without saying, if there is one. */
    @Nullable
    @Internal
    public Unit plainUnit() {
        return switch (dimension) {
            case QUANTITY -> Unit.UNITS;
            case MONEY -> Unit.MONEY;
            default -> null;
        };
    }

    @Internal
    public boolean mustBePositive() {
        return List.of(RATE, MAX_LOT, MAX_INTERVAL, SERVICE_LEVEL, MAX_STOCK, OEE, YIELD)
                .contains(this);
    }

    @Internal
    public boolean isMoney() {
        return dimension == Dimension.MONEY || dimension == Dimension.MONEY_FLOW;
    }

    @Internal
    public boolean counts() {
        return dimension == Dimension.QUANTITY || dimension == Dimension.FLOW;
    }

    /** Whether it changes when the product is counted in another measure. */
    @Internal
    public boolean hasMeasure() {
        return counts() || this == UNIT_COST || this == HOLDING_COST;
    }

    @Internal
    public boolean isStock() {
        return this == STOCK || this == MORE_STOCK || this == BLOCKED_STOCK;
    }

    /** Whether it only says how to take the row's other cells. */
    @Internal
    public boolean qualifies() {
        return List.of(UNIT, FIGURE_UNIT, PRICE_UNIT, BASE_QUANTITY, CURRENCY, LINE, SITE)
                .contains(this);
    }

    /** Whether a table can have several columns of it. */
    @Internal
    public boolean repeats() {
        return List.of(FIGURE_UNIT, LINE, MORE_STOCK, BLOCKED_STOCK, LOCATION, REASON, ATTRIBUTE, DAY)
                .contains(this);
    }
}
