package io.lotwheel.sheets;

import static io.lotwheel.sheets.Samples.CLEAN;
import static io.lotwheel.sheets.Samples.HEADER;
import static io.lotwheel.sheets.Samples.assertClean;
import static io.lotwheel.sheets.Samples.choices;
import static io.lotwheel.sheets.Samples.errors;
import static io.lotwheel.sheets.Samples.read;
import static io.lotwheel.sheets.Samples.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.WorkingTime;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormsTest {
    private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');

    static Stream<Named<String>> forms() {
        return Stream.of(
                named("clean", CLEAN),
                named("Windows line ends", CLEAN.replace("\n", "\r\n")),
                named("old Mac line ends", CLEAN.replace('\n', '\r')),
                named("semicolons", CLEAN.replace(',', ';')),
                named("cells pasted from Excel", CLEAN.replace(',', '\t').replace("\n", "\r\n")),
                named("a sep= line", "sep=|\n" + CLEAN.replace(',', '|')),
                named("decimal commas", GERMAN),
                named(
                        "quoted decimal commas",
                        GERMAN.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',')),
                named(
                        "thousands points",
                        GERMAN.replace("2000", "2.000").replace("1600", "1.600").replace("1250", "1.250")),
                named("thousands commas", CLEAN.replace("2000", "\"2,000\"").replace("1250.5", "\"1,250.50\"")),
                named("thousands spaces", GERMAN.replace("2000", "2\u00a0000").replace("1250", "1\u202f250")),
                named("thousands apostrophes", CLEAN.replace("2000", "2'000").replace("1250", "1’250")),
                named("exponents", CLEAN.replace("0.002", "2E-03").replace("7500", "7.5e3")),
                named("currency signs", GERMAN.replace("13,75", "13,75 €").replace("1250,5", "EUR 1.250,50")),
                named("dollars", CLEAN.replace("13.75", "$13.75").replace("1250.5", "\" $1,250.50 \"")),
                named(
                        "durations",
                        CLEAN.replace("setup_days", "Setup time")
                                .replace("0.1875", "1:30")
                                .replace("0.25", "02:00:00")),
                named(
                        "units in cells",
                        CLEAN.replace("0.1875", "1h 30m")
                                .replace("0.25", "120 min")
                                .replace("400", "2000/week")),
                named(
                        "hours",
                        CLEAN.replace("setup_days", "setup_hours")
                                .replace("0.1875", "1.5")
                                .replace("0.25", "2")),
                named("spaces and quotes", CLEAN.replaceAll(",([^,\n]+)", " , \"$1\" ")),
                named("a code kept by a formula", CLEAN.replace("0017", "=\"0017\"")),
                named("titles", "Line 3, products\nExported: 1.2.2026;\n\n" + CLEAN),
                named(
                        "blank rows and columns",
                        CLEAN.replace(",", ",,").replaceAll("(?m)^", ",").replace("\n", "\n,,,\n \n")),
                named("a totals row", CLEAN + "Total,2000,,,1264.25,\n"),
                named("a full totals row", CLEAN + "TOTAL,2000,9500,0.4375,1264.25,0.007\n"),
                named("a totals row without a label", CLEAN + ",2000,9500,,,\n"),
                named("a footnote", CLEAN + "\nSource: sales plan\n"),
                named("a repeated header", CLEAN.replace("Müsli", HEADER + "\nMüsli")),
                named("trailing separators", CLEAN.replace("002\n", "002,,\n")),
                named("other columns in another order", """
                        Notes,Holding cost per day,Description,Setup cost,Set-up (days),Rate/day,Daily demand,SKU
                        v1.2,0.002,Oats,13.75,0.1875,2000,400,0017
                        "a, b",0.005,Mix,1250.5,0.25,7500,1600,Müsli"""),
                named("typed headers with units", """
                        SKU;Demand / week;Production rate (units/h);Setup time (min);Changeover cost (€);Holding cost (€/unit/year)
                        0017;2000;250;90;13,75;0,48
                        Müsli;8000;937,5;120;1250,5;1,2"""),
                named("a row of units", """
                        Item no.,Demand,Rate,Setup,Setup cost,Holding cost
                        ,kg/year,kg per hour,h,$,$/kg/month
                        0017,96000,250,1.5,13.75,0.04
                        Müsli,384000,937.5,2,1250.5,0.1"""),
                named("unit cost and a yearly rate", """
                        SKU,Annual demand,ratePerDay,Setup hours,Setup cost,Unit cost,Holding rate
                        0017,96000,2000,1.5,13.75,2.40,20%
                        Müsli,384000,7500,2,1250.5,4.80,25 %"""));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheCleanResult(String form) {
        assertClean(read(form));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingGivesTheCleanResult(String charset, boolean marked) {
        assertClean(read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset))));
    }

    @Test
    void westernTextSaysWhichCodePageWasAssumed() {
        assertThat(warnings(read(CLEAN.getBytes(Charset.forName("windows-1252")))))
                .contains("windows-1252", "Müsli");
    }

    @ParameterizedTest
    @CsvSource({"windows-1250,Żółty", "windows-1251,Кефир", "windows-1253,Γάλα", "windows-1254,Yoğurt", "windows-31j,牛乳"
    })
    void otherCodePagesAreAskedAndThenRead(String charset, String code) {
        byte[] file = CLEAN.replace("Müsli", code).getBytes(Charset.forName(charset));
        assertThat(choices(read(file))).contains("encoding=" + charset);
        assertThat(read(file).questions().get(0).choices())
                .anyMatch(choice -> choice.label().contains(code));
        assertThat(read(file, "encoding=" + charset).orRefuse().get(1).code()).isEqualTo(code);
    }

    @Test
    void theCodePageOfTextThatIsNotReadDoesNotMatter() {
        var reading =
                read(("Линия 3\n" + HEADER + ",note\nA,1,2,0,0,1,Кефир").getBytes(Charset.forName("windows-1251")));
        assertThat(reading.orRefuse()).containsExactly(Product.of("A", 1, 2, 0, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bomberger",
                "bomberger-99",
                "anderson",
                "anderson-slow",
                "pinto-mabert-fixed",
                "pinto-mabert-variable"
            })
    void theExamplesAreReadWithoutAWord(String name) {
        var reading = ProductSheet.read(
                SheetFile.read(Path.of("examples", name + ".csv")), ReadOptions.NONE, WorkingTime.DEFAULT);
        assertThat(reading.orRefuse()).isEqualTo(Lines.example(name).products());
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.notes()).isEmpty();
    }

    @Test
    void unitsAreConvertedThroughTheLinesWorkingTime() {
        String file = "SKU,Demand/week,Rate/h,Setup (min),Setup cost,Holding cost p.a.\nA,700,50,360,9,3.5";
        var reading = ProductSheet.read(SheetFile.pasted(file), ReadOptions.NONE, new WorkingTime(24, 7, 350));
        assertThat(reading.orRefuse()).containsExactly(Product.of("A", 100, 1200, 0.25, 9, 0.01));
        assertThat(reading.notes()).anyMatch(note -> note.contains("24 working hours a day"));
    }

    @Test
    void optionalColumnsAreRead() {
        var products = read(
                        HEADER
                                + ",Service level (%),Safety stock (days),Minimum batch,Max lot,Max interval (weeks),Family,Pack size\n"
                                + "A,10,99,0,0,1,100,2,50,500,4,Dark,12\nB,10,99,0,0,1,97.5,,-,n/a,,,\n",
                        "column=G=service-level")
                .orRefuse();
        assertThat(products)
                .containsExactly(
                        new Product("A", 10, 99, 0, 0, 1, 1, new Limits(20, 50, 500, 20), "Dark", 12),
                        Product.of("B", 10, 99, 0, 0, 1).withServiceLevel(0.975));
    }

    @Test
    void allErrorsComeAtOnceWithRowAndColumn() {
        var reading = read(
                HEADER + ",min_lot,max_lot\nA,-1,0,x,,NaN,,\n\nA,1,2,0,5%,1e99,,\nB,1,2,0,0,1,9,3\n,1,2,0,0,1,,\n");
        assertThat(reading.value()).isNull();
        assertThat(reading.errors())
                .extracting(error -> error.column() + error.row())
                .containsExactly("B2", "C2", "D2", "E2", "F2", "A4", "E4", "F4", "G5", "A6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.2.3",
                "12 34",
                "1-2",
                "1/2",
                "5M",
                "ca. 5",
                ">5",
                "5?",
                "0x10",
                "1d",
                "Infinity",
                "10²",
                "5 per shift",
                "1:30",
                "(5)",
                "5-",
                "#DIV/0!"
            })
    void whatIsNotACostIsRefused(String cell) {
        assertThat(errors(read(CLEAN.replace("13.75", cell)))).startsWith("Row 2, column E (setup_cost): ");
    }

    @Test
    void anUnquotedDecimalCommaCannotShiftARow() {
        assertThat(errors(read(CLEAN.replace("13.75", "13,75"))))
                .contains("Row 2: The row has 7 cells, but the header has 6");
        assertThat(errors(read(HEADER + ",family\nA,1,2,0,13,75,1,\nB,1,2,0,13,1,\n")))
                .contains("Row 2: The row has 8 cells");
    }

    @Test
    void twoCurrenciesAreRefused() {
        assertThat(errors(read(CLEAN.replace("13.75", "$13.75").replace("1250.5", "£1250.5"))))
                .contains("Row 3", "one currency");
    }

    @Test
    void filesThatAreNoTableSaySo() {
        assertThat(errors(read(""))).isEqualTo("The file is empty.");
        assertThat(errors(read(HEADER))).contains("no products");
        assertThat(errors(read(CLEAN.replace("ü", "\0")))).contains("Line 3", "NUL");
        byte[] mixed = CLEAN.replace("0017", "Кефир").getBytes(UTF_8);
        mixed[mixed.length - 2] = (byte) 0xE9;
        assertThat(errors(read(mixed))).contains("UTF-8, but line 3");
        assertThat(errors(read("%PDF-1.7\n"))).contains("Save it as XLSX or CSV");
        assertThat(errors(read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0})))
                .contains(".xls");
        assertThat(errors(read(CLEAN.replace("Müsli", "\"Müsli")))).contains("Row 3", "quotation mark");
    }
}
