package io.lotwheel.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.engine.Lines;
import io.lotwheel.support.Client;
import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The data of every release must still restore, migrate, open whole and take new work. */
class StoredSampleIT {
    private final Map<String, Integer> opened = new HashMap<>();
    private Client auditor;

    @ParameterizedTest
    @MethodSource("io.lotwheel.release.Release#all")
    void aReleasesDataRestoresMigratesAndWorks(Release release, @TempDir Path folder) throws Exception {
        Map<String, Integer> stored = rowsByTable(release.sample());
        assertThat(stored)
                .allSatisfy((table, rows) -> assertThat(rows).as(table).isPositive());
        Launcher lotwheel = Launcher.packaged(folder).with("LOTWHEEL_DATA", "data");
        assertThat(lotwheel.run("restore", release.sample().toString()).result())
                .contains("intact");

        try (Node node = lotwheel.start("serve")) {
            auditor = node.as("auditor", Sample.PASSWORD);
            list("production_line", "/lines").forEach(this::openLine);
            list("plan", "/plans").forEach(this::openPlan);
            list("assignment", "/assignments")
                    .forEach(search -> list("assignment_wheel", "/assignments/" + search.get("id") + "/wheels"));
            Client admin = node.as("admin", Sample.PASSWORD);
            list("user_account", "/users")
                    .forEach(user -> count(
                            "api_token",
                            admin.get("/users/" + user.get("name").asText() + "/tokens")
                                    .json()
                                    .get("items")));
            assertThat(stored).containsAllEntriesOf(opened);
            assertThat(list("rule_set", "/rules/versions").size()).isGreaterThanOrEqualTo(stored.get("rule_set"));
            assertThat(list("audit_event", "/audit").size()).isGreaterThanOrEqualTo(stored.get("audit_event"));
            assertThat(Surface.read(release.columns()).brokenBy(new Sample(node).columns()))
                    .isEmpty();

            Client manager = node.as("manager", Sample.PASSWORD);
            assertThat(manager.get("/today").json().get("toApprove")).isNotEmpty();
            Client scheduler = node.as("scheduler", Sample.PASSWORD);
            long plan = scheduler.submittedPlan(scheduler.newLine("After the migration", Lines.bomberger()));
            assertThat(manager.approve(plan).text("state")).isEqualTo("active");
            assertThat(auditor.get("/audit/verify").text("intact")).isEqualTo("true");
        }
    }

    private void openLine(JsonNode line) {
        String path = "/lines/" + line.get("id");
        assertThat(auditor.get(path + "/products").json().get("products"))
                .hasSize(line.get("products").asInt());
        list("line_revision", path + "/revisions")
                .forEach(revision -> auditor.get(path + "/revisions/" + revision.get("number"))
                        .json());
        list("stock_count", path + "/stock-counts")
                .forEach(count -> assertThat(auditor.get("/stock-counts/" + count.get("id"))
                                .json()
                                .get("stock"))
                        .isNotEmpty());
        list("solve", path + "/solves")
                .forEach(solve -> count(
                        "offer",
                        auditor.get("/solves/" + solve.get("id")).json().get("offers")));
        if (auditor.get(path + "/active-plan").status() == 200) {
            assertThat(auditor.get(path + "/runs").json().has("items")).isTrue();
        }
    }

    private void openPlan(JsonNode summary) {
        String path = "/plans/" + summary.get("id");
        JsonNode plan = auditor.get(path).json();
        assertThat(plan.get("contentHash")).isEqualTo(summary.get("contentHash"));
        assertThat(plan.get(plan.get("kind").asText()).get("runs")).as(path).isNotEmpty();
        assertThat(auditor.get(path + "/review").json().has("workflow")).isTrue();
        assertThat(auditor.get(path + "/export?format=pdf").text()).startsWith("%PDF");
    }

    private JsonNode list(String table, String path) {
        return count(table, auditor.get(path + "?limit=1000").json().get("items"));
    }

    private JsonNode count(String table, JsonNode items) {
        opened.merge(table, items.size(), Integer::sum);
        return items;
    }

    private static Map<String, Integer> rowsByTable(Path backup) throws IOException {
        Map<String, Integer> rows = new HashMap<>();
        try (ZipFile zip = new ZipFile(backup.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                rows.put(
                        entry.getName().replace(".copy", ""), (int) text.lines().count());
            }
        }
        return rows;
    }
}
