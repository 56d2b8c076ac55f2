package io.lotwheel.sheets;

import static io.lotwheel.sheets.Samples.CLEAN;
import static io.lotwheel.sheets.Samples.HEADER;
import static io.lotwheel.sheets.Samples.assertClean;
import static io.lotwheel.sheets.Samples.choices;
import static io.lotwheel.sheets.Samples.errors;
import static io.lotwheel.sheets.Samples.read;
import static io.lotwheel.sheets.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is ambiguous is asked, and the choice that is offered settles it. */
class QuestionsTest {

    @Test
    void aCanonicalFileHasADecimalPoint() {
        assertThat(read(HEADER + "\nA,1.500,2000,1.125,10,1").orRefuse())
                .containsExactly(Product.of("A", 1.5, 2000, 1.125, 10, 1));
    }

    static Stream<String> undecided() {
        return Stream.of(
                HEADER.replace(',', ';') + "\nA;1.234;9000;1;10;1",
                HEADER.replace(',', '\t') + "\nA\t1.234\t9000\t1\t10\t1",
                HEADER.replace("demand_per_day", "Daily demand") + "\nA,1.234,9000,1,10,1",
                HEADER.replace(',', ';') + ";version\n1.5;1.234;9000;1;10;1;2.1");
    }

    @ParameterizedTest
    @MethodSource("undecided")
    void withoutEvidenceTheDecimalMarkIsAsked(String file) {
        assertThat(choices(read(file))).containsExactly("decimal=point", "decimal=comma");
        assertThat(read(file, "decimal=point").orRefuse().get(0).demandPerDay()).isEqualTo(1.234);
        assertThat(read(file, "decimal=comma").orRefuse().get(0).demandPerDay()).isEqualTo(1234);
    }

    @Test
    void aQuotedCommaIsNotCanonical() {
        assertThat(choices(read(HEADER + "\nA,\"1,234\",9000,1,10,1"))).contains("decimal=comma");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,125|1.234",
                "13,75|1.234",
                "1234,567|1.234",
                "1 234,567|1.234",
                "1.000.000|1.234",
                "0.125|1234",
                "1,000,000|1234"
            })
    void oneNumberAnywhereSettlesTheRest(String evidence, double demand) {
        String file = HEADER.replace(',', ';') + "\nA;1,234;9000;1;10;1\nB;1;9000;1;" + evidence + ";1";
        assertThat(read(file).orRefuse().get(0).demandPerDay()).isEqualTo(demand);
    }

    @Test
    void contraryEvidenceIsAnErrorThatNamesBothCells() {
        assertThat(errors(read(CLEAN.replace("13.75", "\"13,75\""))))
                .contains("Row 2, column E", "\"13,75\"", "\"0.1875\" in row 2");
        assertThat(errors(read(CLEAN, "decimal=comma"))).contains("\"13.75\" does not fit");
    }

    @Test
    void aHeaderWithoutAUnitIsAsked() {
        String file = CLEAN.replace("demand_per_day", "Demand")
                .replace(",400,", ",2000,")
                .replace("1600", "8000");
        assertThat(choices(read(file))).contains("column=Demand=demand:per-day", "column=Demand=demand:per-week");
        assertClean(read(file, "column=Demand=demand:per-week"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Rate per crew", "Min rate", "Rate ($/h)", "Rate (hours)", "Rate last year", "Nopeus"})
    void aHeaderThatIsNotUnderstoodToItsLastWordIsAsked(String header) {
        String file = CLEAN.replace("rate_per_day", header);
        assertThat(choices(read(file))).containsExactly("column=" + header + "=rate");
        assertClean(read(file, "column=" + header + "=rate:per-day"));
    }

    @Test
    void twoColumnsForOneFieldAreAsked() {
        String file = HEADER + ",setup_hours\nA,1,2,1,0,1,4";
        assertThat(choices(read(file)))
                .containsExactly("column=setup_days=setup-time", "column=setup_hours=setup-time");
        assertThat(read(file, "column=setup_hours=setup-time").orRefuse().get(0).setupDays())
                .isEqualTo(0.5);
        assertThat(choices(read(HEADER + ",setup_cost\nA,1,2,1,0,1,4")))
                .containsExactly("column=#E=setup-cost", "column=#G=setup-cost");
    }

    @Test
    void palletsBesideCasesAreAsked() {
        String file =
                CLEAN.replace("demand_per_day", "Demand (cases/day)").replace("rate_per_day", "Rate (pallets/day)");

        assertThat(choices(read(file))).containsExactly("factor=pallets=1 cases");
        assertThat(read(file).questions().get(0).text()).contains("in pallets", "in cases");
        assertThat(read(file, "factor=pallets=60 cases").orRefuse().get(0).ratePerDay())
                .isEqualTo(120_000);
        assertThat(read(file, "column=Rate (pallets/day)=rate:per-day")
                        .orRefuse()
                        .get(0)
                        .ratePerDay())
                .isEqualTo(2000);
    }

    @Test
    void aClockTimeUnderMinutesIsAsked() {
        String file = CLEAN.replace("setup_days", "Setup (min)")
                .replace("0.1875", "1:30")
                .replace("0.25", "120");
        assertThat(choices(read(file))).containsExactly("clock=h:mm", "clock=m:ss");
        assertClean(read(file, "clock=h:mm"));
        assertThat(choices(read(file.replace("(min)", "(mm:ss)").replace("120", "2:00"), "column=D=setup-time")))
                .contains("clock=m:ss");
        assertThat(read(file, "clock=m:ss").orRefuse().get(0).setupDays()).isEqualTo(1.5 / 480);
    }

    @Test
    void aShelfLifeIsInCalendarDaysUnlessSaidOtherwise() {
        String file = HEADER + ",Shelf life (days)\nA,1,2,1,0,1,14";

        assertThat(read(file).orRefuse().get(0).limits().maxIntervalDays()).isEqualTo(10);
        assertThat(read(file, "column=G=max-interval:days")
                        .orRefuse()
                        .get(0)
                        .limits()
                        .maxIntervalDays())
                .isEqualTo(14);
    }

    @Test
    void aUnitCostNeedsAYearlyRate() {
        String file = CLEAN.replace("holding_cost_per_day", "Unit cost")
                .replace("0.002", "2.4")
                .replace("0.005", "6");
        assertThat(choices(read(file))).contains("holdingRate=20%");
        assertClean(read(file, "holdingRate=20%"));
        assertClean(read(file, "holdingRate=0.2"));
        assertThatThrownBy(() -> read(file, "holdingRate=20")).hasMessageContaining("such as 20% or 0.2");
    }

    @Test
    void percentagesAreToldFromShares() {
        assertThat(read(HEADER + ",Service level\nA,1,2,1,0,1,95", "column=G=service-level")
                        .orRefuse()
                        .get(0)
                        .serviceLevel())
                .isEqualTo(0.95);
        assertThat(read(HEADER + ",Service level\nA,1,2,1,0,1,0.95", "column=G=service-level")
                        .orRefuse()
                        .get(0)
                        .serviceLevel())
                .isEqualTo(0.95);
        assertThat(choices(read(HEADER + ",Service (%)\nA,1,2,1,0,1,0.95", "column=G=service-level")))
                .contains("column=Service (%)=service-level:share");
        assertThat(errors(read(HEADER + ",service_level\nA,1,2,1,0,1,1.5"))).contains("at most 100%");
    }

    @Test
    void aMissingSetupCostIsZeroOnlyOnRequest() {
        String file = HEADER.replace(",setup_cost", "") + "\nA,1,2,1,3";
        assertThat(choices(read(file)))
                .containsExactly(
                        "hourlyCost=100", "hourlyCost=250", "hourlyCost=500", "hourlyCost=1000", "zero=setup-cost");
        assertThat(read(file, "zero=setup-cost").orRefuse()).containsExactly(Product.of("A", 1, 2, 1, 0, 3));
    }

    @Test
    void aNameWithoutFiguresIsNeverDroppedUnasked() {
        String file = CLEAN.replace("Müsli", "Cereals\nMüsli") + "P9,,,,,\n";
        assertThat(choices(read(file))).containsExactly("skipRows=3,5");
        assertClean(read(file, "skipRows=3,5"));
        assertThat(choices(read(CLEAN + "Vanilla ice cream 1 l"))).containsExactly("skipRows=4");
    }

    @Test
    void aProductMayBeCalledTotal() {
        assertThat(read(CLEAN + "Total,5,99,1,1,1").orRefuse()).hasSize(3);
        assertThat(read(CLEAN + "Total Care 50ml,5,99,1,1,1").orRefuse()).hasSize(3);
        assertThat(errors(read(CLEAN + "Total Care 50ml,5,,1,1,1"))).contains("Row 4, column C");
        assertThat(choices(read(CLEAN + "Total,2000,4750,0.2,632,0.0035"))).contains("skipRows=4");
        assertThat(choices(read(CLEAN.replace("product", "SKU").replace("0017", "Total"))))
                .contains("skipRows=2");
        String averages = CLEAN.replace("product", "SKU") + "Total,2000,4750,0.2,632,0.0035";
        assertThat(choices(read(averages))).containsExactly("skipRows=4", "keepRows=4");
        assertClean(read(averages, "skipRows=4"));
        assertThat(read(averages, "keepRows=4").orRefuse()).hasSize(3);
    }

    @Test
    void aTableWithoutHeadersIsMappedByLetters() {
        String file = CLEAN.substring(HEADER.length());
        assertThat(read(file).questions()).hasSize(6);
        assertClean(read(
                file,
                "column=A=product",
                "column=B=demand:per-day",
                "column=C=rate:per-day",
                "column=D=setup-time:days",
                "column=E=setup-cost",
                "column=#F=holding-cost:per-day"));
    }

    @Test
    void anIgnoredColumnThatLooksMeaningfulGivesAWarning() {
        var reading = read(HEADER + ",Safety stok,Colour\nA,1,2,1,0,1,50,red");
        assertThat(reading.orRefuse()).hasSize(1);
        assertThat(warnings(reading))
                .contains("Column G (Safety stok)", "safety stock")
                .doesNotContain("Colour");
    }

    @Test
    void rememberedAnswersApplyToTheNextFileButNotToCanonicalHeaders() {
        String first = CLEAN.replace("demand_per_day", "Absatz");
        ReadOptions answers = Samples.options("column=Absatz=demand:per-week", "column=setup_days=setup-time:hours");
        var remembered = Remembered.NOTHING.updatedBy(
                answers,
                ProductSheet.read(SheetFile.pasted(first), answers, WorkingTime.DEFAULT)
                        .layout());

        var next = ProductSheet.read(
                SheetFile.pasted(first.replace("Absatz", "ABSATZ")),
                ReadOptions.NONE.remembering(remembered),
                WorkingTime.DEFAULT);

        assertThat(next.orRefuse().get(0)).isEqualTo(Samples.PRODUCTS.get(0).withDemand(80));
    }
}
