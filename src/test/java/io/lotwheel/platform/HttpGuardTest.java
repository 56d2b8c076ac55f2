package io.lotwheel.platform;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.kernel.Json;
import io.lotwheel.support.Client;
import io.lotwheel.support.ServiceTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HttpGuardTest extends ServiceTestBase {
    private static RequestSpecification loginForm() {
        return given().redirects()
                .follow(false)
                .formParam("username", SCHEDULER.name())
                .formParam("password", PASSWORD);
    }

    @Test
    void everyAnswerCarriesTheSecurityHeaders() {
        for (String path : List.of("/login", "/api/v1/me", "/styles/theme.css", "/q/health/ready")) {
            Response response = given().get(path);
            assertThat(response.header("Content-Security-Policy"))
                    .as(path)
                    .contains("default-src 'self'", "frame-ancestors 'none'");
            assertThat(response.header("X-Content-Type-Options")).isEqualTo("nosniff");
        }
        assertThat(as(SCHEDULER).get("/me").header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void theLoginCookieIsGuardedAndOpensNoApi() {
        Response login = loginForm().post("/auth/login");
        assertThat(login.header("Set-Cookie")).startsWith("lotwheel-login=").endsWith("; HttpOnly; SameSite=Lax");
        anonymous()
                .cookies(login.cookies())
                .body(Map.of("name", unique("Line")))
                .post("/lines")
                .then()
                .statusCode(401);
        anonymous().cookies(login.cookies()).get("/lines").then().statusCode(401);
    }

    @Test
    void anotherSiteCanNeitherLogInNorChangeAnything() {
        for (Map<String, String> from : List.of(
                Map.of("Sec-Fetch-Site", "cross-site"), Map.of("Sec-Fetch-Site", "same-site"),
                Map.of("Origin", "https://other.example"), Map.of("Origin", "null"))) {
            loginForm().headers(from).post("/auth/login").then().statusCode(403);
            as(SCHEDULER)
                    .headers(from)
                    .body(Map.of("name", unique("Line")))
                    .post("/lines")
                    .then()
                    .statusCode(403);
        }
        loginForm()
                .header("Origin", RestAssured.baseURI + ":" + RestAssured.port)
                .post("/auth/login")
                .then()
                .statusCode(303);
    }

    @Test
    void aLoginLeadsOnlyToThisSite() {
        Map.of(
                        "/plans/7?tab=runs",
                        "/plans/7?tab=runs",
                        "//other.example",
                        "/",
                        "/\\other.example",
                        "/",
                        "https://other.example",
                        "/",
                        "/\t/other.example",
                        "/")
                .forEach((next, target) -> assertThat(loginForm()
                                .queryParam("next", next)
                                .post("/auth/login")
                                .header("Location"))
                        .isEqualTo(target));
    }

    @Test
    void anOversizedRequestIsAProblemDocument() {
        Response response = as(SCHEDULER).body(new byte[33 << 20]).post("/lines");
        assertThat(response.statusCode()).isEqualTo(413);
        assertThat(response.jsonPath().getString("detail")).contains("32 MB");
    }

    @Test
    void healthMetricsAndOpenApiNeedNoLogin() {
        as(SCHEDULER).get("/lines").then().statusCode(200);
        assertThat(given().get("/q/health/ready").jsonPath().getString("status"))
                .isEqualTo("UP");
        assertThat(given().get("/q/metrics").asString())
                .contains("lotwheel_solves_queued", "uri=\"/api/v1/lines\"", "jvm_memory_used_bytes");
        var api = given().get("/q/openapi?format=json").jsonPath();
        assertThat(api.<String, Object>getMap("paths")).containsKeys("/api/v1/lines", "/api/v1/plans/{id}/approve");
        assertThat(api.getList("components.schemas.Role.enum")).contains("scheduler");
        assertThat(api.<String, Object>getMap("components.securitySchemes")).containsOnlyKeys("basic", "bearer");
    }

    @Test
    void soIsAnOversizedOneThatIsStreamed() {
        int line = as(SCHEDULER)
                .body(Map.of("name", unique("Line")))
                .post("/lines")
                .path("id");
        byte[] endless = new byte[40 << 20];
        Arrays.fill(endless, (byte) ' ');

        Map.of("/lines", "32 MB", "/lines/" + line + "/products/import", "20 MB")
                .forEach((path, limit) -> {
                    Client.Reply reply = stream(path, endless);
                    assertThat(reply.status()).isEqualTo(413);
                    assertThat(reply.headers().firstValue("Content-Type").orElseThrow())
                            .startsWith("application/problem+json");
                    assertThat(reply.body()).contains(limit);
                });
        assertThat(stream("/lines", Json.write(Map.of("name", unique("Line"))).getBytes(UTF_8))
                        .status())
                .isEqualTo(201);
    }

    private static Client.Reply stream(String path, byte[] body) {
        return Client.send(new Client(URI.create("http://127.0.0.1:" + RestAssured.port), SCHEDULER.name(), PASSWORD)
                .request(path)
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))));
    }
}
