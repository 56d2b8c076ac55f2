package io.lotwheel.demand.internal;

import io.lotwheel.audit.SealedTable;
import io.lotwheel.demand.table.internal.Subject;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "demand_entry")
class DemandEntryRow extends PanacheEntityBase {
    static final SealedTable SEAL = SealedTable.of(
            "demand_entry",
            "line_id",
            "kind",
            "subject",
            "title",
            "first_day",
            "last_day",
            "products",
            "total",
            "withdraws",
            "reason",
            "content_hash",
            "created_at",
            "created_by");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long lineId;

    @Enumerated(EnumType.STRING)
    DemandEntry.Kind kind = DemandEntry.Kind.IMPORT;

    @Enumerated(EnumType.STRING)
    Subject subject = Subject.HISTORY;

    String title = "";

    @Nullable
    LocalDate firstDay;

    @Nullable
    LocalDate lastDay;

    int products;
    double total;

    @Nullable
    Long withdraws;

    @Nullable
    String reason;

    @Nullable
    String contentHash;

    Instant createdAt = Instant.EPOCH;
    String createdBy = "";

    /** The imports and exclusions that stood when the entry with this id had been added, newest first. */
    static List<DemandEntryRow> standing(long lineId, Subject subject, long upTo) {
        return list("""
                from DemandEntryRow e where e.lineId = ?1 and e.subject = ?2 and e.id <= ?3 and e.withdraws is null
                and not exists (select 1 from DemandEntryRow w where w.withdraws = e.id and w.id <= ?3)
                order by e.id desc""", lineId, subject, upTo);
    }

    /** Zero if there is none. */
    static long latestId(long lineId, Subject subject) {
        return getEntityManager()
                .createQuery(
                        "select coalesce(max(e.id), 0) from DemandEntryRow e where e.lineId = :line and e.subject = :subject",
                        Long.class)
                .setParameter("line", lineId)
                .setParameter("subject", subject)
                .getSingleResult();
    }

    DemandEntry toEntry(boolean withdrawn) {
        return new DemandEntry(
                id, lineId, kind, subject, title, firstDay, lastDay, products, total, withdraws, withdrawn, reason,
                createdAt, createdBy);
    }
}
