package io.lotwheel.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lotwheel.audit.AuditEvent;
import io.lotwheel.audit.AuditFilter;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.PlanningTestBase;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RevisionsTest extends PlanningTestBase {
    @Test
    void eachChangeIsARevisionWithOldAndNewValuesInTheTrail() {
        long line = newLine();
        editProduct(line, "P1", product -> product.withDemand(450));

        assertThat(revisions.get(AUDITOR, line, 1).line()).isEqualTo(Lines.bomberger());
        assertThat(catalog.line(AUDITOR, line).revision()).isEqualTo(2);
        assertThat(revisions.list(AUDITOR, line, Paging.FIRST).items())
                .extracting(RevisionSummary::number)
                .containsExactly(2, 1, 0);
        AuditEvent event = log.list(AUDITOR, AuditFilter.ofLine(line), Paging.FIRST)
                .items()
                .get(0);
        assertThat(event.reason()).isEqualTo("An edit");
        assertThat(event.oldValue())
                .isEqualTo("{\"Product P1\":{\"demandPerDay\":"
                        + Lines.bomberger().product("P1").demandPerDay() + "}}");
        assertThat(event.newValue()).isEqualTo("{\"Product P1\":{\"demandPerDay\":450.0}}");
    }

    @Test
    void aSaveThatChangesNothingMakesNoRevision() {
        long line = newLine();
        editProduct(line, "P1", product -> product);

        assertThat(actions(line)).containsExactly("line.created", "revision.created");
    }

    @Test
    void twoPeopleEditingTheSameProductsGetAConflictThatLosesNeithersWork() {
        long line = newLine();
        MasterData base = revisions.current(LEAD, line).data();
        revisions.save(
                LEAD, line, 1, edited(edited(base, "P1", p -> p.withDemand(410)), "P2", p -> p.withDemand(420)), null);
        MasterData mine = edited(edited(base, "P1", p -> p.withDemand(390)), "P3", p -> p.withDemand(830));

        EditConflict conflict =
                catchThrowableOfType(EditConflict.class, () -> revisions.save(SCHEDULER, line, 1, mine, null));

        assertThat(conflict)
                .hasMessageContainingAll(
                        "lead changed", "Product P2: demand per day", "→ 420", "overlap with theirs in: Product P1");
        assertThat(conflict.keepingTheirs().line().product("P1").demandPerDay()).isEqualTo(410);
        Line saved = revisions
                .save(SCHEDULER, line, conflict.latest(), conflict.keepingMine(), null)
                .revision()
                .line();
        assertThat(Stream.of("P1", "P2", "P3").map(code -> saved.product(code).demandPerDay()))
                .containsExactly(390.0, 420.0, 830.0);
    }

    @Test
    void ofTwoSavesAtOneInstantOneConflictsUnlessItAskedToBeMerged() throws Exception {
        long line = newLine();
        Function<Boolean, Runnable[]> rivals = merge -> {
            int base = catalog.line(SCHEDULER, line).revision();
            return Stream.of("P1", "P2")
                    .<Runnable>map(code -> () -> revisions.edit(
                            SCHEDULER, line, base, data -> edited(data, code, p -> p.withDemand(base)), null, merge))
                    .toArray(Runnable[]::new);
        };

        assertThat(race(rivals.apply(false))).containsExactlyInAnyOrder(200, 409);
        assertThat(race(rivals.apply(true))).containsExactly(200, 200);
        Line saved = revisions.current(SCHEDULER, line).line();
        assertThat(Stream.of("P1", "P2").map(code -> saved.product(code).demandPerDay()))
                .containsExactly(2.0, 2.0);
    }

    @Test
    void aNameIsTakenOnceWhateverItsCase() throws Exception {
        String name = unique("Filler");

        assertThat(race(
                        () -> catalog.create(SCHEDULER, name),
                        () -> catalog.create(ADMIN, " " + name.toUpperCase(Locale.ROOT))))
                .containsExactlyInAnyOrder(200, 409);
        long other = newLine();
        assertThat(status(() -> catalog.rename(SCHEDULER, other, name, null))).isEqualTo(409);
        catalog.rename(SCHEDULER, other, name + " B", "EUR");
        assertThat(catalog.line(AUDITOR, other))
                .extracting(LineSummary::name, LineSummary::currency, LineSummary::revision)
                .containsExactly(name + " B", "EUR", 1);
        assertThat(Stream.of(" ", "a\0b", "x".repeat(201)).map(bad -> status(() -> catalog.create(SCHEDULER, bad))))
                .containsOnly(422);
    }

    @Test
    void aCodeThatWouldBeStoredAsAnotherIsRefused() {
        long line = newLine();
        MasterData twins = MasterData.empty(WorkingTime.DEFAULT)
                .withProducts(List.of(Product.of("A?", 1, 10, 1, 1, 1), Product.of("A\ud83d", 1, 10, 1, 1, 1)));

        assertThat(status(() -> revisions.save(SCHEDULER, line, 1, twins, null)))
                .isEqualTo(422);
        assertThat(revisions.current(AUDITOR, line).number()).isEqualTo(1);
    }
}
