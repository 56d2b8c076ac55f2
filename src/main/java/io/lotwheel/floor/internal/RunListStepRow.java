package io.lotwheel.floor.internal;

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
import java.util.Optional;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "run_list_step")
class RunListStepRow extends PanacheEntityBase {
    static final SealedTable SEAL = SealedTable.of(
            "run_list_step", "list_id", "line_id", "kind", "actor", "at", "comment", "route", "rule_set");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long listId;
    long lineId;

    @Enumerated(EnumType.STRING)
    RunListState kind = RunListState.SUBMITTED;

    String actor = "";
    Instant at = Instant.EPOCH;

    @Nullable
    String comment;

    String route = "";
    long ruleSet;

    /** The line's last release up to a moment. */
    static Optional<RunListStepRow> lastRelease(long lineId, Instant moment) {
        return RunListStepRow.<RunListStepRow>find(
                        "kind = ?1 and lineId = ?2 and at <= ?3 order by id desc",
                        RunListState.RELEASED,
                        lineId,
                        moment)
                .firstResultOptional();
    }

    /** The line's first release after a moment. */
    static Optional<RunListStepRow> nextRelease(long lineId, Instant moment) {
        return RunListStepRow.<RunListStepRow>find(
                        "kind = ?1 and lineId = ?2 and at > ?3 order by id", RunListState.RELEASED, lineId, moment)
                .firstResultOptional();
    }

    RunListSummary.Step toStep() {
        return new RunListSummary.Step(kind, actor, at, comment, route);
    }
}
