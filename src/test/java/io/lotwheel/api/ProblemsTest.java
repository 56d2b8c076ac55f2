package io.lotwheel.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.lotwheel.support.ServiceTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProblemsTest extends ServiceTestBase {

    private static String problem(Response response, int status) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        assertThat(response.contentType()).startsWith(Problem.MEDIA_TYPE);
        assertThat(response.jsonPath().getInt("status")).isEqualTo(status);
        return response.jsonPath().getString("detail");
    }

    @Test
    void enumsAreLowerCase() {
        assertThat(as(LEAD).get("/me").jsonPath().getList("roles")).containsExactly("scheduler", "manager");
    }

    @Test
    void aRequestWithoutLoginIsChallenged() {
        Response response = anonymous().get("/me");
        assertThat(problem(response, 401)).contains("HTTP Basic");
        assertThat(response.headers().getValues("WWW-Authenticate")).hasSize(2);
        assertThat(problem(anonymous().header("Authorization", "Basic !").get("/me"), 401))
                .contains("Base64");
    }

    @Test
    void refusalsKeepTheirStatusAndWords() {
        assertThat(problem(as(SCHEDULER).get("/users"), 403)).contains("role admin");
        assertThat(problem(as(ADMIN).get("/users/nobody"), 404)).isEqualTo("There is no user nobody.");
    }

    @Test
    void unknownRoutesMethodsAndTypesAreProblems() {
        assertThat(problem(as(ADMIN).get("/nowhere"), 404)).contains("/q/openapi");
        assertThat(problem(as(ADMIN).delete("/tokens/abc"), 404)).contains("nothing at this address");
        assertThat(problem(as(ADMIN).delete("/me"), 405)).contains("method");
        assertThat(problem(as(ADMIN).contentType("text/plain").body("x").post("/users"), 415))
                .contains("application/json");
    }

    @Test
    void anOptionalBodyNeedsNoContentType() {
        Response response = RestAssured.given()
                .auth()
                .preemptive()
                .basic(SCHEDULER.name(), PASSWORD)
                .post("/api/v1/plans/0/submit");
        assertThat(problem(response, 404)).contains("plan");
    }

    @Test
    void badParametersAreNamed() {
        assertThat(problem(as(ADMIN).get("/users?limit=many"), 422))
                .isEqualTo("The parameter limit must be a whole number, but is \"many\".");
        assertThat(problem(as(ADMIN).get("/users?offset=-1"), 422)).contains("offset");
    }

    @Test
    void badJsonIsPlaced() {
        Map<String, String> details = Map.of(
                "{\n\"name\": secret}", "not valid JSON at line 2",
                "{\"name\": \"a\"", "not valid JSON",
                "{\"nam\": \"a\"}", "There is no field nam",
                "{\"name\": \"a\", \"roles\": [\"boss\"]}", "roles[0] must be one of scheduler, manager",
                "{\"name\": \"a\", \"lineIds\": [1.5]}", "lineIds[0] must be a whole number",
                "{\"name\": \"a\"}", "roles is missing",
                "[]", "The body must be one JSON object",
                "", "needs a JSON body");
        details.forEach(
                (body, detail) -> assertThat(problem(as(ADMIN).body(body).post("/users"), 422))
                        .contains(detail)
                        .doesNotContain("secret"));
    }

    @Test
    void aTimeThatNoDatabaseHoldsIsRefused() {
        for (String time : List.of("+999999999-12-31T23:59:59-18:00", "-999999999-01-01T00:00:00+18:00")) {
            as(AUDITOR)
                    .queryParam("from", time)
                    .get("/audit")
                    .then()
                    .statusCode(422)
                    .body("detail", containsString("The parameter from"));
        }
    }
}
