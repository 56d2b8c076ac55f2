package io.lotwheel.assignment;

import io.lotwheel.assignment.AssignmentStatus.State;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.Refusal;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.LockModeType;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "assignment")
class AssignmentRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    Long[] lineIds;

    @Enumerated(EnumType.STRING)
    State state = State.QUEUED;

    String request;
    String requestedBy;
    Instant requestedAt;
    int attempts;

    @Nullable
    String message;

    @Nullable
    String proposal;

    @Nullable
    String acceptedBy;

    @Nullable
    Instant acceptedAt;

    Long[] planIds = {};

    @ElementCollection
    @CollectionTable(name = "assignment_wheel", joinColumns = @JoinColumn(name = "assignment_id"))
    @MapKeyColumn(name = "line_id")
    @Column(name = "content")
    Map<Long, String> wheels = new HashMap<>();

    AssignmentRow() {}

    AssignmentRow(AssignmentRequest asked, String by, Instant at) {
        lineIds = asked.lineIds().toArray(Long[]::new);
        request = Json.write(asked);
        requestedBy = by;
        requestedAt = at;
    }

    static AssignmentRow of(long id, LockModeType lock) {
        return AssignmentRow.<AssignmentRow>findByIdOptional(id, lock)
                .orElseThrow(() -> Refusal.notFound("assignment", id));
    }

    void propose(Proposer.Found found) {
        state = State.DONE;
        proposal = Json.write(found.proposal());
        found.wheels().forEach(wheel -> wheels.put(wheel.lineId(), Json.write(wheel.stored())));
    }

    void fail(String why) {
        state = State.FAILED;
        message = why;
    }

    /** Empty for a line that does not change, or is left with nothing to make. */
    Optional<ProposedWheel> wheel(long lineId, Line line) {
        return Optional.ofNullable(wheels.get(lineId))
                .map(json -> Json.read(json, ProposedWheel.Stored.class).replay(lineId, line));
    }

    AssignmentStatus status() {
        return new AssignmentStatus(
                id,
                state,
                Json.read(request, AssignmentRequest.class),
                requestedBy,
                requestedAt,
                message,
                proposal == null ? null : Json.read(proposal, AssignmentProposal.class),
                acceptedBy,
                acceptedAt,
                List.of(planIds));
    }
}
