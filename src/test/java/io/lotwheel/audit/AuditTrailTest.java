package io.lotwheel.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Paging;
import io.lotwheel.kernel.Role;
import io.lotwheel.support.ServiceTestBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AuditTrailTest extends ServiceTestBase {
    @Inject
    AuditTrail trail;

    @Inject
    AuditLog log;

    @Inject
    Catalog catalog;

    @Inject
    DataSource database;

    private final String who = unique("actor");

    @Test
    void anEventIsWrittenOnlyIfItsTransactionCommits() {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                    trail.append(entry("lost"));
                    throw new IllegalStateException("rolled back");
                }))
                .hasMessage("rolled back");
        write(entry("kept \0 ünïcode \uD83C").because("why").changing(Map.of("demand", 1), Map.of("demand", 2)));

        as(AUDITOR)
                .get("/audit?actor=" + who)
                .then()
                .body("items.summary", contains(containsString("ünïcode")))
                .body("items[0].reason", equalTo("why"))
                .body("items[0].newValue.demand", equalTo(2));
        as(AUDITOR).get("/audit/verify").then().body("intact", equalTo(true));
    }

    @Test
    void simultaneousWritersMakeOneUnbrokenChain() {
        IntStream.range(0, 8)
                .mapToObj(n -> new Thread(() -> IntStream.range(0, 10).forEach(i -> write(entry("race")))))
                .peek(Thread::start)
                .toList()
                .forEach(AuditTrailTest::join);

        assertThat(mine(AUDITOR)).hasSize(80);
        assertThat(log.verify(AUDITOR, null).intact()).isTrue();
    }

    @Test
    void filtersAndPagesInTheDatabase() {
        long line = catalog.create(SCHEDULER, unique("line")).id();
        write(AuditEntry.of(who, "plan.submitted", "first").onLine(line).about(7));
        write(AuditEntry.of(who, "plan.approved", "second").onLine(line).about(8));
        write(AuditEntry.of(who, "stock.counted", "third").onLine(line));
        Instant second = mine(AUDITOR).get(1).at();

        summaries("line=" + line + "&action=plan", "second", "first");
        summaries("line=" + line + "&action=plan.approved", "second");
        summaries("actor=" + who + "&subjectId=7", "first");
        summaries("actor=" + who + "&from=" + second, "third", "second");
        summaries("actor=" + who + "&to=" + second, "first");
        summaries("actor=" + who + "&offset=1&limit=1", "second");
    }

    @Test
    void streamsMoreThanOneBatch() {
        QuarkusTransaction.requiringNew()
                .run(() -> Collections.nCopies(1001, entry("many")).forEach(trail::append));
        List<Long> ids = new ArrayList<>();

        log.forEach(AUDITOR, byActor(), event -> ids.add(event.id()));

        assertThat(ids).hasSize(1001).doesNotHaveDuplicates();
    }

    @Test
    void usersSeeOnlyTheEventsThatConcernThem() {
        long own = catalog.create(SCHEDULER, unique("line")).id();
        long other = catalog.create(SCHEDULER, unique("line")).id();
        write(entry("own").onLine(own));
        write(entry("other").onLine(other));
        write(entry("no line"));
        Actor limited = newUser(Set.of(own), Role.AUDITOR);

        assertThat(mine(ADMIN)).hasSize(3);
        assertThat(mine(SCHEDULER)).extracting(AuditEvent::summary).containsExactly("other", "own");
        assertThat(mine(limited)).extracting(AuditEvent::summary).containsExactly("own");
        as(limited).get("/audit?line=" + other).then().statusCode(403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"update audit_event set actor = 'x'", "delete from audit_event", "truncate audit_event"})
    void theDatabaseRefusesToChangeTheTrail(String sql) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            assertThatThrownBy(() -> statement.execute(sql)).hasMessageContaining("append-only");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "actor = 'x'",
                "at = at - interval '1 day'",
                "action = 'x.y'",
                "summary = 'x'",
                "line_id = 0",
                "subject_id = 0",
                "reason = ''",
                "old_value = '1'",
                "new_value = '1'",
                "sealed_hash = 'x'",
                "hash = 'x'"
            })
    void aChangeToAnyColumnIsCaught(String change) throws SQLException {
        write(entry("victim"));
        long id = mine(AUDITOR).get(0).id();

        assertThat(after(null, sql("update audit_event set " + change + " where id = " + id))
                        .firstBrokenEvent())
                .isEqualTo(id);
    }

    @Test
    void aDeletedEventIsCaught() throws SQLException {
        write(entry("victim"));
        write(entry("later"));
        long id = mine(AUDITOR).get(1).id();

        assertThat(after(null, sql("delete from audit_event where id = " + id)).message())
                .isEqualTo("Event " + id + " is missing.");
    }

    @Test
    void aSealedRowThatIsChangedOrAddedIsCaught() throws SQLException {
        assertThat(after(null, sql("update rule_set set thresholds = '{}' where id = 1"))
                        .message())
                .contains("row 1 of rule_set");
        assertThat(after(
                                null,
                                sql(
                                        "insert into rule_set select 999999, thresholds, files, created_at, created_by, reason from rule_set where id = 1"))
                        .message())
                .contains("Row 999999 of rule_set is reported by no event");
    }

    @Test
    void onlyACheckpointExposesAShortenedOrRewrittenChain() throws SQLException {
        write(entry("victim"));
        AuditEvent victim = mine(AUDITOR).get(0);
        var checkpoint = new Checkpoint(victim.id(), victim.hash());
        Tampering shorten = sql("delete from audit_event where id >= " + victim.id());
        Tampering rewrite = connection -> {
            shorten.apply(connection);
            ChainWriter.append(connection, List.of(entry("forged")), Clock.systemUTC());
        };

        assertThat(after(null, rewrite).intact()).isTrue();
        assertThat(after(checkpoint, rewrite).message()).contains("rewritten");
        assertThat(after(checkpoint, shorten).message()).contains("is missing");
        as(AUDITOR).get("/audit/verify?checkpoint=" + checkpoint.text()).then().body("intact", equalTo(true));
        as(AUDITOR).get("/audit/verify?checkpoint=12").then().statusCode(422);
    }

    private interface Tampering {
        void apply(Connection connection) throws SQLException;
    }

    private static Tampering sql(String sql) {
        return connection -> {
            try (Statement statement = connection.createStatement()) {
                statement.execute("set local session_replication_role = replica");
                statement.execute(sql);
            }
        };
    }

    /** Verifies what a database owner who turns the triggers off would leave, then undoes it. */
    private Verification after(Checkpoint checkpoint, Tampering tampering) throws SQLException {
        try (Connection connection = database.getConnection()) {
            connection.setAutoCommit(false);
            try {
                sql("lock table audit_event in exclusive mode").apply(connection);
                tampering.apply(connection);
                return ChainVerifier.verifyInTransaction(connection, checkpoint);
            } finally {
                connection.rollback();
            }
        }
    }

    private void summaries(String query, String... expected) {
        as(AUDITOR).get("/audit?" + query).then().body("items.summary", contains(expected));
    }

    private AuditEntry entry(String summary) {
        return AuditEntry.of(who, "line.tested", summary);
    }

    private void write(AuditEntry entry) {
        QuarkusTransaction.requiringNew().run(() -> trail.append(entry));
    }

    private AuditFilter byActor() {
        return new AuditFilter(null, who, null, null, null, null);
    }

    private List<AuditEvent> mine(Actor reader) {
        return log.list(reader, byActor(), Paging.FIRST).items();
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
