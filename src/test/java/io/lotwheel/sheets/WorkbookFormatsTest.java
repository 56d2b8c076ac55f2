package io.lotwheel.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.engine.calendar.WorkCalendar.Closure;
import io.lotwheel.sheets.source.Cell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each format has beyond plain cells. */
class WorkbookFormatsTest {

    private static byte[] withFormat(int column, double value, String format) {
        return Workbooks.of(workbook -> {
            var sheet = Workbooks.sheet(
                    workbook,
                    "S",
                    "SKU,Demand (kg/day),Rate / day,Setup (h),Setup cost (USD),Holding cost / day\nA,1,9000,1,1,1");
            sheet.value(1, column, value);
            sheet.style(1, column).format(format).set();
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1.5|0.0\\ \\t", "1500|0.0,\" t\"", "1500|#,##0,\"k\"", "1.5|0.0\"k\"", "1500|#,##0\" kg\""})
    void aNumberFormatMeansWhatItShows(double stored, String format) {
        assertThat(Samples.read(withFormat(1, stored, format)).orRefuse().get(0).demandPerDay())
                .isEqualTo(1500);
    }

    @Test
    void aFormatsLocaleTellsTheDollarsApart() {
        assertThat(Samples.read(withFormat(5, 1, "[$$-409]#,##0.00")).value()).hasSize(1);
        assertThat(Samples.errors(Samples.read(withFormat(5, 1, "[$$-1009]#,##0.00"))))
                .contains("in CAD", "in USD");
    }

    @Test
    void strictWorkbooksHaveIsoDates() {
        byte[] file = FileFormat.strict(Workbooks.edited(
                Workbooks.of(workbook ->
                        Workbooks.sheet(workbook, "S", "Start date,Start time,End date,Reason\n1,2,3,Service")),
                xml -> xml.replaceFirst("<c r=\"A2\".*?</c>", "<c r=\"A2\" t=\"d\"><v>2030-03-04</v></c>")
                        .replaceFirst("<c r=\"B2\".*?</c>", "<c r=\"B2\" t=\"d\"><v>10:30:00.000</v></c>")
                        .replaceFirst("<c r=\"C2\".*?</c>", "<c r=\"C2\" t=\"d\"><v>2030-03-05T08:00:00Z</v></c>")));

        assertThat(Sauces.calendar(file).orRefuse().closures())
                .containsExactly(new Closure(
                        LocalDateTime.parse("2030-03-04T10:30"), LocalDateTime.parse("2030-03-05T08:00"), "Service"));
    }

    @Test
    void anOldWorkbookHasHiddenColumnsFormulasAndPasswordsToo() throws IOException {
        byte[] plain = FileFormat.XLS.write(List.of(
                List.of("SKU", "On hand"), List.of("Tomato", 1.0), List.of("Pesto", 800.0), List.of("Curry", 700.0)));
        try (var workbook = new HSSFWorkbook(new ByteArrayInputStream(plain))) {
            var sheet = workbook.getSheetAt(0);
            sheet.getRow(1).createCell(1).setCellFormula("B3+100");
            assertThat(Sauces.refusal(Sauces.stock(FileFormat.bytes(workbook)))).contains("never been calculated");

            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            assertThat(Sauces.stock(FileFormat.bytes(workbook)).orRefuse().stock())
                    .isEqualTo(Sauces.STOCK);

            sheet.setColumnHidden(1, true);
            assertThat(Sauces.refusal(Sauces.stock(FileFormat.bytes(workbook)))).contains("hidden");

            Biff8EncryptionKey.setCurrentUserPassword("secret");
            byte[] locked = FileFormat.bytes(workbook);
            Biff8EncryptionKey.setCurrentUserPassword(null);
            assertThat(Sauces.refusal(Sauces.stock(locked))).contains("password");
        }
    }

    private static byte[] ods(String rows) {
        return Workbooks.zipped(
                Map.of("content.xml", "<d xmlns:t='urn:t'><t:table t:name='S'>" + rows + "</t:table></d>"));
    }

    @Test
    void anOpenDocumentHasTypedCells() {
        var sheet = io.lotwheel.sheets.source.internal.Workbook.open(ods("""
                <t:table-row><t:table-cell t:value-type='time' t:time-value='PT01H30M00S'/><t:table-cell t:value-type='date' t:date-value='2030-03-04'/>
                <t:table-cell t:value-type='float' t:value='17' t:number-columns-repeated='2'><t:annotation><t:p>old</t:p></t:annotation><t:p>0017</t:p></t:table-cell>
                <t:table-cell t:value-type='percentage' t:value='0.95'/></t:table-row>"""))
                .orElseThrow()
                .sheet("S");

        assertThat(sheet.rows().get(0).cells())
                .extracting(Cell::text)
                .containsExactly("1:30", "2030-03-04", "0017", "0017", "95%");
    }

    @Test
    void whatIsNotReadIsNamed() {
        byte[] binary = Workbooks.zipped(Map.of(
                "_rels/.rels", "<R><Relationship Id='1' Type='x/officeDocument' Target='xl/workbook.bin'/></R>"));

        assertThat(Samples.errors(Samples.read(binary))).contains(".xlsb", "Save it as XLSX");
        assertThat(Samples.errors(Samples.read("<html><frameset></frameset></html>")))
                .contains("without a table");
    }

    @Test
    void aFewBytesCannotAskForAnyAmountOfMemory() {
        String cell = "<t:table-cell t:value-type='float' t:value='1' t:number-columns-repeated='900'/>";

        assertThatThrownBy(() ->
                        Samples.read(ods("<t:table-row t:number-rows-repeated='1000000'>" + cell + "</t:table-row>")))
                .hasMessageContaining("2,000,000 cells");
        assertThatThrownBy(() -> Samples.read("<html><table><tr><td>" + "<b>".repeat(100_000)))
                .hasMessageContaining("not closed");
    }
}
