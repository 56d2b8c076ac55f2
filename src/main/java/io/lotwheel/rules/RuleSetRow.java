package io.lotwheel.rules;

import io.lotwheel.audit.SealedTable;
import io.lotwheel.kernel.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** A stored {@link RuleSet}. Its id is the version. */
@Entity
@Immutable
@Table(name = "rule_set")
class RuleSetRow extends PanacheEntityBase {
    static final SealedTable SEAL =
            SealedTable.of("rule_set", "thresholds", "files", "created_at", "created_by", "reason");

    @Id
    private long id;

    private String thresholds;
    private String files;

    private Instant createdAt;

    private String createdBy;

    private String reason;

    RuleSetRow() {}

    RuleSetRow(RuleSet rules) {
        id = rules.version();
        thresholds = Json.write(rules.thresholds());
        files = Json.write(rules.files());
        createdAt = rules.createdAt();
        createdBy = rules.createdBy();
        reason = rules.reason();
    }

    RuleSet toRuleSet() {
        return new RuleSet(
                (int) id,
                Json.read(thresholds, Thresholds.class),
                Json.read(files, RuleFiles.class),
                createdAt,
                createdBy,
                reason);
    }
}
