package io.lotwheel.planning;

import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "plan_content")
class PlanContentRow extends PanacheEntityBase {
    @Id
    long id;

    String content = "";

    static void add(long planId, String content) {
        PlanContentRow row = new PlanContentRow();
        row.id = planId;
        row.content = content;
        row.persist();
    }

    static PlanDocument documentOf(PlanSummary plan) {
        return PlanContentRow.<PlanContentRow>findByIdOptional(plan.id())
                .filter(row -> Hashes.sha256(row.content).equals(plan.contentHash()))
                .map(row -> Json.read(row.content, PlanDocument.class))
                .orElseThrow(() -> Refusal.conflict(
                        plan.title() + " was changed outside Lotwheel and cannot be used. Verify the audit trail."));
    }
}
