package io.lotwheel.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.not;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.search.Budget;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.planning.Planned;
import io.lotwheel.planning.Planner;
import io.lotwheel.planning.PlanningTestBase;
import io.lotwheel.recovery.Recoveries;
import io.lotwheel.recovery.RecoveryAnswer;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.sheets.Workbooks;
import io.lotwheel.stock.CountEntry;
import io.lotwheel.stock.StockCounts;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ExportApiTest extends PlanningTestBase {
    private static final List<String> CODES =
            List.of("0017", "=1+1", "'x", "Total", "Кефир 2,5%", "Γάλα", "牛乳", "우유", "حليب طازج", "חלב", "Choc 🍫");

    @Inject
    StockCounts counts;

    @Inject
    Recoveries recoveries;

    private static byte[] bytes(Actor user, String route) {
        return as(user).get(route).then().statusCode(200).extract().asByteArray();
    }

    private static List<String> lines(Actor user, String route) {
        return new String(bytes(user, route), UTF_8).lines().toList();
    }

    private static Line awkward() {
        return new Line(CODES.stream()
                .map(code -> Product.of(code, 40.0 + code.length(), 900, 0.25, 10.0 * code.length(), 0.01))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv"})
    void exportedProductsMakeTheSameLineAgain(String format) {
        byte[] file = bytes(AUDITOR, "/lines/" + newLine(awkward()) + "/products/export?format=" + format);
        long copy = catalog.create(SCHEDULER, unique("Copy")).id();

        as(SCHEDULER)
                .contentType("application/octet-stream")
                .body(file)
                .post("/lines/" + copy + "/products/import")
                .then()
                .statusCode(200);

        assertThat(revisions.current(AUDITOR, copy).line()).isEqualTo(awkward());
    }

    @ParameterizedTest
    @CsvSource({"products,xlsx", "products,csv", "changeovers,xlsx", "calendar,xlsx", "calendar,csv"})
    void aTemplateImportsAsItIs(String table, String format) {
        long line = newLine();
        as(SCHEDULER)
                .contentType("application/octet-stream")
                .body(bytes(SCHEDULER, "/lines/" + line + "/templates/" + table + "?format=" + format))
                .post("/lines/" + line + "/" + table + "/import?dryRun=true")
                .then()
                .statusCode(200)
                .body("changes", not(empty()));
    }

    @Test
    void aLinesNameCannotBreakTheHeader() {
        long line = catalog.create(SCHEDULER, unique("../Линия \"1\"; x")).id();
        String header = as(AUDITOR).get("/lines/" + line + "/products/export").header("Content-Disposition");
        assertThat(header)
                .matches(
                        "attachment; filename=\"_+-1-x-\\d+-products-revision-0\\.xlsx\"; filename\\*=UTF-8''%D0%9B[\\w%.-]+");
    }

    @Test
    void aPlanIsExportedWithItsRunsAndApprovals() {
        long plan = active(newLine(), CHEAP);
        List<Run> runs = CHEAP.solution().schedule().runs();

        List<String> csv = lines(AUDITOR, "/plans/" + plan + "/export?format=csv");
        assertThat(csv).hasSize(runs.size() + 1);
        assertThat(Double.parseDouble(csv.get(1).split(",", -1)[2]))
                .isEqualTo(runs.get(0).quantity());
        assertThat(lines(AUDITOR, "/plans/" + plan + "/export?format=csv&table=summary"))
                .contains("state,active")
                .anyMatch(row -> row.startsWith("cost_per_day,32.07"));
        assertThat(lines(AUDITOR, "/plans/" + plan + "/export?format=csv&table=approvals"))
                .anyMatch(row -> row.contains(",approved,manager,"));
        assertThat(Workbooks.parts(bytes(AUDITOR, "/plans/" + plan + "/export")).get("xl/workbook.xml"))
                .contains("Runs", "Products", "Summary", "Approvals");
        as(AUDITOR)
                .get("/plans/" + plan + "/export?table=x")
                .then()
                .statusCode(422)
                .body("detail", containsString("runs, products"));
    }

    @Test
    void aRecoveryPlanIsExportedAndPrinted() throws IOException {
        long line = newLine(Lines.example("anderson"));
        var entry = new CountEntry(Map.of("P1", 14.0, "P2", 11.0, "P3", 27.0), Map.of(), "P1", 0.5, null, null);
        RecoveryAnswer answer =
                recoveries.search(SCHEDULER, counts.add(SCHEDULER, line, entry).id(), RecoveryOrder.holdOut(40));
        long plan = recoveries.save(SCHEDULER, answer).id();

        assertThat(lines(AUDITOR, "/plans/" + plan + "/export?format=csv"))
                .hasSize(answer.document().runs().size() + 1);
        assertThat(lines(AUDITOR, "/plans/" + plan + "/export?format=csv&table=summary"))
                .contains("verdict,recoverable", "down_days,0.5");
        assertThat(pages(plan, "recovery").get(0))
                .contains("Recovery plan 1", "stays in stock until day 40", "down until day 0.50", "DRAFT");
    }

    @Test
    void twoPlansAreExportedSideBySide() {
        long line = newLine();
        String route = "/plans/" + draft(SCHEDULER, line, DEAR) + "/compare/" + draft(SCHEDULER, line, CHEAP)
                + "/export?format=csv";
        assertThat(lines(AUDITOR, route)).hasSize(11);
        assertThat(lines(AUDITOR, route + "&table=summary"))
                .anyMatch(row -> row.matches("cost_per_day,41\\.1\\d+,32\\.07\\d+"));
    }

    @Test
    void strategiesAreExportedSideBySide() {
        long solve = as(SCHEDULER)
                .body(Map.of("timeLimitSeconds", 1))
                .post("/lines/" + newLine(Lines.example("anderson")) + "/comparisons")
                .then()
                .statusCode(202)
                .extract()
                .jsonPath()
                .getLong("id");
        await().atMost(Duration.ofMinutes(2))
                .until(() -> as(AUDITOR).get("/solves/" + solve).path("state").equals("done"));

        assertThat(lines(AUDITOR, "/solves/" + solve + "/export?format=csv"))
                .hasSize(StrategyName.values().length + 1)
                .anyMatch(row -> row.matches("rotation,\\d+.*"));
    }

    @Test
    void theTrailIsFilteredAndItsTextStaysText() {
        long line = newLine();
        workflow.submit(SCHEDULER, draft(SCHEDULER, line, DEAR), "=HYPERLINK(1)");

        List<String> csv = lines(AUDITOR, "/audit/export?format=csv&action=plan.submitted&line=" + line);
        assertThat(csv).hasSize(2);
        assertThat(csv.get(1))
                .containsPattern("^\\d+,\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d,scheduler,")
                .contains(",'=HYPERLINK(1),");
        assertThat(Workbooks.parts(bytes(AUDITOR, "/audit/export?line=" + line)).get("xl/worksheets/sheet1.xml"))
                .contains("=HYPERLINK(1)")
                .doesNotContain("<f>");
    }

    @Test
    void nobodyExportsALineThatTheyCannotSee() {
        long line = newLine();
        long plan = draft(SCHEDULER, line, DEAR);
        Actor outsider = newUser(Set.of(newLine()), Role.SCHEDULER);
        for (String route : List.of(
                "/lines/" + line + "/products/export",
                "/lines/" + line + "/templates/stock",
                "/plans/" + plan + "/export?format=pdf",
                "/audit/export?line=" + line)) {
            as(outsider).get(route).then().statusCode(403);
        }
    }

    @Test
    void everyPrintedPageSaysWhetherThePlanMayBeRun() throws IOException {
        long plan = submitted(newLine(), CHEAP);
        assertThat(pages(plan, "submitted"))
                .hasSizeGreaterThan(1)
                .allSatisfy(page -> assertThat(page).contains("SUBMITTED", "Do not run"));

        approve(MANAGER, plan, null);

        List<String> pages = pages(plan, "active");
        assertThat(pages)
                .allSatisfy(page -> assertThat(page).contains("ACTIVE since").doesNotContain("Do not run"));
        assertThat(pages.get(0)).contains("manager", "32.07", "Gantt chart", "Page 1 of");
        assertThat(String.join("", pages).chars().filter(c -> c == '□').count())
                .isEqualTo(CHEAP.solution().schedule().runs().size());
    }

    @Test
    void aLongPlanPrintsEveryRunOnce() throws IOException {
        Line line = Lines.hanson(250, 0.8, 1);
        Planned planned = Planner.named(line, StrategyName.ROTATION, SolveOptions.NONE, Budget.ofSteps(100_000));
        String text = String.join("", pages(draft(SCHEDULER, newLine(line), planned), "long"));
        assertThat(text.chars().filter(c -> c == '□').count()).isEqualTo(250);
    }

    @Test
    void aPrintedPlanDropsNoCharacter() throws IOException {
        Planned planned =
                Planner.named(awkward(), StrategyName.POWER_OF_TWO, SolveOptions.NONE, Budget.ofSteps(100_000));
        assertThat(String.join("", pages(draft(SCHEDULER, newLine(awkward()), planned), "scripts")))
                .contains("Кефир 2,5%", "Γάλα", "=1+1", "[U+1F36B]")
                .containsAnyOf("牛", "[U+725B]");
    }

    /** Also keeps the file, beside the browser tests' screenshots. */
    private static List<String> pages(long plan, String name) throws IOException {
        byte[] pdf = bytes(AUDITOR, "/plans/" + plan + "/export?format=pdf");
        Files.write(Files.createDirectories(Path.of("target", "screenshots")).resolve("plan-" + name + ".pdf"), pdf);
        try (var reader = new PdfReader(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                pages.add(new PdfTextExtractor(reader).getTextFromPage(page));
            }
            return pages;
        }
    }
}
