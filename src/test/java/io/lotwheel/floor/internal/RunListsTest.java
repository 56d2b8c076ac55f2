package io.lotwheel.floor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import io.lotwheel.engine.calendar.Calendars;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Actor;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.stock.CountEntry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunListsTest extends FloorTestBase {
    private RunListDetail made(long line, RunListOrder order) {
        return lists.get(SCHEDULER, listDrafts.make(SCHEDULER, line, order).id());
    }

    private RunListDetail made(long line) {
        return made(line, RunListOrder.DEFAULT);
    }

    private RunListDetail edited(RunListDetail list, RunEdit edit) {
        return lists.get(
                SCHEDULER, listDrafts.edit(SCHEDULER, list.summary().id(), edit).id());
    }

    private RunListState release(Actor by, RunListDetail list) {
        return releases.release(by, list.summary().id(), null).state();
    }

    @Test
    void aReleasedListIsWhatTheFloorAndItsFilesFollow() {
        long line = running();
        lowCount(line);

        var list = as(SCHEDULER)
                .post("/lines/{id}/run-lists", line)
                .then()
                .statusCode(201)
                .body("state", is("draft"), "shortages", empty())
                .extract()
                .jsonPath();
        int id = list.getInt("id");
        as(AUDITOR).get("/lines/{id}/runs", line).then().body("shortages.size()", is(1));
        as(SCHEDULER)
                .body(Map.of("comment", "Week 1"))
                .post("/run-lists/{id}/release", id)
                .then()
                .statusCode(200)
                .body("state", is("released"));

        var floor = as(AUDITOR)
                .get("/lines/{id}/runs", line)
                .then()
                .body("runListId", is(id), "shortages", empty())
                .extract()
                .jsonPath();
        for (String field : List.of("product", "start", "quantity")) {
            assertThat(floor.getList("items." + field)).isEqualTo(list.getList("items." + field));
        }
        FloorRun first = runs(line, 28).get(0);
        assertThat(as(AUDITOR)
                        .get("/lines/{id}/runs/planned-orders?format=csv&locale=de-DE", line)
                        .asString()
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .startsWith("L" + id + "-1;")
                .contains(";" + first.product() + ";;" + first.wholeUnits() + ";");
        assertThat(as(AUDITOR)
                        .get("/lines/{id}/runs/planned-orders?format=csv", line)
                        .asString())
                .startsWith("order,line,");
        as(AUDITOR).get("/history/run-lists?line={line}", line).then().body("items.list.id", is(List.of(id)));
        as(AUDITOR).get("/run-lists/{id}/stock", id).then().body("products.size()", is(4));
        as(SCHEDULER).post("/run-lists/{id}/release", id).then().statusCode(409);
        assertThat(actions(line)).endsWith("run-list.created", "run-list.released");
        assertThat(log.verify(AUDITOR, null).intact()).isTrue();
        for (String change : List.of(
                "update run_list set content = ''",
                "delete from run_list_step",
                "update wheel_start set entry_day = 0")) {
            assertThatThrownBy(() -> sql(change)).isInstanceOf(SQLException.class);
        }
    }

    @Test
    void theWheelResumesWhenAListHasEnded() {
        long line = running();
        lowCount(line);
        RunListDetail list = made(line, new RunListOrder(3, null, null));
        release(SCHEDULER, list);

        FloorRuns later = floor.during(AUDITOR, line, list.summary().endsAt().plusSeconds(60), 14, true);

        assertThat(statuses.of(AUDITOR, line).kind()).isEqualTo(FloorStatus.Kind.LIST_ENDING);
        assertThat(runs(line, 28)).isEqualTo(list.runs().runs());
        assertThat(later.list()).isNull();
        assertThat(later.notes()).anyMatch(note -> note.startsWith("Run list 1 has ended"));
        assertThat(Collections.indexOfSubList(
                        later.runs().stream().map(FloorRun::product).toList(), order(line)))
                .isNotNegative();
    }

    @Test
    void aStaleListCannotBeReleased() {
        long line = running();
        lowCount(line);
        Map<String, Runnable> changes = new LinkedHashMap<>();
        changes.put("newer stock count", () -> lowCount(line));
        changes.put("another list or plan", () -> release(SCHEDULER, made(line)));
        changes.put("another list or plan has gone", () -> active(line, rotationOf(line)));
        changes.put("data has changed", () -> editProduct(line, "A", product -> product.withDemand(101)));

        changes.forEach((cause, change) -> {
            RunListDetail list = made(line, new RunListOrder(7, null, null));
            change.run();
            as(SCHEDULER)
                    .post("/run-lists/{id}/release", list.summary().id())
                    .then()
                    .statusCode(409)
                    .body("detail", containsString(cause));
            assertThat(status(() -> edited(list, RunEdit.drop(2)))).isEqualTo(409);
        });
    }

    @Test
    void ofTwoRivalListsOnlyOneReachesTheFloor() throws Exception {
        long line = running();
        lowCount(line);
        RunListDetail one = made(line);
        RunListDetail other = made(line);

        assertThat(race(() -> release(SCHEDULER, one), () -> release(LEAD, other)))
                .containsExactlyInAnyOrder(200, 409);
    }

    @Test
    void anEditShowsItsShortageAndGoesToAManagerWhoHadNoHandInIt() {
        long line = running();
        lowCount(line);
        RunListDetail list = made(line);
        FloorRun urgent = list.runs().runs().stream()
                .filter(run -> run.product().equals(order(line).get(3)))
                .findFirst()
                .orElseThrow();

        RunListDetail without = lists.get(
                LEAD,
                listDrafts
                        .edit(LEAD, list.summary().id(), RunEdit.drop(urgent.number()))
                        .id());
        long id = without.summary().id();

        assertThat(without.shortages()).extracting(DatedShortage::product).containsExactly(urgent.product());
        assertThat(lists.get(AUDITOR, list.summary().id()).shortages())
                .as("the list before the edit")
                .isEmpty();
        as(LEAD).post("/run-lists/{id}/release", id)
                .then()
                .statusCode(202)
                .body("state", is("submitted"), "route.reason", startsWith("The edits leave"));
        as(MANAGER).get("/inbox/run-lists").then().body("items.id", hasItem((int) id));
        assertThat(Stream.of(LEAD, SCHEDULER, AUDITOR).map(user -> status(() -> release(user, without))))
                .containsOnly(403);
        assertThat(floor.followedList(AUDITOR, line)).isEmpty();
        assertThat(release(MANAGER, without)).isEqualTo(RunListState.RELEASED);
        assertThat(statuses.of(AUDITOR, line).shortages())
                .extracting(DatedShortage::product)
                .containsExactly(urgent.product());
    }

    @Test
    void runsAreMovedResizedAndAddedWithinTheProductsLimits() {
        long line = open(FOUR.withProducts(FOUR.products().stream()
                        .map(product -> product.withPackSize(10))
                        .toList())
                .withChangeovers(List.of(new Changeover("A", "C", Setup.FORBIDDEN))));
        active(line, rotationOf(line));
        lowCount(line);
        RunListDetail list = made(line);
        List<FloorRun> runs = list.runs().runs();
        int afterA = runs.stream()
                        .filter(run -> run.product().equals("A"))
                        .findFirst()
                        .orElseThrow()
                        .number()
                + 1;

        RunListDetail larger = edited(list, RunEdit.resize(2, runs.get(1).quantity() + 50));
        RunListDetail added = edited(list, RunEdit.add("B", 200, 1, null));
        RunListDetail moved = edited(added, RunEdit.move(1, runs.size() + 1, null));

        String product = runs.get(1).product();
        assertThat(larger.projection().curves().get(product).closing()
                        - list.projection().curves().get(product).closing())
                .isBetween(49.9, 50.1);
        assertThat(added.runs().runs().get(0).quantity()).isEqualTo(200);
        assertThat(added.route().withinPlan()).isFalse();
        assertThat(moved.runs().runs().get(runs.size()).quantity()).isEqualTo(200);
        assertThat(moved.edits()).hasSize(2);
        Map.of(
                        Map.of("action", "resize", "run", 2, "quantity", 15), "multiple of 10",
                        Map.of("action", "resize", "run", 2, "quantity", 1e12), "twice the list",
                        Map.of("action", "resize", "run", 2, "quantity", -10), "above zero",
                        Map.of("action", "add", "product", "C", "quantity", 10, "position", afterA), "forbidden",
                        Map.of("action", "add", "product", "Z", "quantity", 10), "no product Z",
                        Map.of("action", "drop", "run", 999), "no place 999",
                        Map.of("action", "move", "run", 1), "lacks its position")
                .forEach((edit, cause) -> as(SCHEDULER)
                        .body(edit)
                        .post("/run-lists/{id}/edits", list.summary().id())
                        .then()
                        .statusCode(422)
                        .body("detail", containsString(cause)));
    }

    @Test
    void aFreeOrderNeedsAManagerWhoMayRejectIt() {
        long line = running();
        lowCount(line);
        RunListDetail free = made(line, new RunListOrder(7, "free", null));
        long id = free.summary().id();

        assertThat(release(SCHEDULER, free)).isEqualTo(RunListState.SUBMITTED);
        as(MANAGER).post("/run-lists/{id}/reject", id).then().statusCode(422);
        as(MANAGER)
                .body(Map.of("comment", "Keep the order"))
                .post("/run-lists/{id}/reject", id)
                .then()
                .body("state", is("rejected"));
        assertThat(status(() -> release(MANAGER2, free))).isEqualTo(409);
        as(SCHEDULER)
                .body(Map.of("order", "any"))
                .post("/lines/{id}/run-lists", line)
                .then()
                .statusCode(422);
    }

    @Test
    void theNextShiftsAreFrozenUnlessThatCostsAStockOut() {
        long line = running();
        List<String> order = order(line);
        Map<String, Double> stock =
                new HashMap<>(Map.of(order.get(0), 0.0, order.get(1), 400.0, order.get(2), 600.0, order.get(3), 800.0));
        count(line, stock, order.get(0));
        RunListDetail first = made(line);
        release(SCHEDULER, first);
        assertThat(made(line).changes()).as("nothing has happened").isEmpty();

        stock.put(order.get(0), 300.0);
        count(line, stock, order.get(0));
        RunListDetail steady = made(line);
        assertThat(steady.frozenRuns()).isEqualTo(1);
        assertThat(steady.plainRuns().get(0).quantity())
                .isBetween(
                        first.plainRuns().get(0).quantity() - 2,
                        first.plainRuns().get(0).quantity());
        assertThat(steady.comparedWith()).isEqualTo("Run list 1");
        assertThat(steady.changes()).isNotEmpty();
        assertThat(status(() -> edited(steady, RunEdit.drop(1)))).isEqualTo(409);

        stock.put(order.get(1), 20.0);
        count(line, stock, order.get(0));
        RunListDetail thawed = made(line);
        assertThat(thawed.shortages()).isEmpty();
        assertThat(thawed.runs().notes()).anyMatch(note -> note.startsWith("No runs are frozen"));
        assertThat(made(line, new RunListOrder(null, null, 8.0)).shortages())
                .extracting(DatedShortage::product)
                .contains(order.get(1));
    }

    @Test
    void aBacklogIsCountedAndMadeUpFirst() {
        long line = running();
        count(line, Map.of("A", 900.0, "B", 900.0, "C", -150.0, "D", 900.0), "A");

        RunListDetail list = made(line);

        assertThat(list.runs().runs().get(0).product()).isEqualTo("C");
        assertThat(list.shortages())
                .extracting(DatedShortage::product, DatedShortage::day)
                .containsExactly(org.assertj.core.api.Assertions.tuple("C", 0.0));
        assertThat(release(SCHEDULER, list)).isEqualTo(RunListState.RELEASED);
    }

    @Test
    void stockIsBuiltAheadOfAClosureDuringWhichDemandGoesOn() {
        long line = running();
        LocalDateTime from = LocalDate.now(Calendars.BERLIN).plusDays(10).atStartOfDay();
        count(line, Map.of("A", 900.0, "B", 900.0, "C", 900.0, "D", 900.0), "A");
        change(
                line,
                data -> data.withCalendar(data.calendar()
                        .withClosures(List.of(new WorkCalendar.Closure(from, from.plusDays(4), "Overhaul", true)))));
        assertThat(statuses.of(AUDITOR, line).kind()).as("the printed wheel").isEqualTo(FloorStatus.Kind.RUNS_OUT);

        RunListDetail list = made(line);

        double closes = list.time().dayAt(from.atZone(Calendars.BERLIN).toInstant());
        assertThat(list.shortages()).isEmpty();
        assertThat(list.projection().curves().values())
                .as("four days are about twelve working days")
                .allMatch(curve -> curve.at(closes - 1e-6) > 1180);
    }

    @Test
    void anOldCountIsCarriedForwardAlongTheFloorsRuns() {
        long line = running();
        Instant counted = Instant.now().minus(Duration.ofHours(16));
        long count = counts.add(
                        SCHEDULER,
                        line,
                        new CountEntry(
                                Map.of("A", 300.0, "B", 900.0, "C", 900.0, "D", 900.0),
                                Map.of(),
                                "B",
                                0,
                                counted,
                                null))
                .id();
        approvedRecovery(count, RecoveryOrder.holdOut(2.5));

        RunListDetail list = lists.get(
                SCHEDULER,
                listDrafts.make(SCHEDULER, line, RunListOrder.DEFAULT).id());

        assertThat(list.summary().startsAt()).isAfter(counted.plus(Duration.ofHours(15)));
        assertThat(list.start().stock().get("A"))
                .as("two working days later, with no run")
                .isBetween(99.0, 101.0);
        assertThat(list.runs().notes()).anyMatch(note -> note.contains("carried forward"));
        assertThat(list.shortages()).isEmpty();
        assertThat(releases.release(SCHEDULER, list.summary().id(), null).state())
                .isEqualTo(RunListState.RELEASED);
        assertThat(statuses.of(AUDITOR, line).kind()).isEqualTo(FloorStatus.Kind.COVERED);
    }

    @Test
    void aListGoesStaleAsTheLineWorksOn() {
        long line = running();
        count(line, Map.of("A", 0.0, "B", 900.0, "C", 900.0, "D", 900.0), "A");
        long id = made(line).summary().id();
        IntFunction<String> after = hours -> QuarkusTransaction.requiringNew()
                .call(() -> lists.outdating(
                                SCHEDULER, RunListRow.of(id), Instant.now().plus(Duration.ofHours(hours)))
                        .orElse(""));

        assertThat(after.apply(1)).isEmpty();
        assertThat(after.apply(3)).contains("should have begun");
        assertThat(after.apply(9)).contains("more than a day");
    }

    @Test
    void aListWhoseLastRunOutlastsItIsFollowedAllTheSame() {
        long line = running();
        count(line, Map.of("A", 9000.0, "B", 9000.0, "C", 9000.0, "D", 250.0), "A");
        RunListDetail list = made(line, new RunListOrder(1, null, null));

        release(SCHEDULER, list);

        assertThat(list.plainRuns().get(list.plainRuns().size() - 1).end()).isGreaterThan(list.days());
        assertThat(runs(line, 7)).isEqualTo(list.runs().runs());
        assertThat(statuses.all(AUDITOR).get(line).kind()).isEqualTo(FloorStatus.Kind.LIST_ENDING);
    }
}
