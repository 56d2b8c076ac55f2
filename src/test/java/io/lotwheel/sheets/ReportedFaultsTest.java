package io.lotwheel.sheets;

import static io.lotwheel.sheets.Sauces.assertSauces;
import static io.lotwheel.sheets.Sauces.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up files after the faults that are publicly reported of importers and calendars, each with its right result. */
class ReportedFaultsTest {

    private static byte[] file(String name) {
        return Sauces.bytes("reported/" + name);
    }

    private static Reading<List<Product>> products(String name, String... options) {
        return Samples.read(file(name), options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "products.csv",
                "03-cell-tonnes-under-kg.csv",
                "03-unit-in-number-format.xlsx",
                "03-pack-grams.csv",
                "04-uom-per-row.csv",
                "04-time-unit-per-row.csv",
                "10-two-row-header.xlsx",
                "10-sap-star-demand-only.txt",
                "11-sap-export.mhtml",
                "11-workbook.ods"
            })
    void givesThePlainFilesProducts(String name) {
        assertSauces(products(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"02-group-rows.xlsx", "02-average-row.csv", "02-overall-result.csv", "08-ditto-marks.tsv"})
    void givesFourProducts(String name) {
        assertThat(products(name).orRefuse())
                .extracting(product -> product.code() + " " + product.demandPerDay())
                .containsExactly("Tomato 200.0", "Pesto 120.0", "Curry 80.0", "Chili 40.0");
    }

    @Test
    void aStarIsATotal() {
        assertThat(products("02-sap-star-total.txt").orRefuse())
                .extracting(Product::code)
                .containsExactly("Tomato", "Pesto", "Curry");
    }

    @Test
    void unitsCountWhereverTheyStand() {
        Sauces.assertSame(
                products("03-band-over-header.xlsx").orRefuse(),
                Sauces.PRODUCTS.stream()
                        .map(product -> product.withLimits(product.limits().withSafetyStock(200)))
                        .toList());
        assertSauces(products("04-price-unit.csv", "holdingRate=20%"));
        assertThat(products("03-pack-litres.csv").orRefuse())
                .extracting(Product::packSize)
                .containsOnly(0.0);
        assertThat(products("10-durations.csv").orRefuse())
                .extracting(product -> product.setupDays() * 480)
                .containsExactly(90.0, 45.0, 600.0);
    }

    @Test
    void whatTheFileLeavesOpenIsAsked() {
        assertThat(refusal(products("06-formula-stored-zero.xlsx"))).contains("never been calculated");
        assertThat(refusal(products("09-hidden-column.xlsx"))).contains("hidden", "column=Revised=demand:per-week");
        assertThat(products("09-hidden-column.xlsx", "column=Revised=demand:per-week")
                        .orRefuse()
                        .get(0)
                        .demandPerDay())
                .isEqualTo(250);
        assertThat(refusal(products("09-duplicate-case.csv"))).contains("TOMATO", "skipRows=5");
        assertThat(refusal(products("09-two-lines.csv"))).contains("only=Line=L1", "only=Line=L2");
        assertThat(products("09-two-lines.csv", "only=Line=L2").orRefuse())
                .extracting(Product::code)
                .containsExactly("Curry", "Chili");
        assertThat(refusal(products("10-zero-means-none.csv"))).contains("0 means no limit");
        assertThat(products("10-zero-means-none.csv", "assume=zero-is-no-limit").orRefuse())
                .extracting(product -> product.limits().maxLot())
                .containsExactly(Double.POSITIVE_INFINITY, 9000.0, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01-matrix-control.csv", "01-matrix-diagonal-corner.xlsx"})
    void aMatrixSaysItsDirection(String name) {
        var reading = Sauces.changeoverMinutes(file(name));

        assertThat(reading.orRefuse()).isEqualTo(Sauces.CHANGEOVER_MINUTES);
        assertThat(reading.notes())
                .contains(
                        "The matrix is read from row to column: the changeover from \"Tomato\" to \"Pesto\" is 10 minutes.");
    }

    @Test
    void aCountIsConvertedAddedUpAndDated() {
        assertThat(Sauces.stock(file("03-stock-tonnes.csv")).orRefuse().stock()).containsEntry("Tomato", 9000.0);
        assertThat(StockSheet.read(
                                SheetFile.of("stock", file("07-stock-thousands-title.csv")),
                                ReadOptions.NONE,
                                WorkingTime.DEFAULT,
                                new Line(products("products.csv").orRefuse()))
                        .orRefuse()
                        .stock())
                .containsEntry("Tomato", 9000.0);
        assertThat(Sauces.stock(file("10-stock-warehouses.csv")).orRefuse().stock())
                .isEqualTo(Sauces.STOCK);
        assertThat(refusal(Sauces.stock(file("07-stock-second-warehouse.csv"))))
                .contains("column=Stock South=more-stock");
        assertThat(Sauces.stock(file("07-stock-second-warehouse.csv"), "column=Stock South=more-stock")
                        .orRefuse()
                        .stock())
                .isEqualTo(Sauces.STOCK);
        assertThat(Sauces.stock(file("07-stock-count-date.csv")).orRefuse().date())
                .isEqualTo(LocalDate.of(2026, 12, 14));
    }

    @Test
    void aNegativeStockIsABacklogOrZero() {
        assertThat(Sauces.stock(file("10-stock-trailing-minus.csv")).orRefuse().stock())
                .containsEntry("Pesto", -120.0);
        assertThat(Samples.warnings(Sauces.stock(file("10-stock-negative.csv"))))
                .contains("backlog");
        assertThat(Sauces.stock(file("10-stock-negative.csv"), "assume=negative-is-zero")
                        .orRefuse()
                        .stock())
                .containsEntry("Pesto", 0.0);
    }

    @Test
    void aCalendarWorksOnlyWhenItSaysSo() {
        assertThat(Sauces.calendar(file("05-calendar-closed-days.csv")).orRefuse())
                .isEqualTo(Sauces.calendar(file("calendar.csv")).orRefuse());
        assertThat(Sauces.calendar(file("05-calendar-break.csv")).notes())
                .contains(
                        "The week has 40 working hours: Mon, Tue, Wed, Thu, Fri 06:00-10:00, 10:30-14:30; Sat, Sun closed.");
        assertThat(refusal(Sauces.calendar(file("05-calendar-validity-dates.csv"))))
                .contains("is a shift", "days=Mon-Fri");
        assertThat(Sauces.calendar(file("05-calendar-validity-dates.csv"), "days=Mon-Fri", "keepRows=2")
                        .orRefuse())
                .isEqualTo(Sauces.CALENDAR);
        assertThat(Sauces.calendar(file("05-calendar-split-date-time.csv"))
                        .orRefuse()
                        .closures())
                .containsExactly(new Closure(
                        LocalDateTime.parse("2030-03-04T10:00"),
                        LocalDateTime.parse("2030-03-05T08:00"),
                        "Maintenance"));
        assertThat(Sauces.calendar(file("11-calendar-decimal-hours.csv"))
                        .orRefuse()
                        .shifts())
                .containsExactly(new Shift(DayOfWeek.MONDAY, LocalTime.of(8, 0), LocalTime.of(12, 30)));
    }

    @Test
    void theBottlingLinesHeadersNeedNoQuestion() {
        List<Product> german = Samples.read(Sauces.bytes("bottling/products-german.csv"), "holdingRate=20%")
                .orRefuse();
        List<Product> products = Samples.read(
                        Sauces.bytes("bottling/products.xlsx"), "holdingRate=20%", "zero=setup-cost")
                .orRefuse();
        var stock = StockSheet.read(
                SheetFile.of("stock", Sauces.bytes("bottling/stock.xlsx")),
                Samples.options("assume=codes-match", "assume=others-left-out", "assume=missing-is-zero"),
                WorkingTime.DEFAULT,
                new Line(products));

        Sauces.assertSame(
                german.subList(0, 1), List.of(Product.of("700101", 625, 9600, 45 / 480.0, 270, 18.5 * 0.2 / 240)));
        assertThat(products).hasSize(80);
        assertThat(products.get(0).demandPerDay()).isEqualTo(46_509 / 20.0);
        assertThat(stock.orRefuse().stock()).containsEntry("00410007", 30_375.0);
    }
}
