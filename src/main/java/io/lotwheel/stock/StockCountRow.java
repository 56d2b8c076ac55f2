package io.lotwheel.stock;

import io.lotwheel.audit.SealedTable;
import io.lotwheel.kernel.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Map;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "stock_count")
class StockCountRow extends PanacheEntityBase {
    static final SealedTable SEAL = SealedTable.of(
            "stock_count",
            "line_id",
            "revision",
            "counted_at",
            "set_up_for",
            "down_days",
            "figures",
            "note",
            "created_at",
            "created_by");

    /** The stored JSON. */
    record Figures(Map<String, Double> stock, Map<String, Double> target) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long lineId;
    int revision;
    Instant countedAt = Instant.EPOCH;
    String setUpFor = "";
    double downDays;
    String figures = "";

    @Nullable
    String note;

    Instant createdAt = Instant.EPOCH;
    String createdBy = "";

    StockCount toCount() {
        Figures stored = Json.read(figures, Figures.class);
        return new StockCount(
                id,
                lineId,
                revision,
                countedAt,
                setUpFor,
                downDays,
                stored.stock(),
                stored.target(),
                note,
                createdAt,
                createdBy);
    }
}
