package io.lotwheel.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Json;
import io.lotwheel.kernel.WorkingTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static final Product A = Product.of("A", 10, 100, 0.1, 20, 0.01);
    private static final Product B = Product.of("B", 20, 100, 0.2, 30, 0.02);
    private static final Changeover A_TO_B = new Changeover("A", "B", new Setup(0.5, 5));
    private static final MasterData BASE = data(A, B);

    private static MasterData data(Product... products) {
        return MasterData.empty(WorkingTime.DEFAULT).withProducts(List.of(products));
    }

    @Test
    void aDiffNamesWhatWasAddedChangedAndRemovedWithBothValues() {
        MasterData after = data(
                        A.withDemand(12.5).withLimits(new Limits(0, 0, 900, Double.POSITIVE_INFINITY)),
                        Product.of("0017", 1, 9, 0, 0, 0))
                .withWorkingTime(new WorkingTime(16, 5, 240));

        assertThat(Diff.between(BASE, after).changes())
                .extracting(Change::describe)
                .containsExactly(
                        "Product A: demand per day 10 → 12.5, largest lot none → 900",
                        "Product 0017 added",
                        "Working time: hours per day 8 → 16",
                        "Product B removed");
        assertThat(Diff.between(BASE, data(B, A)).nothing()).isTrue();
    }

    @Test
    void editsOfDifferentValuesOfOneProductAreBothKept() {
        Merge merge = new Merge(BASE, data(A.withDemand(11), B), data(A.withRate(200), B));

        assertThat(merge.clashes()).isEmpty();
        assertThat(merge.data()).isEqualTo(data(A.withDemand(11).withRate(200), B));
    }

    @Test
    void editsOfOneValueClashAndTheRestIsStillKept() {
        Merge merge =
                new Merge(BASE, data(A.withDemand(11), B), data(A.withDemand(12).withRate(200), B.withRate(300)));

        assertThat(merge.clashes()).extracting(Item::title).containsExactly("Product A");
        assertThat(merge.data()).isEqualTo(data(A.withDemand(11).withRate(200), B.withRate(300)));
    }

    @Test
    void soundEditsThatContradictEachOtherClash() {
        MasterData mine = data(A.withLimits(new Limits(0, 500, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)), B);
        Merge merge = new Merge(BASE, mine, data(A.withLimits(new Limits(0, 0, 400, Double.POSITIVE_INFINITY)), B));

        assertThat(merge.clashes()).extracting(Item::title).containsExactly("Product A");
        assertThat(merge.data()).isEqualTo(mine);
    }

    @Test
    void removingAProductClashesWithAnEditOfItAndWithANewChangeoverToIt() {
        MasterData withChangeover = BASE.withChangeovers(List.of(A_TO_B));

        assertThat(new Merge(BASE, data(A), data(A, B.withRate(300))).clashes()).hasSize(1);
        assertThat(new Merge(BASE, data(A), withChangeover).clashes())
                .extracting(Item::title)
                .containsExactly("Changeover A → B");
        assertThat(new Merge(BASE, data(A), withChangeover).data()).isEqualTo(data(A));
        assertThat(new Merge(BASE, withChangeover, data(A)).data()).isEqualTo(withChangeover);
    }

    @Test
    void theStoredFormatKeepsItsNamesAndEveryValue() {
        String stored = """
                {"format":1,"products":[{"product":"A","demandPerDay":10.0,"ratePerDay":100.0,"setupDays":0.1,"setupCost":20.0,\
                "holdingCostPerDay":0.01,"serviceLevel":1.0,"safetyStock":5.0,"minLot":50.0,"maxLot":null,"maxIntervalDays":30.0,\
                "family":"Dark","packSize":12.0}],"changeovers":[{"from":"A","to":"Dark","setupDays":null,"setupCost":null,"forbidden":true}],\
                "workingTime":{"hoursPerDay":8.0,"daysPerWeek":5.0,"daysPerYear":240.0},"calendar":{"zone":"Europe/Berlin",\
                "shifts":[{"day":"monday","start":"06:00","end":"14:00"}],"closures":[{"from":"2030-12-24T00:00","to":"2030-12-27T00:00","reason":"Holiday"}]}}""";

        MasterData data = Json.read(stored, RevisionDocument.class).toData();

        assertThat(data.line().product("A").limits()).isEqualTo(new Limits(5, 50, Double.POSITIVE_INFINITY, 30));
        assertThat(Json.write(RevisionDocument.of(data))).isEqualTo(stored);
    }

    @Property(tries = 300, seed = "5")
    void whereNothingClashesBothEditsSurviveWhicheverIsPreferred(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        MasterData base = MasterData.empty(WorkingTime.DEFAULT).withLine(Lines.hanson(6, 0.7, seed));
        MasterData mine = edited(base, random);
        MasterData theirs = edited(base, random);
        Merge merge = new Merge(base, mine, theirs);
        Merge reversed = new Merge(base, theirs, mine);

        assertThat(merge.clashes().isEmpty()).isEqualTo(reversed.clashes().isEmpty());
        if (merge.clashes().isEmpty()) {
            assertThat(Diff.between(merge.data(), reversed.data()).nothing()).isTrue();
            assertThat(effects(base, merge.data()))
                    .containsAll(effects(base, mine))
                    .containsAll(effects(base, theirs));
        }
    }

    private static List<String> effects(MasterData base, MasterData after) {
        return Diff.between(base, after).changes().stream()
                .flatMap(change -> change.fields().stream().map(field -> change.title() + field.describe()))
                .toList();
    }

    private static MasterData edited(MasterData base, SplittableRandom random) {
        List<Product> products = new ArrayList<>();
        for (Product product : base.line().products()) {
            switch (random.nextInt(10)) {
                case 0 -> {}
                case 1 -> products.add(product.withDemand(random.nextInt(1, 3)));
                case 2 -> products.add(product.withRate(5000));
                default -> products.add(product);
            }
        }
        products.add(Product.of("New " + random.nextInt(3), 1, 100, 0, 0, 0));
        return base.withProducts(products)
                .withChangeovers(List.of(new Changeover(
                        products.get(random.nextInt(products.size())).code(),
                        products.get(0).code(),
                        new Setup(1, random.nextInt(2)))));
    }
}
