package io.lotwheel.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.lotwheel.engine.Lines;
import io.lotwheel.platform.database.DatabaseLogin;
import io.lotwheel.platform.database.Installation;
import io.lotwheel.support.Client;
import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One demo installation with its embedded database, which is killed in every way. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CrashIT {
    private static final int SEARCH_SECONDS = 4;

    @TempDir
    static Path folder;

    private static Launcher lotwheel;
    private static Node node;
    private static String password;
    private static long line;
    private static long approved;

    @BeforeAll
    static void approveAPlan() throws Exception {
        lotwheel = Launcher.packaged(folder).with("LOTWHEEL_DATA", data().toString());
        serve();
        password = node.out().replaceFirst("(?s).*Password: (\\S+).*", "$1");
        line = scheduler().newLine("Crash test", Lines.bomberger());
        approved = scheduler().submittedPlan(line);
        node.as("manager", password).approve(approved).json();
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    private static Path data() {
        return folder.resolve("plant data");
    }

    private static void serve() throws IOException {
        node = lotwheel.start("serve", "--demo");
        node.site();
    }

    private static Client scheduler() {
        return node.as("scheduler", password);
    }

    /** Interrupts a solve with a crash, and checks that it and everything before it survives. */
    private static void survives(String what, Callable<?> crash) throws Exception {
        long busy = scheduler().newLine(what, Lines.hanson(30, 0.9, 1));
        long solve = scheduler().startSearch(busy, SEARCH_SECONDS);
        scheduler().awaitSolve(solve, "running");

        crash.call();

        String plan = scheduler().awaitSolve(solve, "done").text("planId");
        assertThat(scheduler().get("/lines/" + busy + "/plans").json().get("items"))
                .extracting(item -> item.get("id").asText())
                .containsExactly(plan);
        Client.Reply active = scheduler().get("/lines/" + line + "/active-plan");
        assertThat(active.id()).isEqualTo(approved);
        assertThat(active.json().at("/schedule/costPerDay").asDouble()).isBetween(32.06, 32.08);
        assertThat(node.as("auditor", password).get("/audit/verify").text("intact"))
                .isEqualTo("true");
    }

    @Test
    @Order(1)
    void theDatabaseIsDurableAndNeedsItsPassword() throws Exception {
        try (Installation.Database database = new Installation(data(), null).visit(false);
                Connection connection = database.login().connect();
                Statement query = connection.createStatement();
                ResultSet row = query.executeQuery(
                        "select current_setting('fsync') || current_setting('synchronous_commit')")) {
            row.next();
            assertThat(row.getString(1)).isEqualTo("onon");
            assertThatThrownBy(() -> new DatabaseLogin(database.login().url(), "postgres", "guess").connect())
                    .hasMessageContaining("password");
        }
        assertThat(lotwheel.run("serve").err()).contains("Another Lotwheel is using");
    }

    @Test
    @Order(2)
    void aKilledDatabaseComesBackByItself() throws Exception {
        survives("Database killed", () -> {
            Node.killDatabase(data());
            return null;
        });
    }

    @Test
    @Order(3)
    void aKilledServiceStartsAgain() throws Exception {
        survives("Service killed", () -> {
            node.kill();
            serve();
            return null;
        });
    }

    @Test
    @Order(4)
    void bothStartAgainAfterBeingKilled() throws Exception {
        survives("Both killed", () -> {
            killBoth();
            serve();
            return null;
        });
    }

    /** Both requests have written their rows, and wait for the audit chain's lock, which is the last step before a commit. */
    @Test
    @Order(5)
    void anImportAndAReleaseThatACrashCutsShortLeaveNothingAndCanBeRepeated() throws Exception {
        long selling = scheduler().newLine("Selling", Lines.bomberger());
        long running = scheduler().newLine("Running", Lines.bomberger());
        scheduler().workEveryDay(running);
        manager().approve(scheduler().submittedPlan(running)).json();
        scheduler().count(running, Lines.bomberger(), 100);
        String list = "/run-lists/"
                + scheduler().post("/lines/" + running + "/run-lists", Map.of()).id();
        String sales = LocalDate.of(2025, 1, 6)
                .datesUntil(LocalDate.of(2025, 1, 11))
                .map(day -> day + ",P1,400\n")
                .collect(Collectors.joining("", "date,product,quantity\n", ""));
        List<Callable<Client.Reply>> work = List.of(
                () -> scheduler().upload("/lines/" + selling + "/history/import", sales),
                () -> manager().post(list + "/release", Map.of()));
        Callable<List<Object>> state = () -> List.of(
                scheduler()
                        .get("/lines/" + selling + "/demand/figures")
                        .json()
                        .get("items")
                        .size(),
                scheduler().get(list).text("state"),
                scheduler().get("/lines/" + running + "/runs").json().hasNonNull("runListId"));

        killBothJustBeforeTheCommitOf(work);
        serve();
        assertThat(state.call()).containsExactly(0, "draft", false);

        for (Callable<Client.Reply> request : work) {
            request.call().json();
        }
        killBoth();
        serve();
        assertThat(state.call()).containsExactly(5, "released", true);
        assertThat(manager().get("/audit/verify").text("intact")).isEqualTo("true");
    }

    private static void killBothJustBeforeTheCommitOf(List<Callable<Client.Reply>> work) throws Exception {
        try (Installation.Database database = new Installation(data(), null).visit(false);
                Connection connection = database.login().connect();
                Statement sql = connection.createStatement()) {
            sql.execute("select pg_advisory_lock(hashtext('lotwheel audit chain'))");
            work.forEach(request -> new Thread(new FutureTask<>(request)).start());
            await().atMost(Client.PATIENCE).until(() -> {
                try (ResultSet waiting = sql.executeQuery("""
    select count(distinct relation) from pg_locks written
    where relation in ('demand_entry'::regclass, 'run_list_step'::regclass) and mode = 'RowExclusiveLock'
      and pid in (select pid from pg_locks where locktype = 'advisory' and not granted)""")) {
                    return waiting.next() && waiting.getInt(1) == work.size();
                }
            });
            killBoth();
        }
    }

    private static void killBoth() throws IOException {
        node.kill();
        Node.killDatabase(data());
    }

    private static Client manager() {
        return node.as("manager", password);
    }

    @Test
    @Order(6)
    void aBackupOfTheRunningServiceRestoresIntoAnEmptyFolder() throws Exception {
        String before = lotwheel.run("verify-audit").result();
        lotwheel.run("backup", "backup.zip").result();
        assertThat(lotwheel.run("restore", "backup.zip").err()).contains("not empty");
        node.close();
        assertThat(data().resolve("postgres/postmaster.pid")).doesNotExist();

        lotwheel.run("restore", "backup.zip", "--data", "restored").result();

        assertThat(lotwheel.run("verify-audit", "--data", "restored").result()).isEqualTo(before);
        assertThat(node.log()).doesNotContain(password);
    }
}
