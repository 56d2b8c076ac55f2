package io.lotwheel.calendar;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import io.lotwheel.access.Profile;
import io.lotwheel.access.User;
import io.lotwheel.access.Users;
import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CalendarFilesTest extends PlanningTestBase {
    @Inject
    Users users;

    /** A calendar program: it adds events, takes an update only with a higher sequence, and never removes one by itself. */
    private final Map<String, VEvent> imported = new HashMap<>();

    private long line;

    @BeforeEach
    void aLineWithShifts() {
        line = newLine();
        revisions.save(
                SCHEDULER,
                line,
                1,
                revisions.current(SCHEDULER, line).data().withCalendar(Calendars.weekdays("06:00", "14:00")),
                null);
    }

    private List<Instant> afterImporting(Response file) {
        for (VEvent event : Biweekly.parse(file.then().statusCode(200).extract().asString())
                .first()
                .getEvents()) {
            imported.merge(
                    event.getUid().getValue(),
                    event,
                    (old, update) ->
                            update.getSequence().getValue() > old.getSequence().getValue() ? update : old);
        }
        return imported.values().stream()
                .filter(event -> !event.getStatus().isCancelled())
                .map(event -> event.getDateStart().getValue().toInstant())
                .sorted()
                .toList();
    }

    private void putInForce(Planned plan) {
        long id = submitted(line, plan);
        if (approve(MANAGER, id, null).plan().state() == PlanState.SUBMITTED) {
            approve(MANAGER2, id, null);
        }
    }

    @Test
    void importingAgainLeavesExactlyTheRunsOfEachNewPlan() {
        String runs = "/lines/" + line + "/runs";
        List<Integer> sizes = new ArrayList<>();
        for (Planned plan : List.of(DEAR, CHEAP, DEAR, CHEAP)) {
            putInForce(plan);
            List<Instant> starts =
                    as(AUDITOR).get(runs + "?days=50").jsonPath().<String>getList("items.setupStart").stream()
                            .map(start -> Instant.parse(start).truncatedTo(ChronoUnit.SECONDS))
                            .toList();

            assertThat(afterImporting(as(AUDITOR).get(runs + ".ics?days=50"))).isEqualTo(starts);
            sizes.add(starts.size());
        }
        assertThat(Set.copyOf(sizes)).as("plans with more runs and with fewer").hasSizeGreaterThan(1);

        Map<String, VEvent> before = Map.copyOf(imported);
        afterImporting(as(AUDITOR).get(runs + ".ics?days=50"));
        assertThat(imported).as("after a file with no news").isEqualTo(before);
    }

    @Test
    void aSubscriptionNeedsNoLoginAndEndsWithItsTokenOrItsOwnersRights() {
        Actor owner = newUser(Set.of(line), Role.AUDITOR);
        JsonPath made = as(owner)
                .post("/lines/" + line + "/calendar-subscriptions")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        String url = made.getString("url");
        assertThat(afterImporting(given().get(url))).isEmpty();
        putInForce(DEAR);
        assertThat(afterImporting(given().get(url))).isNotEmpty();

        String other =
                as(owner).body(Map.of("name", "Script")).post("/me/tokens").path("secret");
        anonymous().get("/feeds/" + other + "/runs.ics").then().statusCode(403);
        User user = users.get(ADMIN, owner.name());
        users.update(
                ADMIN,
                user.name(),
                user.version(),
                new Profile(user.name(), null, owner.roles(), Set.of(newLine()), false));
        given().get(url).then().statusCode(403);
        as(owner).delete("/tokens/" + made.getLong("token.id")).then().statusCode(204);
        given().get(url).then().statusCode(401);
    }
}
