package io.lotwheel.sheets;

import static io.lotwheel.sheets.Samples.CLEAN;
import static io.lotwheel.sheets.Samples.HEADER;
import static io.lotwheel.sheets.Samples.assertClean;
import static io.lotwheel.sheets.Samples.choices;
import static io.lotwheel.sheets.Samples.errors;
import static io.lotwheel.sheets.Samples.read;
import static io.lotwheel.sheets.Samples.warnings;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {

    /** The code 0017 is stored as Excel stores it: as the number 17 with a format. */
    private static Worksheet products(Workbook workbook, String name) {
        Worksheet sheet = Workbooks.sheet(workbook, name, CLEAN);
        sheet.style(1, 0).format("0000").set();
        return sheet;
    }

    private static byte[] with(Consumer<Worksheet> change) {
        return Workbooks.of(workbook -> change.accept(products(workbook, "Data")));
    }

    private static byte[] withCell(String address, String xml) {
        return Workbooks.edited(with(sheet -> {}), sheet -> sheet.replaceFirst("<c r=\"" + address + "\".*?</c>", xml));
    }

    @Test
    void numbersCodesAndTextCellsAreRead() {
        assertClean(read(with(sheet -> sheet.value(1, 4, "13,75 €"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"h:mm", "[h]:mm:ss", "h:mm AM/PM", "[$-F400]h:mm:ss", "mm:ss"})
    void aTimeCellIsHoursOfWorkNotAShareOfTheDay(String format) {
        assertClean(read(with(sheet -> {
            sheet.value(1, 3, 1.5 / 24);
            sheet.style(1, 3).format(format).set();
        })));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#,##0.00 \"USD\"", "[$€-407] #,##0.00;[Red]-0.00", "_-* #,##0_-", "0.0E+00", "General\\ \\h"})
    void otherFormatsLeaveTheStoredValue(String format) {
        assertClean(read(with(sheet -> sheet.style(1, 4).format(format).set())));
    }

    @Test
    void aPercentCellIsAShareWhateverTheHeaderSays() {
        var file = with(sheet -> {
            sheet.value(0, 6, "Service level (%)");
            sheet.value(1, 6, 0.95);
            sheet.style(1, 6).format("0%").set();
        });
        assertThat(read(file, "column=G=service-level").orRefuse().get(0).serviceLevel())
                .isEqualTo(0.95);
    }

    /** Typed with a title, formulas, times, dollars, percentages and a sum. */
    @Test
    void aWorkbookSavedByASpreadsheetIsRead() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("/sheets/saved-by-libreoffice.xlsx")) {
            List<Product> products =
                    read(file.readAllBytes(), "column=H=service-level").orRefuse();
            assertThat(products).extracting(Product::serviceLevel).containsExactly(0.95, 1.0);
            assertClean(products.stream()
                    .map(product -> product.withServiceLevel(1))
                    .toList());
        }
    }

    @Test
    void aFormulaGivesItsStoredValue() {
        assertClean(read(withCell("B2", "<c r=\"B2\"><f>2000/5</f><v>400</v></c>")));
        assertThat(errors(read(withCell("B2", "<c r=\"B2\" t=\"str\"><f>X()</f><v></v></c>"))))
                .contains("The cell is empty");
        assertThat(errors(read(withCell("B2", "<c r=\"B2\"><f>2000/5</f></c>"))))
                .contains("Row 2, column B", "no stored value");
        assertThat(errors(read(withCell("B2", "<c r=\"B2\"><f>2000/5</f><v></v></c>"))))
                .contains("no stored value");
        assertThat(errors(read(withCell("A2", "<c r=\"A2\" t=\"e\"><f>X()</f><v>#N/A</v></c>"))))
                .contains("Row 2, column A", "#N/A");
    }

    @Test
    void whatExcelTurnedIntoADateIsRefused() {
        var file = with(sheet -> {
            sheet.style(1, 0).format("mmm-yy").set();
            sheet.style(2, 3).format("d-mmm").set();
        });
        assertThat(errors(read(file))).contains("Row 2, column A", "Row 3, column D", "date");
    }

    @Test
    void aMergedFamilyCountsInEachRowAndHiddenRowsAreNamed() {
        var reading = read(with(sheet -> {
            sheet.value(0, 6, "Family");
            sheet.value(1, 6, "Cereals");
            sheet.range(1, 6, 2, 6).merge();
            sheet.hideRow(2);
        }));
        assertThat(reading.orRefuse()).extracting(Product::family).containsExactly("Cereals", "Cereals");
        assertThat(warnings(reading)).contains("Hidden", "row 3");
    }

    @Test
    void theOnlySheetWithTheColumnsIsTaken() {
        assertClean(read(Workbooks.of(workbook -> {
            Workbooks.sheet(workbook, "Read me", "Products of line 3");
            Workbooks.sheet(workbook, "Stock", "product,stock\nA,1");
            products(workbook, "Old").setVisibilityState(VisibilityState.HIDDEN);
            products(workbook, "Data");
        })));
    }

    @Test
    void twoLikelySheetsAreAsked() {
        byte[] file = Workbooks.of(workbook -> {
            products(workbook, "2025");
            Workbooks.sheet(workbook, "2026", CLEAN.replace("demand_per_day", "Plan"));
        });
        assertThat(choices(read(file))).containsExactly("sheet=2025", "sheet=2026");
        assertClean(read(file, "sheet=2025"));
        assertThat(errors(read(file, "sheet=2024"))).contains("2025, 2026");
    }

    @Test
    void aDamagedWorkbookSaysSo() {
        assertThat(errors(read(Arrays.copyOf(with(sheet -> {}), 900)))).contains("damaged");
        assertThat(errors(read(withCell("B2", "<c r=\"ZZZZZZ2\"><v>1</v></c>"))))
                .contains("damaged");
    }

    @Test
    void filesBeyondALimitAreRefusedAsTooLarge() {
        assertTooLarge(() -> read(new byte[SheetLimits.FILE_BYTES + 1]), "20 MB");
        assertTooLarge(() -> read(products(5001)), "5,000 products");
        assertTooLarge(() -> read(HEADER + ",x".repeat(1000)), "1,000 columns");
        assertTooLarge(() -> read(HEADER + ",".repeat(100_000)), "longer than");
        assertTooLarge(() -> read(HEADER + "\nx".repeat(300_000)), "300,000 rows");
        String megabyte = " ".repeat(1 << 20);
        Map<String, String> parts = IntStream.rangeClosed(0, 100)
                .boxed()
                .collect(Collectors.toMap(part -> part + ".xml", part -> megabyte));
        assertTooLarge(() -> read(Workbooks.zipped(parts)), "Unpacked");
        assertThat(read(products(5000)).orRefuse()).hasSize(5000);
    }

    private static String products(int count) {
        return HEADER
                + IntStream.range(0, count)
                        .mapToObj(i -> "\nP" + i + ",1,99999,0.1,5,1")
                        .collect(joining());
    }

    private static void assertTooLarge(ThrowingCallable reading, String limit) {
        assertThatThrownBy(reading)
                .hasMessageContaining(limit)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.TOO_LARGE));
    }
}
