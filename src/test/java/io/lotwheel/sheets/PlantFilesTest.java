package io.lotwheel.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.LineSettings;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.WorkingTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The columns and tables that a plant keeps beyond the classic figures. */
class PlantFilesTest {
    private static final WorkingTime TIME = new WorkingTime(16, 5, 250);
    private static final ReadOptions ANSWERS =
            ReadOptions.NONE.with(ReadOption.HOLDING_RATE, "20%").with(ReadOption.HOURLY_COST, "400");
    private static final String HEADER =
            "product,demand_per_day,rate_per_day,setup_days,setup_cost,holding_cost_per_day";

    private static SheetFile example(String name) {
        return SheetFile.read(Path.of("examples", "bottling", name));
    }

    private static SheetFile text(String content) {
        return SheetFile.of("table.csv", content.getBytes(StandardCharsets.UTF_8));
    }

    private static SheetFile written(Table table) throws IOException {
        var bytes = new ByteArrayOutputStream();
        TableFormat.CSV.write(List.of(table), bytes);
        return SheetFile.of("table.csv", bytes.toByteArray());
    }

    private static Line bottling() {
        return new Line(
                ProductSheet.read(example("products.xlsx"), ANSWERS, TIME).orRefuse(),
                List.of(),
                LineSettings.NONE.withCostPerSetupDay(6400));
    }

    private static List<String> choices(Reading<?> reading) {
        return reading.questions().stream()
                .flatMap(question -> question.choices().stream())
                .map(choice -> choice.option().parameter() + "=" + choice.value())
                .toList();
    }

    @Test
    void theBottlingLineIsReadWithTwoAnswers() {
        Reading<List<Product>> asked = ProductSheet.read(example("products.xlsx"), ReadOptions.NONE, TIME);
        assertThat(asked.questions()).hasSize(2);
        assertThat(choices(asked)).contains("hourlyCost=500", "holdingRate=20%");
        Product cola = bottling().product("00410021");
        assertThat(cola.label()).isEqualTo("Cola 1L PET (00410021)");
        assertThat(cola.details().unit()).isEqualTo("cases");
        assertThat(cola.ratePerDay()).isCloseTo(1000 * 16 * 0.68, within(1e-9));
        assertThat(cola.details().attributes()).isEqualTo(Map.of("Allergen", "None", "Pack Size", "1L"));
    }

    @Test
    void theAllergenMatrixBecomesRulesThatExportAndImportAgain() throws IOException {
        Line line = ChangeoverRuleSheet.readRulesOrPairs(
                        example("allergen-washes.xlsx"), ReadOptions.NONE, TIME, bottling())
                .orRefuse();
        Product cola = line.product("00410021");
        Product coffee = line.product("00410259");
        assertThat(line.settings().rules()).hasSize(25);
        assertThat(line.setup(coffee, cola)).isEqualTo(new Setup(0.25, 1600));
        assertThat(line.setup(cola, coffee).days() * 16).isEqualTo(0.5);
        assertThat(line.setup(line.product("00410539"), cola).forbidden()).isTrue();

        Line again = bottling()
                .withProducts(ProductSheet.read(written(ProductSheet.table(line.products())), ReadOptions.NONE, TIME)
                        .orRefuse());
        assertThat(ChangeoverRuleSheet.readRulesOrPairs(
                                written(ChangeoverRuleSheet.table(
                                        line.settings().rules())),
                                ReadOptions.NONE,
                                TIME,
                                again)
                        .orRefuse())
                .isEqualTo(line);
    }

    @Test
    void rulesReplaceThoseOfTheirOwnAttributeAndStarsAreNoTotals() {
        Line line = ChangeoverRuleSheet.read(example("allergen-washes.xlsx"), ReadOptions.NONE, TIME, bottling())
                .orRefuse();
        Line both = ChangeoverRuleSheet.read(
                        text(
                                "attribute,from,to,setup_days,setup_cost\npack size,*,*,0.125,30\npack size,1L,1.5L,0.1,0\n"),
                        ReadOptions.NONE,
                        TIME,
                        line)
                .orRefuse();
        assertThat(both.settings().rules()).hasSize(27);
        assertThat(both.setup(2, 0)).isEqualTo(new Setup(0.125, 830));
        Line starred = ChangeoverRuleSheet.read(
                        text("From \\ To (min),Milk,Gluten,*\nMilk,,60,240\n*,,,120\n"), ReadOptions.NONE, TIME, both)
                .orRefuse();
        assertThat(starred.settings().rules())
                .extracting(ChangeoverRule::title)
                .containsExactly(
                        "pack size: * → *",
                        "pack size: 1L → 1.5L",
                        "Allergen: Milk → Gluten",
                        "Allergen: Milk → *",
                        "Allergen: * → *");
    }

    @Test
    void aFileWithCodesAndAForecastUpdatesOnlyTheDemand() {
        Line line = bottling();
        ProductUpdate.Products read = ProductUpdate.read(example("forecast.csv"), ReadOptions.NONE, TIME, line)
                .orRefuse();
        assertThat(read.partial()).isTrue();
        assertThat(read.products()).hasSize(80);
        assertThat(read.products().get(0)).isEqualTo(line.product(0).withDemand(48834 * 12 / 250.0));
        assertThat(read.products())
                .allMatch(product -> product.withDemand(0)
                        .equals(line.product(product.code()).withDemand(0)));
    }

    @Test
    void anUpdateAsksAboutCodesAndColumnsThatItCannotPlace() {
        Line line = bottling();
        assertThat(choices(ProductUpdate.read(
                        text("Material,Demand / week\n410007,5\n999,7\n"), ReadOptions.NONE, TIME, line)))
                .containsExactly("assume=codes-match", "assume=others-left-out");
        SheetFile doubtful = text("Material,Demand / week,Wibble\n00410007,5,9\n");
        assertThat(choices(ProductUpdate.read(doubtful, ReadOptions.NONE, TIME, line)))
                .contains("assume=update-only");
        assertThat(ProductUpdate.read(doubtful, ReadOptions.NONE.with(ReadOption.ASSUME, "update-only"), TIME, line)
                        .orRefuse()
                        .products()
                        .get(0)
                        .demandPerDay())
                .isEqualTo(1);
    }

    @Test
    void aServiceLevelIsAskedAboutUnlessItsHeaderIsCanonical() {
        SheetFile file = text(HEADER + ",Service level (%)\nA,10,100,1,5,0.1,98\n");
        Reading<List<Product>> asked = ProductSheet.read(file, ReadOptions.NONE, TIME);
        assertThat(asked.value()).isNull();
        Product product = ProductSheet.read(
                        file,
                        ReadOptions.NONE.with(asked.questions().get(0).choices().get(0)),
                        TIME)
                .orRefuse()
                .get(0);
        assertThat(product.details().fillRate()).isEqualTo(0.98);
        assertThat(product.serviceLevel()).isEqualTo(1);
        assertThat(ProductSheet.read(text(HEADER + ",service_level\nA,10,100,1,5,0.1,0.98\n"), ReadOptions.NONE, TIME)
                        .orRefuse()
                        .get(0)
                        .serviceLevel())
                .isEqualTo(0.98);
    }

    @Test
    void canonicalDetailsAreReadAndWrittenBack() throws IOException {
        List<Product> products = ProductSheet.read(
                        text(
                                HEADER
                                        + ",description,unit,oee,yield,batch_size,fill_rate,make_to_order,max_stock,attribute:Unit type\n"
                                        + "A,10,100,1,5,0.1,Apple,kg,0.5,0.9,40,0.97,no,900,Tin\nB,10,100,1,5,0.1,,,1,,,,yes,,\n"),
                        ReadOptions.NONE,
                        TIME)
                .orRefuse();
        assertThat(products.get(0).details())
                .isEqualTo(
                        new ProductDetails("Apple", "kg", 0.5, 0.9, 40, 0.97, false, 900, Map.of("Unit type", "Tin")));
        assertThat(products.get(0).ratePerDay()).isEqualTo(45);
        assertThat(products.get(1).details()).isEqualTo(ProductDetails.NONE.withMakeToOrder(true));
        assertThat(ProductSheet.read(written(ProductSheet.table(products)), ReadOptions.NONE, TIME)
                        .orRefuse())
                .isEqualTo(products);
    }

    @Test
    void aBatchSizeIsReadButALotSizeIsAsked() {
        assertThat(ProductSheet.read(text(HEADER + ",Batch size\nA,10,100,1,5,0.1,50\n"), ReadOptions.NONE, TIME)
                        .orRefuse()
                        .get(0)
                        .batch())
                .isEqualTo(50);
        assertThat(choices(
                        ProductSheet.read(text(HEADER + ",Lot size\nA,10,100,1,5,0.1,50\n"), ReadOptions.NONE, TIME)))
                .contains("column=Lot size=batch-size");
    }
}
