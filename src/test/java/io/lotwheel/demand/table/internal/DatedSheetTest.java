package io.lotwheel.demand.table.internal;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.demand.series.internal.DateRange;
import io.lotwheel.demand.series.internal.DatedQuantities;
import io.lotwheel.demand.series.internal.Series;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatedSheetTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 15);
    private static final Line LINE = new Line(List.of(product("A1", ""), product("00420", ""), product("OIL", "kg")));

    private static Product product(String code, String unit) {
        return Product.of(code, 10, 100, 0.1, 10, 0.1)
                .withDetails(new ProductDetails("", unit, 1, 1, 0, 0, false, Double.POSITIVE_INFINITY, Map.of()));
    }

    private static Reading<DatedTable> read(Subject subject, byte[] bytes, ReadOptions options) {
        try (DatedFile file = DatedFile.receive("file", new ByteArrayInputStream(bytes))) {
            return DatedSheet.read(
                    new DatedRequest(subject, file, options, LINE, WorkingTime.DEFAULT, TODAY, share -> {}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reading<DatedTable> read(Subject subject, String text, Question.Choice... answers) {
        ReadOptions options = ReadOptions.NONE;
        for (Question.Choice answer : answers) {
            options = options.with(answer);
        }
        return read(subject, text.getBytes(UTF_8), options);
    }

    private static Reading<DatedTable> history(String text, Question.Choice... answers) {
        return read(Subject.HISTORY, text, answers);
    }

    private static Question.Choice option(ReadOption option, String value) {
        return new Question.Choice(option, value, value);
    }

    /** Each figure as "product first-day/days quantity". */
    private static List<String> figures(Reading<DatedTable> reading) {
        List<String> figures = new ArrayList<>();
        reading.orRefuse()
                .quantities()
                .products()
                .forEach((code, series) -> IntStream.range(0, series.size())
                        .forEach(i -> figures.add(code + " " + series.period(i).first() + "/" + series.days(i) + " "
                                + String.valueOf(series.quantity(i)).replaceFirst("\\.0$", ""))));
        return figures;
    }

    private static List<String> answers(Reading<DatedTable> reading) {
        assertThat(reading.value()).isNull();
        return reading.questions().stream()
                .flatMap(question -> question.choices().stream())
                .map(choice -> choice.option().parameter() + "=" + choice.value())
                .toList();
    }

    @Test
    void theCanonicalFormAsksNothingAndAddsUpADay() {
        Reading<DatedTable> reading = history("""
                date,product,quantity
                2026-01-05,A1,1.250
                2026-01-05,A1,2
                2026-01-06,420,7
                2026-01-08,elsewhere,9
                """);

        assertThat(figures(reading)).containsExactly("A1 2026-01-05/1 3.25", "00420 2026-01-06/1 7");
        assertThat(reading.value().quantities().covered())
                .containsExactly(new DateRange(LocalDate.of(2026, 1, 5), LocalDate.of(2026, 1, 8)));
        assertThat(reading.notes())
                .anyMatch(note -> note.contains("elsewhere"))
                .anyMatch(note -> note.contains("00420"));
    }

    @Test
    void sapMovementsCountDeliveriesAndTheirReversals() {
        Reading<DatedTable> reading = history("""
                Material Document List

                Material\tPlant\tStorage Location\tMovement Type\tPosting Date\tQty in Un. of Entry\tUnit of Entry
                000000000000000420\t1000\t0001\t601\t05.01.2026\t1.200-\tEA
                000000000000000420\t1000\t0001\t101\t05.01.2026\t9.000\tEA
                000000000000000420\t1000\t0002\t602\t07.01.2026\t200\tEA
                OIL\t1000\t0001\t601\t06.01.2026\t1,5-\tTO
                *\t\t\t\t\t8.000\tEA
                """);

        assertThat(figures(reading))
                .containsExactly("00420 2026-01-05/1 1200", "00420 2026-01-07/1 -200", "OIL 2026-01-06/1 1500");
        assertThat(reading.warnings()).extracting(Problem::message).anyMatch(warning -> warning.contains("101"));
    }

    @Test
    void theSameLedgerGivesWhatWasMade() {
        assertThat(figures(read(Subject.PRODUCTION, """
                Material;Bewegungsart;Buchungsdatum;Menge
                A1;601;05.01.2026;50-
                A1;101;05.01.2026;900
                A1;102;06.01.2026;100-
                """)))
                .containsExactly("A1 2026-01-05/1 900", "A1 2026-01-06/1 -100");
    }

    @Test
    void anErpNextLedgerCountsWhatDeliveryNotesTookOut() {
        assertThat(figures(history("""
                Date,Item,Stock UOM,In Qty,Out Qty,Balance Qty,Warehouse,Voucher Type
                2026-01-05 09:12:44.120,A1,Nos,500,0,500,Stores,Stock Entry
                2026-01-05 14:00:00,A1,Nos,0,-30,470,Stores,Delivery Note
                2026-01-06 08:00:00,A1,Nos,0,-100,370,Stores,Stock Entry
                2026-01-07 08:00:00,A1,Nos,4,0,374,Stores,Delivery Note
                """))).containsExactly("A1 2026-01-05/1 30", "A1 2026-01-07/1 -4");
    }

    @Test
    void aBusinessCentralLedgerHasNegativeSales() {
        assertThat(figures(history("""
                Posting Date,Entry Type,Document Type,Item No.,Location Code,Quantity
                1/14/2026,Output,,A1,MAIN,400
                1/14/2026,Sale,Sales Shipment,A1,MAIN,-25
                2/3/2026,Sale,Sales Shipment,A1,EAST,-10
                2/4/2026,Sale,Sales Return Receipt,A1,MAIN,5
                """)))
                .containsExactly("A1 2026-01-14/1 25", "A1 2026-02-03/1 10", "A1 2026-02-04/1 -5");
    }

    @Test
    void aRetailersLinesKeepACancelledOrderApartFromItsDay() {
        assertThat(figures(history("""
                InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID
                536365,A1,"Lantern, white",6,12/13/2025 8:26,2.55,17850
                536366,a1,"Lantern, white",80995,12/13/2025 9:15,2.08,16446
                C536367,A1,"Lantern, white",-80995,12/13/2025 9:27,2.08,16446
                536368,POST,Postage,1,12/14/2025 10:00,18,12583
                """))).containsExactly("A1 2025-12-13/1 81001", "A1 2025-12-13/1 -80995");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Jan-26     | Feb-26     | 2026-01-01/31 | 2026-02-01/28
            2026-01    | 2026-02    | 2026-01-01/31 | 2026-02-01/28
            01.2026    | 02.2026    | 2026-01-01/31 | 2026-02-01/28
            Mär 2026   | April 2026 | 2026-03-01/31 | 2026-04-01/30
            2026-01-31 | 2026-02-28 | 2026-01-01/31 | 2026-02-01/28
            2025-W52   | 2026-W01   | 2025-12-22/7  | 2025-12-29/7
            KW 2/2026  | KW 3/2026  | 2026-01-05/7  | 2026-01-12/7
            5 Jan 2026 | 12 Jan 2026| 2026-01-05/7  | 2026-01-12/7
            W/E 2026-01-11 | W/E 2026-01-18 | 2026-01-05/7 | 2026-01-12/7
            46023      | 46054      | 2026-01-01/31 | 2026-02-01/28
            20260105   | 20260106   | 2026-01-05/1  | 2026-01-06/1
            """)
    void aPlannersSheetIsReadEitherWayRound(String one, String two, String first, String second) {
        List<String> expected = List.of("A1 " + first + " 10", "A1 " + second + " 20", "00420 " + second + " 5");

        assertThat(figures(history(
                        "SKU;Name;" + one + ";" + two + ";Total\nA1;Cola;10;20;30\n420;Tea;-;5;5\nTotal;;10;25;35\n")))
                .isEqualTo(expected);
        assertThat(figures(history("Period;A1;00420;Other\n" + one + ";10;;1\n" + two + ";20;5;1\nTotal;30;5;2\n")))
                .isEqualTo(expected);
    }

    @Test
    void monthsWithoutAYearTakeItFromABandOrFromTheUser() {
        String months = "Item,Nov,Dec,Jan\nA1,1,2,3\n";
        List<String> expected = List.of("A1 2025-11-01/30 1", "A1 2025-12-01/31 2", "A1 2026-01-01/31 3");

        assertThat(answers(history(months))).contains("year=2025");
        assertThat(figures(history(months, option(ReadOption.YEAR, "2025")))).isEqualTo(expected);
        assertThat(figures(history(",2025,,2026\n" + months))).isEqualTo(expected);
        assertThat(figures(history("Year,Month,Item,Qty\n2025,11,A1,1\n2025,12,A1,2\n2026,1,A1,3\n")))
                .isEqualTo(expected);
    }

    @Test
    void aMonthThatIsNotOverAndAMonthAmongItsWeeksAreLeftOut() {
        assertThat(figures(history("Item,May-26,Jun-26,Jul-26\nA1,30,12,0\n"))).containsExactly("A1 2026-05-01/31 30");
        assertThat(figures(history("Item,2026-W06,2026-W07,2026-W08,2026-W09,Feb 2026\nA1,1,1,1,1,4\n")))
                .hasSize(4);
    }

    @Test
    void whatTheFileLeavesOpenIsAsked() {
        assertThat(answers(history("Date,SKU,Qty\n01/02/2026,A1,5\n02/03/2026,A1,6\n")))
                .contains("dates=day-first");
        assertThat(answers(history("Date\tSKU\tQty\n2026-01-05\tA1\t1,200\n"))).contains("decimal=comma");
        assertThat(answers(history("Date,SKU,Amount,Lines\n2026-01-05,A1,5,1\n")))
                .contains("column=Amount=quantity");
        assertThat(answers(history("Date,SKU,Plant,Qty\n2026-01-05,A1,1000,5\n2026-01-05,A1,2000,5\n")))
                .containsExactly("only=Plant=*", "only=Plant=1000", "only=Plant=2000");
        assertThat(answers(history("Date,SKU,Qty\n2026-01-05,A1,900\n2026-01-06,A1,-400\n2026-01-07,A1,-450\n")))
                .contains("sign=negative-only");
        assertThat(answers(history("SKU,Key figure,Jan-26,Feb-26\nA1,Actual,1,2\nA1,Outlook,3,4\n")))
                .contains("only=Key figure=Actual");
    }

    @Test
    void unitsConvertOrAreAsked() {
        String mixed = "Date,SKU,Qty,UoM\n2026-01-05,A1,24,EA\n2026-01-06,A1,2,CS\n";

        assertThat(answers(history(mixed))).contains("factor=EA=1", "factor=CS=1");
        assertThat(figures(history(mixed, option(ReadOption.FACTOR, "EA=1"), option(ReadOption.FACTOR, "CS=12"))))
                .containsExactly("A1 2026-01-05/1 24", "A1 2026-01-06/1 24");
        assertThat(figures(history("Date,SKU,Qty (000s)\n2026-01-05,A1,2.5\n")))
                .containsExactly("A1 2026-01-05/1 2500");
        assertThat(figures(history("Sales in tonnes\nSKU,Jan-26\nOIL,2\n"))).containsExactly("OIL 2026-01-01/31 2000");
        assertThat(answers(history("Date,SKU,Qty\n2026-01-05,OIL,5 l\n"))).contains("factor=l=1");
    }

    @Test
    void aLateDecimalCommaSettlesTheEarlierNumbers() {
        assertThat(figures(history("Date\tSKU\tQty\n2026-01-05\tA1\t1.200\n2026-01-06\tA1\t2,5\n")))
                .containsExactly("A1 2026-01-05/1 1200", "A1 2026-01-06/1 2.5");
    }

    @Test
    void errorsNameTheirRowAndColumn() {
        assertThat(history("date,product,quantity\n2026-01-05,A1,n/a\n2026-02-30,A1,4\n,A1,4\n")
                        .errors())
                .extracting(Problem::place)
                .containsExactly("Row 2, column C (quantity)", "Row 3, column A (date)", "Row 4, column A (date)");
        assertThat(history("date,product,quantity\n2026-01-05,X,1\n").errors())
                .singleElement()
                .asString()
                .contains("no figure for any");
        assertThat(history("Date,SKU,Qty\n2026-01-05,A1,1\n2026-01-06,,2\n2026-01-07,,3\n")
                        .errors())
                .singleElement()
                .asString()
                .contains("no product in row 3, 4");
    }

    @Test
    void aWideTableWithoutRowsSaysSo() {
        assertThat(history("SKU,2026-01,2026-02\n").errors())
                .singleElement()
                .asString()
                .contains("no figure for any");
    }

    @Test
    void aLongHoleInADailyFileIsUnknownAndNotZero() {
        var text = new StringBuilder("date,product,quantity\n");
        IntStream.concat(IntStream.range(0, 20), IntStream.range(80, 100))
                .forEach(day ->
                        text.append(LocalDate.of(2026, 1, 1).plusDays(day)).append(",A1,1\n"));
        Reading<DatedTable> reading = history(text.toString());

        assertThat(reading.orRefuse().quantities().covered())
                .extracting(DateRange::days)
                .containsExactly(20, 20);
        assertThat(reading.warnings()).singleElement().asString().contains("2026-01-21");
    }

    @Test
    void aForecastWithoutDatesIsTheDemandOfTheComingYear() {
        Series forecast = read(Subject.FORECAST, "Material,Monthly Demand (cs)\n00420,48834\n")
                .orRefuse()
                .quantities()
                .of("00420");

        assertThat(forecast.within(DateRange.of(TODAY, 7))).isCloseTo(48834.0 / 20 * 5, within(1e-9));
        assertThat(forecast.covered()).containsExactly(DateRange.of(TODAY, 364));
        assertThat(answers(read(Subject.FORECAST, "SKU,Forecast\nA1,5\n"))).contains("period=week");
        assertThat(history("Material,Monthly Demand (cs)\n00420,48834\n").errors())
                .singleElement()
                .asString()
                .contains("without dates");
    }

    @Test
    void ordersAreWhatIsStillOpenOnTheDayOnWhichItIsDue() {
        assertThat(figures(read(Subject.ORDERS, """
                Order date,Due date,Item,Ordered Qty,Delivered Qty,Status
                2026-06-01,2026-06-22,A1,100,40,Open
                2026-06-01,2026-06-29,A1,50,0,Open
                2026-06-01,2026-07-06,A1,30,0,Open
                2026-06-01,2026-07-06,A1,70,0,Cancelled
                """)))
                .containsExactly("A1 2026-06-22/1 60", "A1 2026-06-29/1 50", "A1 2026-07-06/1 30");
        assertThat(read(Subject.ORDERS, "date,product,quantity\n")
                        .orRefuse()
                        .quantities()
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aWorkbookReadsTheSameWholeAndStreamed(@TempDir Path folder) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Exported from the ledger");
            var sheet = book.newWorksheet("Sales");
            sheet.value(0, 0, "SKU");
            sheet.value(1, 0, 420);
            for (int month = 1; month <= 2; month++) {
                sheet.value(0, month, LocalDate.of(2026, month, 1));
                sheet.style(0, month).format("mmm-yy").set();
                sheet.value(1, month, 1.5 * month);
            }
        }
        Path path = Files.write(folder.resolve("sales.xlsx"), bytes.toByteArray());

        assertThat(figures(read(Subject.HISTORY, bytes.toByteArray(), ReadOptions.NONE)))
                .containsExactly("00420 2026-01-01/31 1.5", "00420 2026-02-01/28 3");
        List<String> streamed = new ArrayList<>();
        io.lotwheel.sheets.source.internal.Workbook.onDisk(path, 1 << 20, book -> {
            book.stream("Sales", row -> row.filled().forEach(cell -> streamed.add(cell.text())));
            return streamed;
        });
        assertThat(streamed).containsExactly("SKU", "2026-01-01", "2026-02-01", "420", "1.5", "3");
    }

    @Test
    void aFileBeyondTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
        try (var sparse = new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            sparse.setLength(DatedFile.MOST_BYTES + 1L);
        }
        assertThatThrownBy(() -> DatedFile.of(folder.resolve("huge.csv")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("500 MB");
    }

    @Test
    void randomSalesReadBackHoweverTheyAreWritten() {
        List<String> patterns =
                List.of("yyyy-MM-dd", "dd.MM.yyyy", "M/d/yyyy", "d/M/yy", "d-MMM-yy", "yyyyMMdd", "EEE, MMM d, yyyy");
        for (int seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            var dates = DateTimeFormatter.ofPattern(patterns.get(seed % patterns.size()), Locale.US);
            Locale numbers = random.nextBoolean() ? Locale.US : Locale.GERMANY;
            String separator = random.nextBoolean() ? ";" : "\t";
            int sign = random.nextBoolean() ? 1 : -1;
            var text = new StringBuilder("\uFEFF" + String.join(separator, "Qty", "Date", "SKU") + "\r\n");
            var expected = new Series.Builder();
            LocalDate first = LocalDate.of(2025, 1, 1).plusDays(random.nextInt(300));
            for (int day = 0; day < 40; day++) {
                double units = (1 + random.nextInt(40_000)) / 4.0;
                expected.add(DateRange.of(first.plusDays(day), 1), units);
                text.append(String.join(
                                separator,
                                String.format(numbers, "%,.2f", sign * units),
                                dates.format(first.plusDays(day)),
                                "A1"))
                        .append("\r\n");
            }
            byte[] bytes = text.toString().getBytes(random.nextBoolean() ? UTF_8 : UTF_16LE);

            assertThat(read(Subject.HISTORY, bytes, ReadOptions.NONE).orRefuse().quantities())
                    .as("seed %d", seed)
                    .isEqualTo(new DatedQuantities(Map.of("A1", expected.build(List.of(DateRange.of(first, 40))))));
        }
    }

    @Test
    void damagedFilesGiveAReadingAndNeverACrash() {
        byte[] sound =
                "Year,Week,SKU,Qty,Unit,Type\n2026,3,A1,\"1,5\",kg,Sale\nSKU;Jan-26;W3 2026\n2026-01-05 8:00,OIL,4-,t,601\n"
                        .getBytes(UTF_8);
        var random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            byte[] bytes = Arrays.copyOfRange(sound, random.nextInt(3) * random.nextInt(30), sound.length);
            for (int change = random.nextInt(6); change >= 0; change--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt(256) : sound[random.nextInt(sound.length)];
            }
            Reading<DatedTable> reading = read(List.of(Subject.values()).get(trial % 4), bytes, ReadOptions.NONE);

            assertThat(reading.value() == null)
                    .isEqualTo(reading.errors().size() + reading.questions().size() > 0);
        }
    }
}
