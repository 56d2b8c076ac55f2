package io.lotwheel.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.WorkingTime;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;

/** Export followed by import is the identity, and a damaged file is refused whole. */
class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "0017",
            "17",
            "=1+1",
            "'x",
            "'=1",
            "''-2",
            "+49",
            "-A",
            "@sum",
            "=\"7\"",
            "a;=1",
            "a;'=1",
            "Total",
            "Sum",
            "product",
            "from",
            "to",
            "1.234",
            "1,5",
            "1E5",
            "1:30",
            "n/a",
            "-",
            "x",
            "forbidden",
            "TRUE",
            "#N/A",
            "say \"hi\"",
            "\"q\"",
            "a,b",
            "sep=;",
            "_x0041_",
            "<b>&amp;",
            "Кефир",
            "牛乳",
            "حليب",
            "🍫",
            "kg",
            "h",
            "a\tb",
            "two\nlines",
            "a\r\nb",
            "Source: plan");

    @Provide
    Arbitrary<Line> lines() {
        Arbitrary<String> names = Arbitraries.frequencyOf(
                Tuple.of(3, Arbitraries.of(AWKWARD)),
                Tuple.of(
                        1,
                        Arbitraries.strings()
                                .withChars("'=+-@\";, 0a|")
                                .ofMinLength(1)
                                .ofMaxLength(6)
                                .map(String::strip)
                                .filter(name -> !name.isEmpty())));
        return Combinators.combine(names.list().uniqueElements().ofMinSize(1).ofMaxSize(8), Arbitraries.longs())
                .as((codes, seed) -> line(codes, new SplittableRandom(seed)));
    }

    private static Line line(List<String> codes, SplittableRandom random) {
        List<Product> products =
                codes.stream().map(code -> product(code, random)).toList();
        List<String> names = Line.namesOf(products).stream().sorted().toList();
        List<Changeover> changeovers = new ArrayList<>();
        for (String from : names) {
            for (String to : names) {
                if (random.nextInt(4) == 0) {
                    changeovers.add(new Changeover(
                            from,
                            to,
                            random.nextInt(5) == 0 ? Setup.FORBIDDEN : new Setup(figure(random), figure(random))));
                }
            }
        }
        return new Line(products, changeovers);
    }

    private static Product product(String code, SplittableRandom random) {
        Product plain =
                Product.of(code, figure(random), 1 + figure(random), figure(random), figure(random), figure(random));
        double minLot = figure(random);
        return switch (random.nextInt(4)) {
            case 0 -> plain;
            case 1 ->
                plain.withServiceLevel(random.nextDouble(0.5, 1))
                        .withLimits(new Limits(0, 0, Double.POSITIVE_INFINITY, 1 + figure(random)));
            case 2 -> plain.withLimits(new Limits(figure(random), minLot, minLot + 1, Double.POSITIVE_INFINITY));
            default ->
                new Product(
                        code,
                        plain.demandPerDay(),
                        plain.ratePerDay(),
                        0,
                        0,
                        1,
                        1,
                        Limits.NONE,
                        AWKWARD.get(random.nextInt(AWKWARD.size())),
                        figure(random));
        };
    }

    /** Zeros, whole numbers, the three decimals that look like thousands, and every digit at any size. */
    private static double figure(SplittableRandom random) {
        return switch (random.nextInt(4)) {
            case 0 -> 0;
            case 1 -> random.nextInt(5000);
            case 2 -> random.nextInt(1000, 9999) / 1000.0;
            default -> random.nextDouble() * Math.pow(10, random.nextInt(-12, 12));
        };
    }

    @Property(seed = "6", tries = 300)
    void anExportImportsAgainUnchanged(@ForAll("lines") Line line, @ForAll TableFormat format) {
        var products = SheetFile.of("p", Workbooks.written(format, ProductSheet.table(line.products())));
        var changeovers = SheetFile.of("c", Workbooks.written(format, ChangeoverSheet.table(line.changeovers())));
        var otherHours = new WorkingTime(17, 6, 300);

        assertThat(ProductSheet.read(products, ReadOptions.NONE, otherHours).orRefuse())
                .isEqualTo(line.products());
        assertThat(ChangeoverSheet.read(changeovers, ReadOptions.NONE, otherHours, line)
                        .orRefuse())
                .isEqualTo(line.changeovers());
    }

    @Test
    void noTextCanActAsAFormula() {
        Table table = Table.of(
                "T",
                List.of("=head", "n"),
                AWKWARD.stream().map(text -> Table.row(text, -1.5)).toList());

        String csv = new String(Workbooks.written(TableFormat.CSV, table), UTF_8);
        assertThat(csv.replace(",-1.5", "")).doesNotContainPattern("(?m)(^\uFEFF?|[,;\t])\"?[=+@-]");
        assertThat(csv).contains("'=1+1,-1.5");
        assertThat(Workbooks.parts(Workbooks.written(TableFormat.XLSX, table)).get("xl/worksheets/sheet1.xml"))
                .doesNotContain("<f>")
                .contains("<v>-1.5</v>");
    }

    @Test
    void datesAreRealAndPlainAsciiHasNoByteOrderMark() {
        Table table = Table.of(
                "T",
                List.of("at", "limit"),
                List.of(Table.row(Instant.parse("2026-03-01T18:00:00Z"), Double.POSITIVE_INFINITY)));

        assertThat(new String(Workbooks.written(TableFormat.CSV, table), UTF_8))
                .isEqualTo("at,limit\r\n2026-03-01 18:00:00,\r\n");
        assertThat(Workbooks.parts(Workbooks.written(TableFormat.XLSX, table)).get("xl/worksheets/sheet1.xml"))
                .contains("<v>46082.75</v>");
    }

    @Property(seed = "7", tries = 1500)
    void aMutatedFileIsReadWholeOrRefusedWithACause(@ForAll long seed, @ForAll SheetKind kind) {
        var random = new SplittableRandom(seed);
        Line line = Lines.example("anderson");

        var file = SheetFile.of("mutant", mutant(valid(kind, random), random));

        Reading<Integer> reading = switch (kind) {
            case PRODUCTS ->
                ProductSheet.read(file, ReadOptions.NONE, WorkingTime.DEFAULT)
                        .map(products -> new Line(products).size());
            case STOCK ->
                StockSheet.read(file, ReadOptions.NONE, WorkingTime.DEFAULT, line)
                        .map(figures -> figures.stock().size());
            case CALENDAR ->
                CalendarSheet.read(file, ReadOptions.NONE, WorkingTime.DEFAULT, null)
                        .map(calendar -> calendar.shifts().size());
            case CHANGEOVERS ->
                ChangeoverSheet.read(file, ReadOptions.NONE, WorkingTime.DEFAULT, line)
                        .map(all -> new Line(line.products(), all).changeovers().size());
        };

        assertThat(reading.value() == null)
                .isEqualTo(!reading.errors().isEmpty() || !reading.questions().isEmpty());
        reading.questions()
                .forEach(question -> assertThat(question.choices()).isNotEmpty().allSatisfy(ReadOptions.NONE::with));
    }

    /** A change within a line may make it wrong, but must never make it vanish unremarked. */
    @Property(seed = "8", tries = 1000)
    void aMutatedRowIsNeverDroppedSilently(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        String file = mutated(Samples.CLEAN, Samples.HEADER.length() + 1, random);
        var reading = Samples.read(file);

        if (reading.value() != null && reading.warnings().isEmpty()) {
            assertThat(reading.value()).as(file).hasSize(2);
        } else {
            assertThat(reading.errors().size()
                            + reading.questions().size()
                            + reading.warnings().size())
                    .isPositive();
        }
    }

    private static String valid(SheetKind kind, SplittableRandom random) {
        return switch (kind) {
            case PRODUCTS -> Samples.CLEAN;
            case CALENDAR -> "day,from,to,reason,zone\nMon-Fri,6:00,14:00,,UTC\n,24/12/2030,2030-12-26 14:00,Break,\n";
            case STOCK -> "product,stock,target\nP1,14,20\nP2,11.5,20\nP3,27,30\n";
            case CHANGEOVERS ->
                random.nextBoolean()
                        ? "from,to,setup_days,setup_cost\nP1,P2,0.5,10\nP2,P3,forbidden,\n"
                        : "From/To (h),P1,P2,P3\nP1,-,1,2\nP2,x,,1:30\nP3,4,5,0\n";
        };
    }

    private static byte[] mutant(String text, SplittableRandom random) {
        int form = random.nextInt(10);
        if (form > 3) {
            return mutated(mutated(form > 7 ? text.replace(',', ';') : text, 0, random), 0, random)
                    .getBytes(UTF_8);
        }
        byte[] bytes = form < 2
                ? Workbooks.of(workbook -> Workbooks.sheet(workbook, "S", text))
                : text.getBytes(Charset.forName(form == 2 ? "UTF-16" : "UTF-8"));
        if (form == 0) {
            return Workbooks.edited(bytes, xml -> mutated(xml, 0, random));
        }
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        return random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private static String mutated(String text, int from, SplittableRandom random) {
        List<String> pieces = List.of(
                "", ",", ";", "\"", "\n", "\t", ".", "-", "e9", "9", "0", ":", "%", "€", " ", "=", "'", "\0", "Total",
                "(", "/", "#", "é", "<");
        int at = random.nextInt(from, text.length());
        return text.substring(0, at)
                + pieces.get(random.nextInt(pieces.size()))
                + text.substring(Math.min(text.length(), at + random.nextInt(3)));
    }
}
