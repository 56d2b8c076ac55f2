package io.lotwheel.planning.solves;

import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Json;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.StoredWheel;
import io.lotwheel.planning.WheelFigures;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "offer")
class OfferRow extends PanacheEntityBase {
    /** The stored form of an offer's schedule. */
    record Content(List<String> reasons, StoredWheel schedule) {}

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long solveId;

    @Enumerated(EnumType.STRING)
    Offer.Kind kind = Offer.Kind.COMPARED;

    String strategy = "";

    long ruleSet;

    @Embedded
    @Nullable
    WheelFigures wheel;

    @Nullable
    String content;

    @Nullable
    String problem;

    static void add(long solveId, int ruleSet, Line line, SolveResult.Side side) {
        OfferRow row = new OfferRow();
        row.solveId = solveId;
        row.kind = side.kind();
        row.strategy = side.strategy().id();
        row.ruleSet = ruleSet;
        row.problem = side.problem();
        Planned planned = side.planned();
        if (planned != null) {
            row.wheel = WheelFigures.of(planned.solution());
            row.content = Json.write(new Content(planned.reasons(), StoredWheel.of(line, planned.solution())));
        }
        row.persist();
    }
}
