package io.lotwheel.actuals.internal;

import io.lotwheel.audit.SealedTable;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "floor_record")
class FloorRecordRow extends PanacheEntityBase {
    static final SealedTable SEAL = SealedTable.of(
            "floor_record",
            "line_id",
            "kind",
            "order_number",
            "product",
            "at",
            "until",
            "quantity",
            "setup_hours",
            "planned_quantity",
            "planned_setup_hours",
            "in_order",
            "reason",
            "note",
            "corrects",
            "created_at",
            "created_by");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long lineId;

    @Enumerated(EnumType.STRING)
    FloorRecord.Kind kind = FloorRecord.Kind.STARTED;

    String orderNumber = "";
    String product = "";
    Instant at = Instant.EPOCH;
    Instant until = Instant.EPOCH;
    double quantity;

    @Nullable
    Double setupHours;

    double plannedQuantity;
    double plannedSetupHours;
    boolean inOrder;

    @Enumerated(EnumType.STRING)
    @Nullable
    Reason reason;

    @Nullable
    String note;

    @Nullable
    Long corrects;

    Instant createdAt = Instant.EPOCH;
    String createdBy = "";

    FloorRecord toRecord(boolean corrected) {
        return new FloorRecord(
                id,
                kind,
                orderNumber,
                product,
                at,
                until,
                quantity,
                setupHours,
                plannedQuantity,
                plannedSetupHours,
                inOrder,
                reason,
                note,
                corrects,
                !corrected && kind != FloorRecord.Kind.WITHDRAWAL,
                createdAt,
                createdBy);
    }
}
