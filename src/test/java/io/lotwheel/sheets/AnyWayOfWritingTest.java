package io.lotwheel.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.engine.model.Product;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A table that is written in any supported way reads back the same, or asks and then does. */
class AnyWayOfWritingTest {

    /** A unit in a planner's words, and how many of it stand for one of Lotwheel's. */
    private record Way(String words, double factor) {}

    private record Figure(List<String> names, List<Way> ways, ToDoubleFunction<Product> value) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure(
                    List.of("Demand", "Bedarf", "Demande", "Demanda", "Vraag"),
                    List.of(
                            new Way("kg/day", 1),
                            new Way("kg per week", 5),
                            new Way("t/month", 0.02),
                            new Way("thousand kg/year", 0.24),
                            new Way("kg/Woche", 5),
                            new Way("g/h", 125)),
                    Product::demandPerDay),
            new Figure(
                    List.of("Rate", "Leistung", "Cadence", "Velocidad", "Snelheid"),
                    List.of(
                            new Way("kg/h", 1 / 8.0),
                            new Way("kg/shift", 1),
                            new Way("t/day", 0.001),
                            new Way("kg/min", 1 / 480.0),
                            new Way("kg/heure", 1 / 8.0)),
                    Product::ratePerDay),
            new Figure(
                    List.of("Set-up time", "Rüstzeit", "Temps de changement", "Tiempo de cambio", "Omsteltijd"),
                    List.of(new Way("min", 480), new Way("h", 8), new Way("seconds", 28_800), new Way("Minuten", 480)),
                    Product::setupDays),
            new Figure(
                    List.of("Setup cost", "Rüstkosten", "Coût de changement", "Coste de cambio", "Omstelkosten"),
                    List.of(new Way("EUR", 1), new Way("€", 1), new Way("k€", 0.001)),
                    Product::setupCost),
            new Figure(
                    List.of(
                            "Holding cost",
                            "Lagerkosten",
                            "Coût de stockage",
                            "Coste de almacenamiento",
                            "Voorraadkosten"),
                    List.of(new Way("€/kg/year", 240), new Way("EUR/t/month", 20_000), new Way("€/kg/week", 5)),
                    Product::holdingCostPerDay));

    private enum UnitPlace {
        HEADER,
        BAND,
        ROW_BELOW,
        CELL,
        COLUMN
    }

    private static <T> T any(List<T> items, SplittableRandom random) {
        return items.get(random.nextInt(items.size()));
    }

    private static List<Product> products(SplittableRandom random) {
        return IntStream.range(0, random.nextInt(2, 12))
                .mapToObj(i -> Product.of(
                        "00" + (410 + i),
                        random.nextInt(1, 20) * 50,
                        random.nextInt(2, 9) * 4800,
                        random.nextInt(1, 9) * 15 / 480.0,
                        random.nextInt(1, 9) * 25,
                        random.nextInt(1, 40) / 1000.0))
                .toList();
    }

    /** Each column has a language, a unit and a place for that of its own. */
    static List<List<Object>> table(List<Product> products, SplittableRandom random) {
        UnitPlace above = any(List.of(UnitPlace.BAND, UnitPlace.ROW_BELOW), random);
        boolean total = random.nextBoolean() && products.size() > 2;
        List<List<Object>> blocks = new ArrayList<>();
        List<List<List<Object>>> columns = new ArrayList<>();
        for (Figure figure : FIGURES) {
            UnitPlace place = any(List.of(UnitPlace.HEADER, above, UnitPlace.CELL, UnitPlace.COLUMN), random);
            columns.add(columnsOf(figure, place, products, total, random));
        }
        Collections.shuffle(columns, new Random(random.nextLong()));
        blocks.add(column(
                "",
                any(List.of("SKU", "Artikelnummer", "Code article"), random),
                products.stream().map(Product::code).toList(),
                total ? "Ukupno" : ""));
        columns.forEach(blocks::addAll);
        List<List<Object>> rows = new ArrayList<>(IntStream.range(
                        0, blocks.get(0).size())
                .mapToObj(row -> blocks.stream().map(column -> column.get(row)).toList())
                .toList());
        if (above == UnitPlace.ROW_BELOW) {
            Collections.swap(rows, 0, 1);
        }
        if (random.nextBoolean()) {
            rows.add(2, rows.remove(rows.size() - 1));
        }
        rows.removeIf(row -> row.stream().allMatch(""::equals));
        if (random.nextBoolean()) {
            rows.add(0, List.of("Sauces, line 3"));
        }
        return rows;
    }

    private static List<List<Object>> columnsOf(
            Figure figure, UnitPlace place, List<Product> products, boolean total, SplittableRandom random) {
        Way way = any(figure.ways(), random);
        String name = any(figure.names(), random);
        java.util.function.DoubleFunction<Object> cell = value -> {
            double number = BigDecimal.valueOf(value * way.factor())
                    .round(new MathContext(14))
                    .doubleValue();
            return place == UnitPlace.CELL ? new FileFormat.Shown(number, way.words()) : (Object) number;
        };
        List<Object> figures = column(
                place == UnitPlace.BAND || place == UnitPlace.ROW_BELOW ? way.words() : "",
                place == UnitPlace.HEADER ? name + " (" + way.words() + ")" : name,
                products.stream()
                        .map(product -> cell.apply(figure.value().applyAsDouble(product)))
                        .toList(),
                total ? cell.apply(products.stream().mapToDouble(figure.value()).sum()) : "");
        return place != UnitPlace.COLUMN
                ? List.of(figures)
                : List.of(figures, column("", "Unit", Collections.nCopies(products.size(), way.words()), ""));
    }

    private static List<Object> column(String unit, String header, List<?> cells, Object total) {
        return Stream.of(List.of(unit, header), cells, List.of(total))
                .<Object>flatMap(List::stream)
                .toList();
    }

    @Property(seed = "15", tries = 250)
    void itReadsBackTheSameOrAsks(@ForAll long seed, @ForAll FileFormat format) {
        var random = new SplittableRandom(seed);
        List<Product> products = products(random);
        byte[] file = format.write(table(products, random));

        Reading<List<Product>> reading = Samples.read(file);
        if (reading.value() == null) {
            assertThat(reading.errors()).isEmpty();
            // The truthful answers: the file's own decimal mark, "totals", and that a band's cell is for its own column
            // alone.
            String[] answers = reading.questions().stream()
                    .flatMap(question -> question.choices().stream()
                            .filter(choice -> choice.option()
                                    != (question.text().contains("Ukupno")
                                            ? ReadOption.KEEP_ROWS
                                            : ReadOption.SKIP_ROWS)))
                    .map(choice -> choice.option().parameter() + "=" + choice.value())
                    .filter(answer -> answer.matches("decimal=" + (format == FileFormat.GERMAN_CSV ? "comma" : "point")
                            + "|(skip|keep)Rows=.*|unit=.*=none"))
                    .toArray(String[]::new);
            reading = Samples.read(file, answers);
        }

        Sauces.assertSame(
                reading.orRefuse().stream()
                        .map(AnyWayOfWritingTest::inKilograms)
                        .toList(),
                products);
    }

    private static Product inKilograms(Product read) {
        double kg =
                Map.of("kg", 1.0, "t", 1000.0, "g", 0.001).get(read.details().unit());
        return Product.of(
                read.code(),
                read.demandPerDay() * kg,
                read.ratePerDay() * kg,
                read.setupDays(),
                read.setupCost(),
                read.holdingCostPerDay() / kg);
    }

    /** Round figures are often the sum of their neighbours. */
    @Property(seed = "16", tries = 200)
    void noProductIsTakenForATotalUnasked(@ForAll long seed, @ForAll boolean canonical) {
        var random = new SplittableRandom(seed);
        List<Product> products = products(random);
        String file = (canonical ? Samples.HEADER : Samples.HEADER.replace("product", "SKU"))
                + products.stream()
                        .map(product -> "\n" + product.code()
                                + FIGURES.stream()
                                        .map(figure -> "," + figure.value().applyAsDouble(product))
                                        .collect(joining()))
                        .collect(joining());

        Reading<List<Product>> reading = Samples.read(file, "decimal=point");

        assertThat(reading.errors()).isEmpty();
        if (canonical || reading.questions().isEmpty()) {
            assertThat(reading.orRefuse()).isEqualTo(products);
        }
    }

    @Property(seed = "19", tries = 40)
    void aLongTableOfRoundFiguresRaisesNoQuestion(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String file = "SKU,Demand / week,Rate / h,Setup (min),Setup cost,Holding cost / year"
                + IntStream.range(0, 80)
                        .mapToObj(i -> "\nP" + i + "," + 50 * random.nextInt(1, 21)
                                + IntStream.of(100, 15, 50, 1)
                                        .mapToObj(step -> "," + step * random.nextInt(1, 5))
                                        .collect(joining()))
                        .collect(joining());

        assertThat(Samples.read(file).orRefuse()).hasSize(80);
    }

    @Property(seed = "17", tries = 200)
    void aCalendarsHoursAreItsShiftsLessItsBreaks(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        int days = random.nextInt(1, 8);
        LocalTime start = LocalTime.of(random.nextInt(24), 15 * random.nextInt(4));
        int hours = random.nextInt(4, 13);
        int minutes = 15 * random.nextInt(1, 5);
        LocalTime pause = start.plusMinutes(random.nextInt(1, hours * 60 - minutes));
        String named = "Mon-" + DayOfWeek.of(days).name();
        String file = "Day,From,To,Reason\n"
                + String.join(
                        ",", named, start.toString(), start.plusHours(hours).toString(), "Shift\n")
                + String.join(
                        ",", named, pause.toString(), pause.plusMinutes(minutes).toString(), "Lunch");

        assertThat(Sauces.calendar(file.getBytes(UTF_8)).orRefuse().hoursPerWeek())
                .isCloseTo(days * (hours - minutes / 60.0), within(1e-9));
    }
}
