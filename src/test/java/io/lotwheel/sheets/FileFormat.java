package io.lotwheel.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Writes one table in each format that is read. A cell is a text, a number, or a number with the unit that its format shows. */
public enum FileFormat {
    CSV,
    GERMAN_CSV,
    UTF16_TSV,
    XLSX,
    STRICT,
    XLS,
    ODS,
    XML_2003,
    HTML,
    MHTML;

    record Shown(double number, String unit) {}

    public byte[] write(List<List<Object>> rows) {
        return switch (this) {
            case CSV -> text(rows, ",", '.').getBytes(UTF_8);
            case GERMAN_CSV -> ("\uFEFF" + text(rows, ";", ',')).getBytes(UTF_8);
            case UTF16_TSV -> text(rows, "\t", '.').getBytes(Charset.forName("UTF-16"));
            case XLSX -> xlsx(rows);
            case STRICT -> strict(xlsx(rows));
            case XLS -> xls(rows);
            case ODS ->
                Workbooks.zipped(
                        Map.of(
                                "content.xml",
                                "<o:document-content xmlns:o='urn:o' xmlns:t='urn:t'><t:table t:name='S'>"
                                        + markup(rows, "t:table-row", FileFormat::odsCell)
                                        + "<t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row></t:table></o:document-content>"));
            case XML_2003 ->
                ("<?xml version='1.0'?><Workbook xmlns:ss='urn:ss'><Worksheet ss:Name='S'><Table>"
                                + markup(
                                        rows,
                                        "Row",
                                        cell -> "<Cell><Data ss:Type='" + (cell instanceof Double ? "Number" : "String")
                                                + "'>" + escaped(cell) + "</Data></Cell>")
                                + "</Table></Worksheet></Workbook>")
                        .getBytes(UTF_8);
            case HTML -> html(rows).getBytes(UTF_8);
            case MHTML ->
                ("MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=\"b=1\"\r\n\r\n--b=1\r\nContent-Type: text/html; charset=\"utf-8\"\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n"
                                + new String(
                                        new org.apache.commons.codec.net.QuotedPrintableCodec(true)
                                                .encode(html(rows).getBytes(UTF_8)),
                                        UTF_8)
                                + "\r\n--b=1--")
                        .getBytes(UTF_8);
        };
    }

    private static String plain(Object cell, char mark) {
        if (cell instanceof Shown shown) {
            return plain(shown.number(), mark) + " " + shown.unit();
        }
        return cell instanceof Double number
                ? BigDecimal.valueOf(number)
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('.', mark)
                : cell.toString();
    }

    private static String text(List<List<Object>> rows, String delimiter, char mark) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> plain(cell, mark))
                        .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(joining(delimiter)))
                .collect(joining("\r\n"));
    }

    private static String escaped(Object cell) {
        return plain(cell, '.').replace("&", "&amp;").replace("<", "&lt;");
    }

    private static String markup(List<List<Object>> rows, String tag, Function<Object, String> cell) {
        return rows.stream()
                .map(row -> "<" + tag + ">" + row.stream().map(cell).collect(joining()) + "</" + tag + ">")
                .collect(joining());
    }

    private static String html(List<List<Object>> rows) {
        return "<html><body><table border=1>" + markup(rows, "tr", cell -> "<td>" + escaped(cell) + "</td>")
                + "</table></body></html>";
    }

    private static String odsCell(Object cell) {
        Object number = cell instanceof Shown shown ? (Object) shown.number() : cell;
        return "<t:table-cell o:value-type="
                + (cell instanceof String ? "'string'" : "'float' o:value='" + number + "'") + "><t:p>" + escaped(cell)
                + "</t:p></t:table-cell>";
    }

    private static byte[] xlsx(List<List<Object>> rows) {
        return Workbooks.of(workbook -> {
            var sheet = workbook.newWorksheet("S");
            each(rows, (at, cell) -> {
                if (cell instanceof Shown shown) {
                    sheet.value(at[0], at[1], shown.number());
                    sheet.style(at[0], at[1])
                            .format("0.0 \"" + shown.unit() + "\"")
                            .set();
                } else if (cell instanceof Double number) {
                    sheet.value(at[0], at[1], number);
                } else {
                    sheet.value(at[0], at[1], cell.toString());
                }
            });
        });
    }

    static byte[] strict(byte[] workbook) {
        Map<String, String> parts = Workbooks.parts(workbook);
        parts.replaceAll((name, xml) -> xml.replaceAll(
                "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                "http://purl.oclc.org/ooxml/$1/"));
        return Workbooks.zipped(parts);
    }

    private static byte[] xls(List<List<Object>> rows) {
        try (var workbook = new HSSFWorkbook()) {
            var sheet = workbook.createSheet("S");
            each(rows, (at, cell) -> {
                var stored =
                        (sheet.getRow(at[0]) == null ? sheet.createRow(at[0]) : sheet.getRow(at[0])).createCell(at[1]);
                if (cell instanceof Shown shown) {
                    var style = workbook.createCellStyle();
                    style.setDataFormat(workbook.createDataFormat().getFormat("0.0 \"" + shown.unit() + "\""));
                    stored.setCellStyle(style);
                    stored.setCellValue(shown.number());
                } else if (cell instanceof Double number) {
                    stored.setCellValue(number);
                } else {
                    stored.setCellValue(cell.toString());
                }
            });
            return bytes(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(HSSFWorkbook workbook) throws IOException {
        var bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    private static void each(List<List<Object>> rows, BiConsumer<int[], Object> action) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                action.accept(new int[] {row, column}, rows.get(row).get(column));
            }
        }
    }
}
