package io.lotwheel.ui.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.catalog.Revision;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Product;
import io.lotwheel.ui.BrowserTestBase;
import io.lotwheel.ui.kit.Urls;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportPageTest extends BrowserTestBase {
    private static final String PASTED = """
            Line 3, week 12
            SKU\tName\tMyynti\tRate (kg/h)\tSetup time (min)\tSetup cost\tHolding cost / year\tSafety stok
            P1\t<b>Oats</b>\t1.500\t250\t90\t13\t2\t40
            0017\tMüsli\t800\t400\t120\t%s\t3\t10
            """;

    @Inject
    Catalog catalog;

    @Inject
    Revisions revisions;

    private static void upload(Page page, String name, byte[] bytes) {
        page.locator("vaadin-upload input[type=file]").setInputFiles(new FilePayload(name, "text/csv", bytes));
    }

    @Test
    void aClearFileTakesTwoClicksAndAnUnclearOneIsAsked() throws IOException {
        long line = catalog.create(SCHEDULER, unique("Line")).id();
        Page page = open(SCHEDULER, Urls.importProducts(line));
        screenshot(page, "import-empty");
        assertThat(page.waitForDownload(() -> click(page, "Excel")).suggestedFilename())
                .isEqualTo("products-template.xlsx");

        upload(page, "bomberger.csv", Files.readAllBytes(Path.of("examples", "bomberger.csv")));
        see(page, "10 products added");
        screenshot(page, "import-first");
        click(page, "Import");
        assertThat(revisions.current(SCHEDULER, line).line()).isEqualTo(Lines.bomberger());

        go(page, Urls.importProducts(line));
        fill(page, "Pasted cells", PASTED.formatted("ask Sales"));
        see(page, "Row 4, column F");
        screenshot(page, "import-error");
        fill(page, "Pasted cells", PASTED.formatted("20"));
        click(page, "column C (\"Myynti\")");
        see(page, "decimal point or a decimal comma");
        screenshot(page, "import-questions");
        click(page, "decimal comma: it is 1500");
        click(page, "per week");
        page.getByText("Columns, units and reading options").click();
        page.locator("vaadin-select")
                .filter(new Locator.FilterOptions().setHasText("(ignored)"))
                .last()
                .click();
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("safety stock"))
                .click();
        see(page, "Your last answer: safety stock");
        screenshot(page, "import-changes");

        Revision first = revisions.current(LEAD, line);
        revisions.save(
                LEAD,
                line,
                first.number(),
                first.data().withProducts(first.line().products().subList(0, 9)),
                null);
        click(page, "Import");
        see(page, "the line has changed since the preview");
        see(page, "1 product added, 1 changed, 8 removed");
        click(page, "Import");

        assertThat(revisions.current(SCHEDULER, line).line().products())
                .extracting(
                        Product::code,
                        Product::demandPerDay,
                        product -> product.limits().safetyStock())
                .containsExactly(tuple("P1", 300.0, 40.0), tuple("0017", 160.0, 10.0));
    }
}
