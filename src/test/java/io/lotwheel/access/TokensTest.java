package io.lotwheel.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Hashes;
import io.lotwheel.kernel.Role;
import io.lotwheel.support.ServiceTestBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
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
}
