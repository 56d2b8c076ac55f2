package io.lotwheel.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.lotwheel.audit.AuditTrail;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.ruletrial.RuleTrial;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RuleSetsTest extends PlanningTestBase {
    @Inject
    RuleSets rules;

    @Inject
    RuleTrial trial;

    @Inject
    AuditTrail trail;

    @AfterEach
    void restoreTheStandardThresholds() {
        rules.save(ADMIN, rules.current(ADMIN).version(), Thresholds.STANDARD, "Back to the standard");
    }

    @Test
    void savedThresholdsAreAnAuditedVersionThatDecidesFromThenOn() {
        int before = rules.current(ADMIN).version();
        long line = newLine();
        active(line, CHEAP);

        as(ADMIN)
                .body(change("secondApprovalIncrease", 0.5))
                .put("/rules/thresholds")
                .then()
                .body("version", equalTo(before + 1));

        assertThat(workflow.standing(MANAGER, submitted(line, DEAR)).approvalsNeeded())
                .isEqualTo(1);
        as(AUDITOR)
                .get("/audit?action=rules&limit=1")
                .then()
                .body("items[0].summary", containsString("5% → 50%"))
                .body("items[0].reason", equalTo("A test"))
                .body("items[0].oldValue.secondApprovalIncrease", equalTo(0.05f));
        as(SCHEDULER).get("/rules/versions/" + before).then().body("thresholds.secondApprovalIncrease", equalTo(0.05f));
    }

    @Test
    void aTrialShowsWhatWouldChangeAndSavesNothing() {
        int before = rules.current(ADMIN).version();
        long line = newLine();
        active(line, CHEAP);
        draft(SCHEDULER, line, DEAR);
        Actor admin = new Actor("admin", Set.of(Role.ADMIN), Set.of(line));
        Thresholds proposed = Thresholds.STANDARD.with(
                Map.of("highLoad", 0.85, "challengerGap", 0.01, "secondApprovalIncrease", 0.5));

        assertThat(trial.run(admin, proposed).differences())
                .extracting(difference -> difference.now() + " to " + difference.proposed())
                .containsExactly("power-of-primes to rotation", "none to time-varying", "2 to 1");
        as(ADMIN)
                .body(change("highLoad", 0.85))
                .post("/rules/trial")
                .then()
                .body("differences.findAll { it.lineId == " + line + " }.proposed", contains("rotation"));
        assertThat(rules.current(ADMIN).version()).isEqualTo(before);
    }

    @Test
    void onlyAnAdminTriesOrChangesThem() {
        for (Actor user : List.of(SCHEDULER, MANAGER, AUDITOR)) {
            as(user).get("/rules").then().statusCode(200);
            as(user).body(change("highLoad", 0.9)).post("/rules/trial").then().statusCode(403);
            as(user).body(change("highLoad", 0.9))
                    .put("/rules/thresholds")
                    .then()
                    .statusCode(403);
        }
    }

    @Test
    void badChangesAreRefusedWithTheirCause() {
        refused(change("highLoad", 95), 422, "from 0% to 100%");
        refused(change("manyProducts", 7.5), 422, "whole number");
        refused(change("load", 1), 422, "no threshold 'load'");
        refused(Map.of("thresholds", Map.of("highLoad", 0.9)), 422, "reason");
        refused(Map.of("thresholds", Map.of(), "reason", "x", "baseVersion", 0), 409, "starts from version 0");
        refused(Map.of("thresholds", Map.of(), "reason", "x", "files", Map.of("a.drl", "rule")), 422, "files");
    }

    private static void refused(Map<String, ?> body, int status, String cause) {
        as(ADMIN).body(body).put("/rules/thresholds").then().statusCode(status).body("detail", containsString(cause));
    }

    private static Map<String, Object> change(String threshold, double value) {
        return Map.of("thresholds", Map.of(threshold, value), "reason", "A test");
    }

    @Test
    void aNodeNamesAVersionThatHoldsItsOwnFiles() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "rules");
        Files.writeString(folder.resolve("plant.drl"), "package io.lotwheel.rules;\n");
        RuleSets otherNode = new RuleSets(Optional.of(folder), trail, Clock.systemUTC());
        int own = rules.inForce().version();

        int other =
                QuarkusTransaction.requiringNew().call(() -> otherNode.inForce().version());

        assertThat(rules.version(ADMIN, other).files().texts()).containsKey("plant.drl");
        assertThat(rules.current(ADMIN).version()).isEqualTo(other);
        assertThat(rules.inForce().version()).isEqualTo(own);

        int changed = rules.save(ADMIN, other, Thresholds.STANDARD.with(Map.of("highLoad", 0.9)), "A test")
                .version();
        RuleSet used = rules.version(
                ADMIN,
                QuarkusTransaction.requiringNew().call(() -> otherNode.inForce().version()));
        assertThat(used.files().texts()).containsKey("plant.drl");
        assertThat(used.thresholds().value(Threshold.HIGH_LOAD)).isEqualTo(0.9);
        assertThat(rules.inForce().version()).isEqualTo(changed);
    }
}
