package io.lotwheel.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import io.lotwheel.engine.Lines;
import io.lotwheel.kernel.Json;
import io.lotwheel.platform.database.EmbeddedDatabase;
import io.lotwheel.support.Client;
import io.lotwheel.support.Launcher;
import io.lotwheel.support.Node;
import io.lotwheel.support.ServiceTestBase;
import io.lotwheel.support.TestDatabase;
import io.lotwheel.ui.Chromium;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Real processes on one external PostgreSQL. The front node solves nothing, and is started as the Dockerfile says. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class NodesIT {
    private static final String PASSWORD = ServiceTestBase.PASSWORD;
    private static final String DATABASE_PASSWORD = "pa$$word-${of}-the-database";
    private static final int QUEUE = 3;

    @TempDir
    static Path folder;

    private static EmbeddedDatabase postgres;
    private static Launcher lotwheel;
    private static final List<Node> NODES = new ArrayList<>();
    private static Node front;
    private static Node second;
    private static Client scheduler;
    private static BrowserContext browser;
    private static Page inbox;

    @BeforeAll
    static void start() throws Exception {
        postgres = EmbeddedDatabase.start(folder.resolve("server"), TestDatabase.BINARIES)
                .orElseThrow();
        lotwheel = Launcher.packaged(folder)
                .with(TestDatabase.create(postgres.login(), "plant", DATABASE_PASSWORD))
                .with("LOTWHEEL_SOLVES_MAX_QUEUED", String.valueOf(QUEUE))
                .with("LOTWHEEL_DATA", folder.resolve("data").toString());
        front = startAsInDocker();
        NODES.add(front);

        front.site();
        String temporary =
                Files.readString(folder.resolve("data/admin-password")).strip();
        assertThat(front.out() + front.log()).contains("admin-password").doesNotContain(temporary);
        second = serve(lotwheel.with("LOTWHEEL_PROXIES", "127.0.0.1"), "serve");
        Client admin = front.as("admin", temporary).changePassword(PASSWORD);
        scheduler = admin.newUser("scheduler", "scheduler");
        admin.newUser("manager", "manager");
        browser = Chromium.shared().newContext();
        browser.setDefaultTimeout((double) Client.PATIENCE.toMillis());
    }

    private static Node serve(Launcher launcher, String... arguments) throws IOException {
        NODES.add(launcher.start(arguments));
        return NODES.get(NODES.size() - 1);
    }

    /** The image's entry point, command and variables, with the unpacked archive for /opt/lotwheel, on loopback. */
    private static Node startAsInDocker() throws Exception {
        Map<String, String> image = new HashMap<>();
        Map<String, String> environment = new HashMap<>();
        for (String line : Files.readAllLines(Path.of("docker/Dockerfile"))) {
            String[] words = line.split("[ =]", line.startsWith("ENV") ? 3 : 2);
            if (words.length == 3) {
                environment.put(words[1], words[2]);
            } else if (words.length == 2) {
                image.put(words[0], words[1]);
            }
        }
        assertThat(image.get("USER")).isNotIn(null, "root", "0");
        environment.putAll(lotwheel.with("LOTWHEEL_HOST", "127.0.0.1")
                .with("LOTWHEEL_WORKERS", "0")
                .environment());
        String entry = Json.read(image.get("ENTRYPOINT"), String[].class)[0].replace(
                "/opt/lotwheel", Launcher.home().toString());
        return new Launcher(Path.of(entry), folder, environment).start(Json.read(image.get("CMD"), String[].class));
    }

    @AfterAll
    static void stop() throws IOException {
        NODES.forEach(Node::close);
        postgres.close();
        if (browser != null) {
            browser.close();
        }
    }

    private static Client.Reply logIn(Node node, String user, String password, String from) {
        return Client.send(HttpRequest.newBuilder(node.site().resolve("/auth/login"))
                .headers(
                        "Content-Type",
                        "application/x-www-form-urlencoded",
                        "X-Forwarded-Proto",
                        "https",
                        "X-Forwarded-For",
                        from)
                .POST(HttpRequest.BodyPublishers.ofString(
                        "username=" + user + "&password=" + URLEncoder.encode(password, UTF_8))));
    }

    @Test
    @Order(1)
    void progressAndCancelCrossNodes() {
        second.site();
        long line = scheduler.newLine("Cancelled", Lines.hanson(30, 0.9, 1));
        long solve = scheduler.startSearch(line, 300);
        await().atMost(Client.PATIENCE)
                .until(() -> scheduler.get("/solves/" + solve).json().hasNonNull("bestCostPerDay"));

        assertThat(scheduler.post("/solves/" + solve + "/cancel", Map.of()).text("state"))
                .isEqualTo("cancelled");

        await().atMost(Client.PATIENCE)
                .until(() -> second.get("/q/metrics").body().contains("lotwheel_solves_running 0.0"));
        assertThat(scheduler.get("/lines/" + line + "/plans").json().get("items"))
                .isEmpty();
    }

    @Test
    @Order(2)
    void anInboxOnOneNodeShowsWhatIsSubmittedOnAnother() {
        inbox = browser.newPage();
        inbox.navigate(front.site() + "/inbox");
        inbox.locator("input[name=username]").fill("manager");
        inbox.locator("input[name=password]").fill(PASSWORD);
        inbox.locator("input[name=password]").press("Enter");
        inbox.locator(".page h1").waitFor();

        Client elsewhere = second.as("scheduler", PASSWORD);
        elsewhere.submittedPlan(elsewhere.newLine("Stamping press", Lines.bomberger()));

        inbox.getByText("Stamping press").first().waitFor();
        assertThat(inbox.url()).endsWith("/inbox");
    }

    @Test
    @Order(3)
    void onlyATrustedProxyIsBelieved() {
        Client.Reply proxied = logIn(second, "scheduler", PASSWORD, "192.0.2.7");
        assertThat(proxied.headers().firstValue("Set-Cookie").orElseThrow()).endsWith("; Secure");
        assertThat(proxied.headers().firstValue("Strict-Transport-Security")).isPresent();
        logIn(front, "scheduler", PASSWORD, "192.0.2.8");

        assertThat(front.as("admin", PASSWORD)
                        .get("/audit?action=login.succeeded&limit=2")
                        .json()
                        .findValuesAsText("summary"))
                .containsExactly("Logged in from 127.0.0.1", "Logged in from 192.0.2.7");
    }

    @Test
    @Order(4)
    void aWorkerFinishesTheSolveOfAKilledNode() throws Exception {
        long line = scheduler.newLine("Taken over", Lines.hanson(30, 0.9, 2));
        long solve = scheduler.startSearch(line, 4);
        scheduler.awaitSolve(solve, "running");
        second.kill();

        List<Client.Reply> queued = Stream.generate(() -> scheduler.post("/lines/" + line + "/solves", Map.of()))
                .limit(QUEUE + 1)
                .toList();
        assertThat(queued.get(QUEUE).status()).isEqualTo(429);
        queued.stream()
                .filter(reply -> reply.status() == 202)
                .forEach(reply -> scheduler
                        .post("/solves/" + reply.id() + "/cancel", Map.of())
                        .json());

        try (Node worker = serve(lotwheel, "serve", "--worker-only")) {
            assertThat(worker.get("/q/health/ready").status()).isEqualTo(200);
            assertThat(worker.get("/login").status()).isEqualTo(404);
            scheduler.awaitSolve(solve, "done");
        }
        assertThat(scheduler.get("/lines/" + line + "/plans").json().get("items"))
                .hasSize(1);
    }

    @Test
    @Order(5)
    void whileTheDatabaseIsAwayPagesAndApiSaySoAndThenRecover() throws Exception {
        Node.killDatabase(folder.resolve("server"));

        Client.Reply away = scheduler.get("/lines");
        assertThat(away.status()).as(away.body()).isEqualTo(503);
        assertThat(away.body()).contains("The database cannot be reached");
        assertThat(front.get("/q/health/ready").status()).isEqualTo(503);
        assertThat(front.get("/q/health/live").status()).isEqualTo(200);
        inbox.reload();
        inbox.getByText("The database cannot be reached").waitFor();

        postgres.keepAlive();

        inbox.getByText("Stamping press").first().waitFor();
        assertThat(front.as("admin", PASSWORD).get("/audit/verify").text("intact"))
                .isEqualTo("true");
        assertThat(front.get("/q/health/ready").status()).isEqualTo(200);
    }

    @Test
    @Order(6)
    void theOperatorLetsAnAdminBackIn() throws Exception {
        String temporary = lotwheel.run("reset-password", "admin").result().strip();
        assertThat(front.as("admin", temporary).get("/me").text("temporaryPassword"))
                .isEqualTo("true");
    }

    @Test
    @Order(7)
    void logsAreJsonAndHoldNoSecret() {
        assertThat(front.log().lines())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(Json.read(line, JsonNode.class).has("level"))
                        .as(line)
                        .isTrue());
        NODES.forEach(node -> assertThat(node.out() + node.log()).doesNotContain(PASSWORD, DATABASE_PASSWORD));
    }
}
