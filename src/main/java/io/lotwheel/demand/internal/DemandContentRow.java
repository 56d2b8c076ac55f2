package io.lotwheel.demand.internal;

import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.kernel.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "demand_content")
class DemandContentRow extends PanacheEntityBase {
    @Id
    long id;

    byte[] content = {};

    static void add(long entryId, byte[] content) {
        DemandContentRow row = new DemandContentRow();
        row.id = entryId;
        row.content = content;
        row.persist();
    }

    static DatedQuantities of(DemandEntryRow entry) {
        DemandContentRow row = DemandContentRow.<DemandContentRow>findByIdOptional(entry.id)
                .filter(found -> StoredQuantities.hash(found.content).equals(entry.contentHash))
                .orElseThrow(
                        () -> Refusal.conflict(
                                "The " + entry.subject.label() + " from " + entry.title
                                        + " was changed outside Lotwheel and cannot be used. Withdraw that import, and import the file again."));
        return StoredQuantities.read(row.content);
    }
}
