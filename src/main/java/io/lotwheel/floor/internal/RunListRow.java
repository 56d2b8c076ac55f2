package io.lotwheel.floor.internal;

import io.lotwheel.audit.SealedTable;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "run_list")
class RunListRow extends PanacheEntityBase {
    static final SealedTable SEAL = SealedTable.of(
            "run_list",
            ("line_id number revision plan_id stock_count_id derived_from based_at starts_at ends_at runs shortages"
                            + " content created_by created_at")
                    .split(" ", -1));

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long lineId;
    int number;
    int revision;
    long planId;
    long stockCountId;

    @Nullable
    Long derivedFrom;

    Instant basedAt = Instant.EPOCH;
    Instant startsAt = Instant.EPOCH;
    Instant endsAt = Instant.EPOCH;
    int runs;
    int shortages;
    String content = "";
    String createdBy = "";
    Instant createdAt = Instant.EPOCH;

    @Formula("(select l.name from production_line l where l.id = line_id)")
    String lineName = "";

    static RunListRow of(long id) {
        return RunListRow.<RunListRow>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("run list", id));
    }

    RunListDocument document() {
        return Json.read(content, RunListDocument.class);
    }

    RunListSummary summary() {
        List<RunListSummary.Step> steps = RunListStepRow.<RunListStepRow>list("listId = ?1 order by id", id).stream()
                .map(RunListStepRow::toStep)
                .toList();
        return new RunListSummary(
                id,
                lineId,
                lineName,
                number,
                steps.isEmpty()
                        ? RunListState.DRAFT
                        : steps.get(steps.size() - 1).kind(),
                planId,
                stockCountId,
                derivedFrom,
                startsAt,
                endsAt,
                runs,
                shortages,
                createdBy,
                createdAt,
                steps);
    }
}
