package io.lotwheel.sheets;

import static io.lotwheel.sheets.Samples.choices;
import static io.lotwheel.sheets.Samples.errors;
import static io.lotwheel.sheets.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.WorkingTime;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StockAndChangeoverTest {
    private static final Line LINE = new Line(List.of(
            Product.of("007", 10, 100, 1, 50, 1).withFamily("Light"),
            Product.of("B", 20, 100, 1, 60, 1).withFamily("Dark"),
            Product.of("C", 5, 100, 1, 70, 1).withFamily("Dark")));

    private static Reading<StockSheet.Figures> stock(String text, String... options) {
        return StockSheet.read(SheetFile.pasted(text), Samples.options(options), WorkingTime.DEFAULT, LINE);
    }

    private static Reading<List<Changeover>> changeovers(String text, String... options) {
        return ChangeoverSheet.read(SheetFile.pasted(text), Samples.options(options), WorkingTime.DEFAULT, LINE);
    }

    private static Changeover pair(String from, String to, double days, double cost) {
        return new Changeover(from, to, new Setup(days, cost));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "product,stock\n007,1200\nB,40.5\nC,0",
                "Count of Monday\n\nOn hand;Bin;SKU\n0;7;C\n1.200;8;007\n40,5;9;B\n1.240,5;;Total",
                "Item\tStock (days)\n007\t120\nB\t2.0250\nC\t0"
            })
    void aCountIsReadInTheLinesOrder(String file) {
        StockSheet.Figures figures = stock(file).orRefuse();
        assertThat(figures.stock())
                .containsExactly(Map.entry("007", 1200.0), Map.entry("B", 40.5), Map.entry("C", 0.0));
        assertThat(figures.target()).isEmpty();
    }

    @Test
    void aCodeThatLooksExactlyLikeTheLinesIsThatCode() {
        Line line = new Line(List.of(Product.of("Crème 1", 1, 2, 0, 0, 1)));
        var file = SheetFile.pasted("product,stock\n,-\nCre\u0300me\u00a01,４５．５");
        assertThat(StockSheet.read(file, ReadOptions.NONE, WorkingTime.DEFAULT, line)
                        .orRefuse()
                        .stock())
                .containsEntry("Crème 1", 45.5);
    }

    @Test
    void targetsAreGivenForAllProductsOrNone() {
        assertThat(stock("product,stock,target\n007,1,4\nB,2,5\nC,3,6")
                        .orRefuse()
                        .target())
                .containsEntry("C", 6.0);
        assertThat(stock("product,stock,target\n007,1,\nB,2,\nC,3,").orRefuse().target())
                .isEmpty();
        assertThat(errors(stock("product,stock,target\n007,1,4\nB,2,\nC,3,6"))).startsWith("Row 3, column C");
    }

    @Test
    void aCountNamesWhatIsMissingTwiceThereOrMisspelt() {
        var reading = stock("product,stock\n7,1\nB,-5\nB,3");

        assertThat(reading.describeRefusal(Question.Choice::value))
                .contains("no stock for C", "Is it \"007\"?", "listed in row 3");
        assertThat(errors(stock("product,stock\n007,1\nB,2\nC,"))).contains("Row 4, column B");
    }

    @Test
    void otherLinesProductsAreLeftOutOnlyOnRequest() {
        String file = "product,stock\n007,1\nX,9\nY,9\nB,2\nC,3";
        assertThat(choices(stock(file))).containsExactly("assume=others-left-out", "skipRows=3-4");
        assertThat(stock(file, "skipRows=3-4").orRefuse().stock()).containsOnlyKeys("007", "B", "C");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,setup_days,setup_cost\n007,Dark,0.25,10\nDark,Light,forbidden,",
                "From product;To product;Minutes;Cost;Allowed\n007;Dark;120;10,00 €;yes\nDark;Light;;;no",
                "To,From,Changeover time,Cost ($),Forbidden\nDark,007,2:00,10,\nLight,Dark,0,0,x"
            })
    void aListNamesProductsFamiliesAndForbiddenPairs(String file) {
        assertThat(changeovers(file).orRefuse())
                .containsExactly(pair("007", "Dark", 0.25, 10), new Changeover("Dark", "Light", Setup.FORBIDDEN));
    }

    @Test
    void aListNamesUnknownAndRepeatedPairs() {
        assertThat(Sauces.refusal(changeovers("from,to,setup_days,setup_cost\nB,b,1,1\nB,C,1,\nB,C,1,1")))
                .contains("(row 2)", "Is it \"B\"?", "Row 3, column D", "listed in row 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From \\ To (hours),007,B,C\n007,-,2,\nB,x,0,4\nC,,,x",
                "Changeover times in minutes\nfrom/to,007,B,C\n007,,120,\nB,forbidden,,240",
                "Remarks,C,B,007,From/To (h),Total\nchecked,,2,,007,2\n,4,,x,B,4\n,4,2,,Total,6",
                "To \\ From,007,B\n007,,never\nB,2:00,\nC,,4:00"
            })
    void aMatrixOfTimesTakesTheCostsOfTheProducts(String file) {
        var reading = changeovers(file);
        assertThat(reading.orRefuse())
                .containsExactlyInAnyOrder(
                        pair("007", "B", 0.25, 60),
                        new Changeover("B", "007", Setup.FORBIDDEN),
                        pair("B", "C", 0.5, 70));
        assertThat(warnings(reading)).contains("no setup cost");
    }

    @Test
    void aBareMatrixIsAskedForItsUnitAndItsDirection() {
        String file = ",B,C\nB,,4\nC,8,";
        assertThat(changeovers(file).questions()).hasSize(2);
        assertThat(choices(changeovers(file, "matrix=setup-time:hours")))
                .containsExactly("matrixRows=from", "matrixRows=to");
        assertThat(changeovers(file, "matrix=setup-time:hours", "matrixRows=to").orRefuse())
                .contains(pair("C", "B", 0.5, 60));
        assertThat(changeovers(",B,C\nB,,4\nC,4,", "matrix=setup-cost").orRefuse())
                .contains(pair("B", "C", 1, 4));
    }

    @Test
    void aFamilysDiagonalCountsAndItsMissingCostIsAsked() {
        String file = "From/To (h),Light,Dark\nLight,0,2\nDark,8,0";
        assertThat(choices(changeovers(file))).containsExactly("zero=setup-cost");
        assertThat(changeovers(file, "zero=setup-cost").orRefuse())
                .containsExactly(
                        pair("Light", "Dark", 0.25, 0), pair("Dark", "Light", 1, 0), pair("Dark", "Dark", 0, 0));
    }

    @Test
    void aMatrixOfCostsKeepsTheTimesThatTheLineLists() {
        Line timed = new Line(LINE.products(), List.of(pair("B", "C", 0.3, 0)));
        var reading = ChangeoverSheet.read(
                SheetFile.pasted("From \\ To (€),B,C\nB,,25"), ReadOptions.NONE, WorkingTime.DEFAULT, timed);
        assertThat(reading.orRefuse()).containsExactly(pair("B", "C", 0.3, 25));
    }

    @Test
    void aDashOffTheDiagonalAndAnUnknownNameAreRefused() {
        assertThat(errors(changeovers("From/To (h),007,B,Z\n007,,-,1\nB,1,,1")))
                .contains("Row 1, column D", "Row 2, column C");
        assertThat(choices(changeovers("From/To (h),7,b\n007,,1\nB,2,"))).containsExactly("assume=codes-match");
        assertThat(changeovers("From/To (h),7,b\n007,,1\nB,2,", "assume=codes-match")
                        .orRefuse())
                .containsExactly(pair("007", "B", 0.125, 60), pair("B", "007", 0.25, 50));
    }

    @Test
    void aFigureBeyondTheEnginesRangeIsRefusedWithItsPlace() {
        assertThat(errors(changeovers("from,to,setup_days,setup_cost\nB,C,1,1.1E-16\nC,B,1E-17,1")))
                .contains("Row 2, column D", "Row 3, column C", "too small");
    }

    @Test
    void aMatrixTakesItsMultiplierFromItsCornerAndNeverFromAName() {
        Line line = new Line(List.of(Product.of("K", 1, 9, 1, 1, 1), Product.of("H", 1, 9, 1, 1, 1)));
        Function<String, Double> cost = corner -> ChangeoverSheet.read(
                        SheetFile.pasted(corner + ",H,K\nH,,2"), ReadOptions.NONE, WorkingTime.DEFAULT, line)
                .orRefuse()
                .get(0)
                .setup()
                .cost();

        assertThat(cost.apply("From \\ To (€)")).isEqualTo(2);
        assertThat(cost.apply("From \\ To (k€)")).isEqualTo(2000);
    }

    @Test
    void tonnesAreAskedWhereTheLineNamesNoUnit() {
        String file = "Stock as of 14.12.2026\nSKU,Stock (t)\n007,1\nB,2\nC,3";

        assertThat(choices(stock(file))).containsExactly("factor=t=1 their own units");
        assertThat(stock(file, "factor=t=1000").orRefuse().stock()).containsEntry("B", 2000.0);
        assertThat(stock(file, "factor=t=1000").orRefuse().date()).isEqualTo(LocalDate.of(2026, 12, 14));
    }
}
