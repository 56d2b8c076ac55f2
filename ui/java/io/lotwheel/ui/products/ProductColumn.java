package io.lotwheel.ui.products;

import static io.lotwheel.engine.model.Figures.plain;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.ProductRow;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import io.lotwheel.ui.kit.TypedFigures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of the product editor.
 *
 * @param key the name of its value in a {@link ProductRow}, or of its attribute
 * @param note what stands under the title, unless the line's entered units say
 * @param figure the figure whose entered unit it is in, if there is a choice
 */
record ProductColumn(
        String key,
        String title,
        Kind kind,
        String note,
        @Nullable Field figure) {
    enum Kind {
        TEXT,
        ATTRIBUTE,
        MARK,
        MONEY,
        QUANTITY,
        PERCENT,
        BY_TIME
    }

    static final ProductColumn CODE = plain("product", "Product", Kind.TEXT, "");
    static final ProductColumn NAME = plain("description", "Name", Kind.TEXT, "");
    static final ProductColumn DEMAND = byTime("demandPerDay", "Demand", Field.DEMAND);
    static final ProductColumn RATE = byTime("ratePerDay", "Production rate", Field.RATE);
    static final ProductColumn SETUP_TIME = byTime("setupDays", "Setup time", Field.SETUP_TIME);
    static final ProductColumn SETUP_COST = plain("setupCost", "Setup cost", Kind.MONEY, "each time");
    static final ProductColumn HOLDING_COST = byTime("holdingCostPerDay", "Holding cost", Field.HOLDING_COST);
    static final ProductColumn UNIT = plain("unit", "Unit", Kind.TEXT, "");
    static final ProductColumn FAMILY = plain("family", "Family", Kind.TEXT, "");
    static final ProductColumn SERVICE_LEVEL =
            plain("serviceLevel", "Time in stock", Kind.PERCENT, "%, backlog planned");

    private static final List<ProductColumn> REQUIRED =
            List.of(CODE, DEMAND, RATE, SETUP_TIME, SETUP_COST, HOLDING_COST);

    private static ProductColumn plain(String key, String title, Kind kind, String note) {
        return new ProductColumn(key, title, kind, note, null);
    }

    private static ProductColumn byTime(String key, String title, Field figure) {
        return new ProductColumn(key, title, Kind.BY_TIME, "", figure);
    }

    static ProductColumn attribute(String name) {
        return plain(name, name, Kind.ATTRIBUTE, "attribute");
    }

    /** All but the attributes. */
    static ProductColumn[] values() {
        return new ProductColumn[] {
            CODE,
            NAME,
            DEMAND,
            RATE,
            SETUP_TIME,
            SETUP_COST,
            HOLDING_COST,
            UNIT,
            plain("oee", "OEE", Kind.PERCENT, "%"),
            plain("yieldShare", "Yield", Kind.PERCENT, "%"),
            FAMILY,
            plain("safetyStock", "Safety stock", Kind.QUANTITY, "units"),
            plain("maxStock", "Largest stock", Kind.QUANTITY, "units"),
            plain("minLot", "Smallest lot", Kind.QUANTITY, "units"),
            plain("maxLot", "Largest lot", Kind.QUANTITY, "units"),
            plain("batchSize", "Batch size", Kind.QUANTITY, "units"),
            byTime("maxIntervalDays", "Longest interval", Field.MAX_INTERVAL),
            plain("packSize", "Pack size", Kind.QUANTITY, "units"),
            plain("fillRate", "Fill-rate target", Kind.PERCENT, "% of units"),
            plain("makeToOrder", "Made to order", Kind.MARK, "yes or empty"),
            SERVICE_LEVEL
        };
    }

    boolean required() {
        return REQUIRED.contains(this);
    }

    boolean textual() {
        return kind == Kind.TEXT || kind == Kind.ATTRIBUTE || kind == Kind.MARK;
    }

    /** What its figures are shown and typed in. */
    Unit unit(MasterData data) {
        return figure != null
                ? data.units().shown(figure)
                : kind == Kind.PERCENT ? Unit.PERCENT : kind == Kind.MONEY ? Unit.MONEY : Unit.UNITS;
    }

    String note(MasterData data) {
        return figure == null ? note : (figure == Field.HOLDING_COST ? "a unit " : "") + TypedFigures.words(unit(data));
    }

    /** Its value in a row, which is missing where it is not set. */
    JsonNode of(ObjectNode row) {
        JsonNode value = (kind == Kind.ATTRIBUTE ? row.path("attributes") : row).path(key);
        return value.isNull() || (equals(SERVICE_LEVEL) && value.asDouble() == 1) ? MissingNode.getInstance() : value;
    }
}
