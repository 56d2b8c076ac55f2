package io.lotwheel.api.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.support.ServiceTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiGuideTest extends ServiceTestBase {
    @Test
    void theWalkThroughPrintsWhatTheGuideSays() throws Exception {
        String guide = Files.readString(Paths.get("docs", "api.md"));
        int from = guide.indexOf("```sh\n") + "```sh\n".length();
        var shell = new ProcessBuilder("sh", "-ec", guide.substring(from, guide.indexOf("```", from)))
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "API",
                        "http://127.0.0.1:" + RestAssured.port + "/api/v1",
                        "PASSWORD",
                        PASSWORD,
                        "no_proxy",
                        "127.0.0.1"));

        String printed = new String(shell.start().getInputStream().readAllBytes(), UTF_8).strip();

        assertThat(printed)
                .as("what the guide's commands print; they need curl and jq")
                .isEqualTo("active, 32.07 a day");
        assertThat(guide).contains("It prints `" + printed + "`");
    }
}
