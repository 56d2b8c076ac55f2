package io.lotwheel.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.lotwheel.engine.Lines;
import io.lotwheel.support.Client;
import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The data of every release must still restore, migrate and work. bin/sample stores the current release's. */
class StoredSampleIT {
    private static final String PASSWORD = "the password of the sample";

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/samples"))) {
            return files.map(Path::toAbsolutePath).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aReleasesDataRestoresMigratesAndWorks(Path sample, @TempDir Path folder) throws Exception {
        Launcher lotwheel = Launcher.packaged(folder).with("LOTWHEEL_DATA", "data");
        assertThat(lotwheel.run("restore", sample.toString()).result()).contains("intact");

        try (Node node = lotwheel.start("serve")) {
            Client auditor = node.as("auditor", PASSWORD);
            JsonNode plans = auditor.get("/plans?limit=1000").json().get("items");
            assertThat(plans).extracting(plan -> plan.get("state").asText()).contains("active", "superseded");
            plans.forEach(
                    plan -> assertThat(auditor.get("/plans/" + plan.get("id")).text("contentHash"))
                            .isEqualTo(plan.get("contentHash").asText())
                            .isNotEmpty());
            auditor.get("/lines")
                    .json()
                    .get("items")
                    .forEach(line -> assertThat(auditor.get("/lines/" + line.get("id") + "/products")
                                    .json()
                                    .get("products"))
                            .hasSize(line.get("products").asInt()));

            Client scheduler = node.as("scheduler", PASSWORD);
            long plan = scheduler.submittedPlan(scheduler.newLine("After the migration", Lines.bomberger()));
            assertThat(node.as("manager", PASSWORD).approve(plan).text("state")).isEqualTo("active");
            assertThat(auditor.get("/audit/verify").text("intact")).isEqualTo("true");
        }
    }
}
