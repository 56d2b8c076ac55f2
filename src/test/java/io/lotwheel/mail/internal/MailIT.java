package io.lotwheel.mail.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.lotwheel.engine.Lines;
import io.lotwheel.support.Client;
import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import io.lotwheel.support.TestRelay;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service, set up by its environment, against a mail server that misbehaves in each usual way. */
class MailIT {
    private static final String PASSWORD = "a password for tests";
    private static final String RELAY_PASSWORD = "pa$$word ${and} \\$more";

    @Test
    void aTestMailNamesEachFaultAndADeadMailboxStopsNobodyElsesMail(@TempDir Path folder) throws Exception {
        Path trusted = folder.resolve("relay.pem");
        SSLContext right = TestRelay.selfSigned("ip:127.0.0.1", trusted);
        SSLContext misnamed = TestRelay.selfSigned("dns:relay.invalid", trusted);
        TestRelay relay = new TestRelay();
        try (Node node = Launcher.packaged(folder)
                .with("LOTWHEEL_DATA", "data")
                .with("LOTWHEEL_ADMIN_PASSWORD", PASSWORD)
                .with("LOTWHEEL_MAIL_FROM", "lotwheel@example.com")
                .with("QUARKUS_MAILER_HOST", "127.0.0.1")
                .with("QUARKUS_MAILER_PORT", String.valueOf(relay.port()))
                .with("QUARKUS_MAILER_USERNAME", "lotwheel")
                .with("QUARKUS_MAILER_PASSWORD", RELAY_PASSWORD)
                .with("QUARKUS_MAILER_TRUSTSTORE_PATHS", trusted.toString())
                .start("serve")) {
            Client admin = node.as("admin", PASSWORD);
            try (relay) {
                relay.identity = TestRelay.selfSigned("ip:127.0.0.1", folder.resolve("unknown.pem"));
                assertThat(trial(admin, "it@example.com")).contains("not trusted", "QUARKUS_MAILER_TRUSTSTORE_PATHS");
                relay.identity = misnamed;
                assertThat(trial(admin, "it@example.com")).contains("for another name");
                relay.identity = right;
                relay.password = "another";
                assertThat(trial(admin, "it@example.com"))
                        .contains("did not accept the login")
                        .doesNotContain("pa$");
                relay.password = RELAY_PASSWORD;
                assertThat(trial(admin, "gone@example.com")).contains("refused the recipient", "550");
                assertThat(trial(admin, "it@example.com")).contains("took the mail");

                approvalMailReachesTheLiving(node, admin, relay);
            }
            assertThat(trial(admin, "it@example.com")).contains("does not answer");
        }
    }

    private static void approvalMailReachesTheLiving(Node node, Client admin, TestRelay relay) {
        relay.deliveries.clear();
        relay.full = "full@example.com";
        for (String name : List.of("early", "full", "gone", "late")) {
            admin.post("/users", Map.of("name", name, "email", name + "@example.com", "roles", List.of("manager")))
                    .json();
        }
        Client scheduler = admin.newUser("scheduler", "scheduler");
        scheduler.submittedPlan(scheduler.newLine("Press", Lines.bomberger()));

        await().atMost(Client.PATIENCE).untilAsserted(() -> {
            assertThat(relay.deliveries)
                    .extracting(TestRelay.Delivery::to)
                    .containsExactlyInAnyOrder("early@example.com", "late@example.com");
            assertThat(admin.get("/mail").json().get("failures"))
                    .singleElement()
                    .asString()
                    .contains("gone@example.com", "550");
            assertThat(node.get("/q/metrics").body())
                    .as("the full mailbox is tried again")
                    .contains("lotwheel_jobs_failing 1.0");
        });
        assertThat(relay.deliveries.get(0).message()).contains("awaits your approval");
    }

    private static String trial(Client admin, String to) {
        return admin.post("/mail/test", Map.of("to", to)).text("message");
    }
}
