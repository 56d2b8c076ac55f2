package io.lotwheel.sheets.source.internal;

import io.lotwheel.sheets.source.Cell;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Excel 2003's "XML Spreadsheet", which business systems still export, often under the name .xls. */
final class XmlSpreadsheetFormat implements Workbook.Format {

    private static final Map<String, String> NAMED_FORMATS = Map.of(
            "Percent",
            "0%",
            "Short Time",
            "h:mm",
            "Medium Time",
            "h:mm",
            "Long Time",
            "h:mm",
            "General Date",
            "d h:mm");
    private static final CellFormat GENERAL = new CellFormat(0, null, false);

    private final byte[] bytes;
    private final Map<String, CellFormat> styles = new HashMap<>();

    XmlSpreadsheetFormat(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public void scan(Workbook.Sheets sheets) throws IOException, XMLStreamException {
        try (var xml = new Xml(new ByteArrayInputStream(bytes))) {
            String style = "";
            while (xml.next()) {
                switch (xml.name()) {
                    case "Style" -> style = xml.attribute("ID");
                    case "NumberFormat" -> {
                        String format = xml.attribute("Format");
                        styles.put(
                                style,
                                new CellFormat(
                                        null,
                                        NAMED_FORMATS.getOrDefault(
                                                format, format.matches("[A-Z][a-z]+([ /][A-Z][a-z]+)?") ? "" : format),
                                        false));
                    }
                    case "Worksheet" -> readSheet(xml, sheets.begin(xml.attribute("Name"), true));
                    default -> {}
                }
            }
        }
    }

    private void readSheet(Xml xml, SheetBuilder sheet) throws XMLStreamException {
        int row = 0;
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "Column" -> {
                    int first = xml.number("Index", column + 1);
                    column = first + xml.number("Span", 0);
                    sheet.hideColumns(first - 1, xml.flag("Hidden") ? column - 1 : -1);
                }
                case "Row" -> {
                    row = xml.number("Index", row + 1);
                    column = 0;
                    sheet.hideRows(row - 1, xml.flag("Hidden") ? 1 : 0);
                }
                case "Cell" -> {
                    int first = xml.number("Index", column + 1);
                    column = first + xml.number("MergeAcross", 0);
                    sheet.merge(row - 1, row - 1 + xml.number("MergeDown", 0), first - 1, column - 1);
                    sheet.put(row - 1, first - 1, cell(xml));
                }
                default -> {}
            }
        }
    }

    private Cell cell(Xml xml) throws XMLStreamException {
        CellFormat format = styles.getOrDefault(xml.attribute("StyleID"), GENERAL);
        String formula = xml.attribute("Formula");
        Cell cell = formula.isEmpty() ? Cell.BLANK : new Cell(Cell.Type.FORMULA_WITHOUT_VALUE, formula, 0);
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            boolean data = xml.name().equals("Data");
            String type = xml.attribute("Type");
            String text = xml.text();
            if (data && !text.isBlank()) {
                cell = switch (type) {
                    case "Number" -> format.cell(Double.parseDouble(text));
                    case "DateTime" -> format.iso(text.strip());
                    case "Error" -> new Cell(Cell.Type.ERROR, text, 0);
                    default -> Cell.of(text);
                };
            } else if (data && type.equals("String")) {
                cell = Cell.BLANK;
            }
        }
        return cell;
    }
}
