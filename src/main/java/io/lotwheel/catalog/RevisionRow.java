package io.lotwheel.catalog;

import io.lotwheel.audit.SealedTable;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "line_revision")
class RevisionRow extends PanacheEntityBase {
    static final SealedTable SEAL = SealedTable.of(
            "line_revision",
            "line_id",
            "number",
            "content",
            "content_hash",
            "products",
            "load",
            "created_at",
            "created_by",
            "reason");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long lineId;

    int number;
    String content = "";

    String contentHash = "";

    int products;
    double load;

    Instant createdAt = Instant.EPOCH;

    String createdBy = "";

    @Nullable
    String reason;

    static RevisionRow add(long lineId, int number, MasterData data, Instant at, String by, @Nullable String reason) {
        RevisionRow row = new RevisionRow();
        row.lineId = lineId;
        row.number = number;
        row.content = Json.write(RevisionDocument.of(data));
        row.contentHash = Hashes.sha256(row.content);
        row.products = data.line().size();
        row.load = data.line().load();
        row.createdAt = at;
        row.createdBy = by;
        row.reason = reason;
        row.persist();
        return row;
    }

    Revision toRevision() {
        if (!Hashes.sha256(content).equals(contentHash)) {
            throw Refusal.conflict("Revision " + number
                    + " of this line was changed outside Lotwheel and cannot be used. Verify the audit trail.");
        }
        return new Revision(
                lineId,
                number,
                Json.read(content, RevisionDocument.class).toData(),
                createdAt,
                createdBy,
                reason,
                contentHash);
    }
}
