package io.lotwheel.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Role;
import io.lotwheel.support.ServiceTestBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TokensTest extends ServiceTestBase {
    @Inject
    Tokens.Rows rows;

    private static JsonPath issue(Actor user) {
        return as(user).body(Map.of("name", "ERP", "days", 1))
                .post("/me/tokens")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
    }

    private static Response me(JsonPath token) {
        return anonymous()
                .header("Authorization", "Bearer " + token.getString("secret"))
                .get("/me");
    }

    @Test
    void aTokenActsAsItsOwnerUntilTheOwnerOrAnAdminRevokesIt() {
        Actor user = newUser(Role.SCHEDULER);
        for (Actor revoker : List.of(user, ADMIN)) {
            JsonPath token = issue(user);
            as(MANAGER).delete("/tokens/" + token.getLong("token.id")).then().statusCode(403);
            assertThat(me(token).jsonPath().getString("name")).isEqualTo(user.name());
            as(revoker).delete("/tokens/" + token.getLong("token.id")).then().statusCode(204);
            me(token).then().statusCode(401);
        }
        as(MANAGER).get("/users/" + user.name() + "/tokens").then().statusCode(403);
        assertThat(as(AUDITOR).get("/audit?action=token&limit=4").jsonPath().getList("items.action"))
                .containsExactly("token.revoked", "token.created", "token.revoked", "token.created");
    }

    @Test
    void aTokenIsStoredAsAHashAndExpires() {
        Actor user = newUser(Role.SCHEDULER);
        JsonPath token = issue(user);
        assertThat(as(user).get("/me/tokens").asString()).contains("ERP").doesNotContain(token.getString("secret"));
        QuarkusTransaction.requiringNew().run(() -> {
            ApiToken row = rows.findById(token.getLong("token.id"));
            assertThat(row.secretHash).isEqualTo(Hashes.sha256(token.getString("secret")));
            row.expiresAt = Instant.now().minusSeconds(1);
        });
        me(token).then().statusCode(401);
    }

    private static RequestSpecification with(JsonPath token) {
        return anonymous().header("Authorization", "Bearer " + token.getString("secret"));
    }

    private static JsonPath issue(RequestSpecification caller, Map<String, Object> body, int status) {
        return caller.body(body)
                .post("/me/tokens")
                .then()
                .statusCode(status)
                .extract()
                .jsonPath();
    }

    @Test
    void aTokenMakesNothingThatOutlastsIt() {
        Actor admin = newUser(Role.ADMIN);
        JsonPath parent = issue(as(admin), Map.of("name", "Two days", "days", 2), 201);

        issue(with(parent), Map.of("name", "For ever"), 403);
        issue(with(parent), Map.of("name", "Longer", "days", 3), 403);
        with(parent).post("/users/" + admin.name() + "/reset-password").then().statusCode(403);
        JsonPath child = issue(with(parent), Map.of("name", "Shorter", "days", 1), 201);
        me(child).then().statusCode(200);

        as(admin).delete("/tokens/" + parent.getLong("token.id")).then().statusCode(204);
        me(child).then().statusCode(401);
    }

    @Test
    void aFeedsTokenImportsAndDoesNothingElse() throws IOException {
        Actor user = newUser(Role.SCHEDULER);
        JsonPath feed = issue(as(user), Map.of("name", "ERP", "scope", "import"), 201);
        int line = as(user).body(Map.of("name", unique("Line"))).post("/lines").path("id");

        with(feed)
                .contentType(ContentType.BINARY)
                .body(Files.readAllBytes(Path.of("examples/bomberger.csv")))
                .post("/lines/" + line + "/products/import")
                .then()
                .statusCode(200);

        assertThat(feed.getString("token.scope")).isEqualTo("import");
        assertThat(with(feed).get("/lines/" + line).jsonPath().getInt("products"))
                .isEqualTo(10);
        assertThat(with(feed).get("/lines/" + line + "/products").jsonPath().getString("detail"))
                .isEqualTo("This token is only for importing files.");
    }
}
