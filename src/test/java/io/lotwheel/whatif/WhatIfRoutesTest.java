package io.lotwheel.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.Lines;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WhatIfRoutesTest extends PlanningTestBase {

    private static JsonPath tryOut(Actor user, long lineId, String scenario, int status) {
        return as(user).body(scenario)
                .post("/lines/" + lineId + "/what-if")
                .then()
                .statusCode(status)
                .extract()
                .jsonPath();
    }

    @Test
    void moreDemandIsComparedWithTheActivePlanAndNothingIsSaved() {
        long line = newLine();
        long plan = active(line, CHEAP);
        List<String> trail = actions(line);
        double percent = 100 * (0.92 / Lines.bomberger().load() - 1);

        JsonPath outcome =
                tryOut(AUDITOR, line, "{\"changes\": [{\"figure\": \"demand\", \"percent\": " + percent + "}]}", 200);

        assertThat(outcome.getLong("activePlanId")).isEqualTo(plan);
        assertThat(outcome.getDouble("activePlan.costPerYear")).isCloseTo(32.0712 * 240, within(0.05));
        assertThat(outcome.getDouble("newWheelWithoutChange.wheel.costPerDay")).isCloseTo(32.07, within(0.005));
        assertThat(outcome.getDouble("newWheelWithChange.wheel.costPerDay")).isBetween(32.145, 33.115);
        assertThat(outcome.getInt("activeWheelWithChange.wheel.runs"))
                .isEqualTo(CHEAP.solution().schedule().runs().size());
        assertThat(outcome.getList("shorterSetups.products")).hasSize(10);
        assertThat(actions(line)).isEqualTo(trail);
    }

    @Test
    void anOverloadIsAnAnswerAndMoreHoursCureIt() {
        long line = newLine();
        String more = "\"changes\": [{\"figure\": \"demand\", \"percent\": 20}]";
        JsonPath overloaded = tryOut(SCHEDULER, line, "{" + more + "}", 200);
        assertThat(overloaded.getString("newWheelWithChange.problem")).contains("overloaded", "105.9%");
        assertThat(overloaded.getString("activePlan")).isNull();

        JsonPath cured = tryOut(SCHEDULER, line, "{" + more + ", \"daysPerWeek\": 6}", 200);
        assertThat(cured.getDouble("newWheelWithChange.load"))
                .isCloseTo(Lines.bomberger().load(), within(1e-6));
        assertThat(cured.getDouble("newWheelWithChange.costPerYear"))
                .isCloseTo(288 * cured.getDouble("newWheelWithChange.wheel.costPerDay"), within(0.01));
    }

    @Test
    void badScenariosAndOtherLinesAreRefused() {
        long line = newLine();
        assertThat(tryOut(SCHEDULER, line, "{\"hoursPerDay\": 25}", 422).getString("detail"))
                .contains("hours per day");
        assertThat(tryOut(SCHEDULER, line, "{\"changes\": [null]}", 422).getString("detail"))
                .startsWith("Change 1");
        assertThat(tryOut(SCHEDULER, line, "{\"setupCutPercent\": 0}", 422).getString("detail"))
                .contains("above 0%");
        assertThat(tryOut(SCHEDULER, line, "{\"changes\": [{\"figure\": \"setup-cost\", \"value\": 1e308}]}", 422)
                        .getString("detail"))
                .contains("too large");
        tryOut(newUser(Set.of(newLine()), Role.SCHEDULER), line, "{}", 403);
    }
}
