package io.lotwheel.sheets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.calendar.WorkCalendar.Shift;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The made-up line of three sauces that the sample files describe, and ways to read a file for it. */
final class Sauces {

    static final List<Product> PRODUCTS = List.of(
            Product.of("Tomato", 500, 1600, 90 / 480.0, 120, 0.01),
            Product.of("Pesto", 300, 1200, 60 / 480.0, 80, 0.015),
            Product.of("Curry", 200, 800, 45 / 480.0, 100, 0.02));
    static final Line LINE = new Line(PRODUCTS.stream()
            .map(product -> product.withDetails(product.details().withName("", "kg")))
            .toList());
    static final Map<String, Double> STOCK = Map.of("Tomato", 900.0, "Pesto", 800.0, "Curry", 700.0);
    static final Map<String, Long> CHANGEOVER_MINUTES = Map.of(
            "Tomato Pesto",
            10L,
            "Tomato Curry",
            20L,
            "Pesto Tomato",
            90L,
            "Pesto Curry",
            30L,
            "Curry Tomato",
            120L,
            "Curry Pesto",
            100L);
    static final WorkCalendar CALENDAR =
            new WorkCalendar(ZoneId.of("Europe/Berlin"), weekdays("06:00", "14:00"), List.of());

    private Sauces() {}

    /** Monday to Friday, with a start and an end for each of a day's shifts. */
    static List<Shift> weekdays(String... times) {
        return EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY).stream()
                .flatMap(day -> IntStream.range(0, times.length / 2)
                        .mapToObj(
                                i -> new Shift(day, LocalTime.parse(times[2 * i]), LocalTime.parse(times[2 * i + 1]))))
                .toList();
    }

    static byte[] bytes(String path) {
        try (InputStream file = Sauces.class.getResourceAsStream("/sheets/" + path)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Reading<StockSheet.Figures> stock(byte[] file, String... options) {
        return StockSheet.read(SheetFile.of("stock", file), Samples.options(options), WorkingTime.DEFAULT, LINE);
    }

    static Reading<Map<String, Long>> changeoverMinutes(byte[] file, String... options) {
        return ChangeoverSheet.read(
                        SheetFile.of("changeovers", file), Samples.options(options), WorkingTime.DEFAULT, LINE)
                .map(all -> all.stream()
                        .collect(Collectors.toMap(
                                pair -> pair.from() + " " + pair.to(),
                                pair -> Math.round(pair.setup().days() * 480))));
    }

    static Reading<WorkCalendar> calendar(byte[] file, String... options) {
        return CalendarSheet.read(
                SheetFile.of("calendar", file), Samples.options(options), WorkingTime.DEFAULT, CALENDAR);
    }

    static String refusal(Reading<?> reading) {
        assertThat(reading.value()).isNull();
        return reading.describeRefusal(choice -> choice.option().parameter() + "=" + choice.value());
    }

    static void assertSauces(Reading<List<Product>> reading) {
        assertSame(reading.orRefuse(), PRODUCTS);
    }

    /** In every figure. Names, units and attributes may differ. */
    static void assertSame(List<Product> read, List<Product> expected) {
        assertThat(read.stream().map(Sauces::figures).toList())
                .isEqualTo(expected.stream().map(Sauces::figures).toList());
    }

    private static String figures(Product product) {
        return product.code()
                + DoubleStream.of(
                                product.demandPerDay(),
                                product.ratePerDay(),
                                product.setupDays(),
                                product.setupCost(),
                                product.holdingCostPerDay(),
                                product.limits().safetyStock(),
                                product.packSize())
                        .mapToObj(figure -> " "
                                + BigDecimal.valueOf(figure)
                                        .round(new MathContext(10))
                                        .stripTrailingZeros()
                                        .toPlainString())
                        .collect(joining());
    }
}
