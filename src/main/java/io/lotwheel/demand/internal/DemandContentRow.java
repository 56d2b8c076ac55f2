package io.lotwheel.demand.internal;

import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.kernel.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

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

    /** In a few queries, since a line that imports daily has thousands. */
    static List<DatedQuantities> of(List<DemandEntryRow> entries) {
        List<Long> ids = entries.stream().map(entry -> entry.id).toList();
        List<@Nullable DemandContentRow> rows = getSession().findMultiple(DemandContentRow.class, ids);
        return IntStream.range(0, ids.size())
                .mapToObj(i -> read(entries.get(i), rows.get(i)))
                .toList();
    }

    private static DatedQuantities read(DemandEntryRow entry, @Nullable DemandContentRow stored) {
        DemandContentRow row = Optional.ofNullable(stored)
                .filter(found -> StoredQuantities.hash(found.content).equals(entry.contentHash))
                .orElseThrow(
                        () -> Refusal.conflict(
                                "The " + entry.subject.label() + " from " + entry.title
                                        + " was changed outside Lotwheel and cannot be used. Withdraw that import, and import the file again."));
        return StoredQuantities.read(row.content);
    }
}
