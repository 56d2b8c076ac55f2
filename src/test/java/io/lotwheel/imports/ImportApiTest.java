package io.lotwheel.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;

import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.sheets.FileFormat;
import io.lotwheel.sheets.source.SheetLimits;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportApiTest extends PlanningTestBase {
    private static final String HEADER =
            "product,demand_per_day,rate_per_day,setup_days,setup_cost,holding_cost_per_day";
    private static final String TWO = HEADER + "\nA,10,100,0.5,20,1\n007,20,100,0.25,30,1\n";

    private static ValidatableResponse post(Actor user, long line, String route, String file) {
        return as(user).contentType("text/csv")
                .body(file.getBytes(UTF_8))
                .post("/lines/" + line + "/" + route)
                .then();
    }

    private long lineWith(String file) {
        long line = catalog.create(SCHEDULER, unique("Line")).id();
        post(SCHEDULER, line, "products/import?filename=first.csv", file).statusCode(200);
        return line;
    }

    private Revision current(long line) {
        return revisions.current(AUDITOR, line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "application/octet-stream",
                "text/plain; charset=ISO-8859-1"
            })
    void theBodyIsTheFilesBytesUnderAnyContentType(String type) throws Exception {
        long line = catalog.create(SCHEDULER, unique("Line")).id();
        var request = HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + "/api/v1/lines/" + line
                        + "/products/import?filename=a.csv"))
                .version(HttpClient.Version.HTTP_1_1)
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(("scheduler:" + PASSWORD).getBytes(UTF_8)))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(TWO.replace("A,", "Ä+5% & b=c,")));

        var response = HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());

        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        assertThat(current(line).line().products()).extracting(Product::code).containsExactly("Ä+5% & b=c", "007");
        assertThat(current(line).reason()).isEqualTo("Imported from a.csv");
    }

    @Test
    void aDryRunSaysWhatTheImportThenDoes() {
        long line = lineWith(TWO);
        String next = HEADER + "\nA,50,100,0.5,20,1\n7,20,100,0.25,30,1\n";

        var preview = post(SCHEDULER, line, "products/import?dryRun=true", next)
                .statusCode(200)
                .body(
                        "added",
                        contains("7"),
                        "changed",
                        contains("A"),
                        "removed",
                        contains("007"),
                        "revision",
                        equalTo(1))
                .body("warnings.message", hasItems(containsString("A (10 → 50)"), containsString("007 → 7")))
                .extract();
        assertThat(current(line).number()).isEqualTo(1);

        post(SCHEDULER, line, "products/import?baseRevision=1", next)
                .statusCode(200)
                .body("changes", equalTo(preview.path("changes")), "revision", equalTo(2));
        post(SCHEDULER, line, "products/import", next).body("changes", empty(), "revision", equalTo(2));
    }

    @Test
    void aStalePreviewDoesNotOverwriteSomeonesChange() {
        long line = lineWith(TWO);
        editProduct(line, "A", product -> product.withDemand(11));

        post(SCHEDULER, line, "products/import?baseRevision=1", TWO.replace("007,20", "007,21"))
                .statusCode(409);

        assertThat(current(line).line().product("A").demandPerDay()).isEqualTo(11);
    }

    @Test
    void allErrorsAndQuestionsComeAtOnceAndNothingIsImported() {
        long line = lineWith(TWO);

        post(
                        SCHEDULER,
                        line,
                        "products/import",
                        HEADER.replace("setup_days", "Setup") + "\nGood,1,2,1,1,1\nB,x,2,1,1,1\nC,1,0,1,1,1")
                .statusCode(422)
                .contentType("application/problem+json")
                .body("errors.row", contains(3, 4), "errors.column", contains("B", "C"))
                .body(
                        "questions[0].choices.option",
                        hasItem("column"),
                        "questions[0].choices.value",
                        hasItem("Setup=setup-time:hours"))
                .body("detail", containsString("column=Setup=setup-time:hours"));

        assertThat(current(line).number()).isEqualTo(1);
    }

    @Test
    void theMappingIsRememberedForThatLineOnceItIsImported() {
        long line = lineWith(TWO);
        String weekly = TWO.replace("demand_per_day", "Absatz");

        post(SCHEDULER, line, "products/import?dryRun=true&column=Absatz=demand:per-week", weekly)
                .statusCode(200);
        post(SCHEDULER, line, "products/import", weekly).statusCode(422);
        post(SCHEDULER, line, "products/import?column=Absatz=demand:per-week", weekly)
                .statusCode(200);
        post(SCHEDULER, line, "products/import", weekly.replace("A,10", "A,15"))
                .statusCode(200)
                .body("notes", hasItem(containsString("last import")));

        assertThat(current(line).line().product("A").demandPerDay()).isEqualTo(3);
        post(SCHEDULER, lineWith(TWO), "products/import", weekly).statusCode(422);
    }

    @Test
    void valuesOfMissingColumnsAreClearedWithAWarningOrKept() {
        long line = lineWith(HEADER + ",family,min_lot\nA,10,100,0.5,20,1,Light,5\n007,20,100,0.25,30,1,Dark,\n");
        post(SCHEDULER, line, "changeovers/import", "From/To (h),Light,Dark\nLight,,4\nDark,x,")
                .statusCode(200)
                .body("added", contains("Light → Dark", "Dark → Light"));
        Line before = current(line).line();

        post(SCHEDULER, line, "products/import?dryRun=true", TWO)
                .body(
                        "warnings.message",
                        hasItems(containsString("family"), containsString("changeovers go from 2 to 0")));
        post(SCHEDULER, line, "products/import?keepMissing=true", TWO)
                .statusCode(200)
                .body("warnings", empty());

        assertThat(current(line).line()).isEqualTo(before);
    }

    @Test
    void aCalendarIsImported() {
        long line = lineWith(TWO);
        post(SCHEDULER, line, "calendar/import", "day,from,to,zone\nMon-Fri,6:00,14:00,Asia/Tokyo")
                .statusCode(200);
        assertThat(current(line).data().calendar().shifts()).hasSize(5);
    }

    @Test
    void wrongCallersAndParametersAreRefused() {
        long line = lineWith(TWO);
        post(MANAGER, line, "products/import?dryRun=true", TWO).statusCode(403);
        post(newUser(Set.of(lineWith(TWO)), Role.SCHEDULER), line, "products/import", TWO)
                .statusCode(403);
        post(SCHEDULER, 0, "products/import", TWO).statusCode(404);
        post(SCHEDULER, line, "products/import?dryrun=true", TWO)
                .statusCode(422)
                .body("detail", containsString("dryRun"));
        post(SCHEDULER, line, "products/import?decimal=dot", TWO)
                .statusCode(422)
                .body("detail", containsString("point, comma"));
        post(SCHEDULER, line, "products/import", "").statusCode(422);
        post(SCHEDULER, line, "products/import", " ".repeat(SheetLimits.FILE_BYTES + 1))
                .statusCode(413);
    }

    @Test
    void aCountHasADryRunAndWarningsAndKeepsItsDateAndItsAnswers() {
        long line = lineWith(TWO);
        String route = "stock-counts/import?setUpFor=A";
        String file =
                "Stock in thousands\nSKU,Warehouse,On hand,Count date\nA,North,1,2020-03-02\nA,South,2,2020-03-02\n7,North,-1,2020-03-02\n";

        post(SCHEDULER, line, route + "&dryRun=true", file)
                .statusCode(422)
                .body("questions[0].choices.value", contains("codes-match"));
        post(SCHEDULER, line, route + "&dryRun=true&assume=codes-match&assume=negative-is-zero", file)
                .statusCode(200)
                .body("dryRun", equalTo(true), "stock.A", equalTo(3000f), "countedAt", equalTo("2020-03-02T00:00:00Z"))
                .body(
                        "warnings.message",
                        hasItem(containsString("read as zero")),
                        "notes",
                        hasItem(containsString("added up")));
        as(SCHEDULER).get("/lines/" + line + "/stock-counts").then().body("items", empty());

        post(SCHEDULER, line, route + "&assume=codes-match&assume=negative-is-zero", file)
                .statusCode(201)
                .body("dryRun", equalTo(false), "stock.A", equalTo(3000f));
        post(
                        SCHEDULER,
                        line,
                        route + "&dryRun=true",
                        file.replace("2020", "2019").replace("-1", "1"))
                .statusCode(409);
        post(SCHEDULER, line, route, "SKU,On hand\nA,30\n7,0\n")
                .statusCode(201)
                .body(
                        "changed",
                        contains("A"),
                        "warnings.message",
                        hasItem(containsString("last count")),
                        "notes",
                        hasItem(containsString("As in the last import")));
    }

    @Test
    void unitsAndCurrenciesMustAgreeBetweenALinesFiles() {
        long line = lineWith(
                "SKU,Demand (kg/day),Rate (kg/h),Setup (min),Setup cost (USD),Holding cost / year\nA,10,100,30,20,1\nB,20,100,30,30,1\n");
        String changeovers = "From,To,Setup (min),Cost (CAD)\nA,B,10,100\n";

        post(SCHEDULER, line, "changeovers/import", changeovers)
                .statusCode(422)
                .body("questions[0].text", containsString("in CAD"));
        post(SCHEDULER, line, "changeovers/import?factor=CAD=0.75", changeovers).statusCode(200);
        assertThat(current(line).line().changeovers().get(0).setup().cost()).isEqualTo(75);
        post(SCHEDULER, line, "stock-counts/import?setUpFor=A", "SKU,Stock (t)\nA,0.5\nB,2\n")
                .statusCode(201)
                .body("stock.A", equalTo(500f));
    }

    @Test
    void anErrorAboutAColumnComesWithItsRemedies() {
        long line = lineWith(TWO);
        String file = HEADER + ",Min lot\nA,10,100,0.5,20,1,ask Sales\n";

        post(SCHEDULER, line, "products/import?dryRun=true", file)
                .statusCode(422)
                .body("remedies[0].choices.value", hasItem("Min lot=ignore"));
        post(SCHEDULER, line, "products/import?dryRun=true&column=G=ignore", file)
                .statusCode(200);
    }

    @ParameterizedTest
    @EnumSource(
            value = FileFormat.class,
            names = {"XLS", "ODS", "STRICT", "MHTML"})
    void theServiceReadsEveryKindOfWorkbook(FileFormat format) {
        long line = lineWith(TWO);

        as(SCHEDULER)
                .contentType("application/octet-stream")
                .body(format.write(List.of(List.of("SKU", "On hand"), List.of("A", 30.0), List.of("007", 50.0))))
                .post("/lines/" + line + "/stock-counts/import?setUpFor=A")
                .then()
                .statusCode(201)
                .body("stock.A", equalTo(30f));
    }
}
