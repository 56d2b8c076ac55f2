package io.lotwheel.stock;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "stock_standing")
class StandingRow extends PanacheEntityBase {

    /** What a standing rests on, beside its count. */
    record Basis(int revision, @Nullable Long planId, int ruleSet) {}

    @Id
    long countId;

    int revision;

    @Nullable
    Long planId;

    int ruleSet;

    @Enumerated(EnumType.STRING)
    Position position = Position.UNDECIDED;

    @Nullable
    Double absorbsHours;

    String sentence = "";

    /** The caller holds the line's lock. */
    static void store(long countId, Basis basis, StockStanding standing) {
        StandingRow row = StandingRow.<StandingRow>findByIdOptional(countId).orElseGet(StandingRow::new);
        row.countId = countId;
        row.revision = basis.revision();
        row.planId = basis.planId();
        row.ruleSet = basis.ruleSet();
        row.position = standing.position();
        row.absorbsHours = standing.absorbsHours();
        row.sentence = standing.sentence();
        row.persist();
    }

    Basis basis() {
        return new Basis(revision, planId, ruleSet);
    }

    StockStanding toStanding() {
        return new StockStanding(position, absorbsHours, sentence);
    }
}
