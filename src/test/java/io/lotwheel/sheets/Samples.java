package io.lotwheel.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import java.util.List;
import org.assertj.core.util.DoubleComparator;

/** The clean file that every other form must agree with, and short ways to read one. */
final class Samples {
    static final String HEADER = "product,demand_per_day,rate_per_day,setup_days,setup_cost,holding_cost_per_day";
    static final String CLEAN = HEADER + "\n0017,400,2000,0.1875,13.75,0.002\nMüsli,1600,7500,0.25,1250.5,0.005\n";
    static final List<Product> PRODUCTS = List.of(
            Product.of("0017", 400, 2000, 0.1875, 13.75, 0.002), Product.of("Müsli", 1600, 7500, 0.25, 1250.5, 0.005));

    private Samples() {}

    static Reading<List<Product>> read(String text, String... options) {
        return read(text.getBytes(UTF_8), options);
    }

    static Reading<List<Product>> read(byte[] bytes, String... options) {
        return ProductSheet.read(SheetFile.of("products", bytes), options(options), WorkingTime.DEFAULT);
    }

    /** Each as in a query string: "decimal=comma". */
    static ReadOptions options(String... given) {
        ReadOptions options = ReadOptions.NONE;
        for (String text : given) {
            String[] parts = text.split("=", 2);
            options = options.with(
                    ReadOption.oneOf("option", parts[0], List.of(ReadOption.values()), ReadOption::parameter),
                    parts[1]);
        }
        return options;
    }

    static void assertClean(Reading<List<Product>> reading) {
        assertClean(reading.orRefuse());
    }

    /** Some forms also name or count their products, which changes no figure. */
    static void assertClean(List<Product> products) {
        assertThat(products)
                .usingRecursiveComparison()
                .ignoringFields("details.description", "details.unit")
                .withComparatorForType(new DoubleComparator(1e-12), Double.class)
                .isEqualTo(PRODUCTS);
    }

    /** The choices of the only question, each as in a query string. */
    static List<String> choices(Reading<?> reading) {
        assertThat(reading.value()).isNull();
        assertThat(reading.errors()).isEmpty();
        assertThat(reading.questions()).hasSize(1);
        return reading.questions().get(0).choices().stream()
                .map(choice -> choice.option().parameter() + "=" + choice.value())
                .toList();
    }

    static String errors(Reading<?> reading) {
        assertThat(reading.value()).isNull();
        return reading.errors().stream().map(Problem::describe).collect(joining("\n"));
    }

    static String warnings(Reading<?> reading) {
        return reading.warnings().stream().map(Problem::describe).collect(joining("\n"));
    }
}
