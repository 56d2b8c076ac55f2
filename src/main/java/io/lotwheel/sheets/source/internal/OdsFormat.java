package io.lotwheel.sheets.source.internal;

import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** OpenDocument spreadsheets, zipped or flat. A cell has both its value and the text that it shows, which gives its unit. */
final class OdsFormat implements Workbook.Format {

    static final String CONTENT = "content.xml";

    private static final CellFormat GENERAL = new CellFormat(0, null, false);
    private static final CellFormat PERCENT = new CellFormat(null, "0%", false);
    private static final Pattern NUMBER = Pattern.compile("[-−+(]?\\d[\\d.,'’\\p{Zs}]*+(?:E[-+]\\d++)?\\)?");

    interface Content {
        InputStream open() throws IOException;
    }

    private final Content content;
    private final Set<String> hiddenStyles = new HashSet<>();
    private boolean scalesWhatItShows;

    OdsFormat(Content content) {
        this.content = content;
    }

    static OdsFormat in(Archive archive) throws IOException, XMLStreamException {
        var format = new OdsFormat(() -> archive.open(CONTENT));
        for (String part : List.of("META-INF/manifest.xml", "styles.xml")) {
            if (archive.has(part)) {
                try (var xml = new Xml(archive.open(part))) {
                    while (xml.next()) {
                        format.takeStyle(xml, "");
                    }
                }
            }
        }
        return format;
    }

    private void takeStyle(Xml xml, String style) {
        switch (xml.name()) {
            case "encryption-data" -> throw Workbook.hasPassword();
            case "number" ->
                scalesWhatItShows |= !xml.attribute("display-factor").isEmpty();
            case "table-properties" -> {
                if (xml.attribute("display").equals("false") && hiddenStyles.size() < SheetLimits.SHEETS) {
                    hiddenStyles.add(style);
                }
            }
            default -> {}
        }
    }

    @Override
    public void scan(Workbook.Sheets sheets) throws IOException, XMLStreamException {
        try (var xml = new Xml(content.open())) {
            String style = "";
            while (xml.next()) {
                style = xml.name().equals("style") ? xml.attribute("name") : style;
                takeStyle(xml, style);
                if (xml.name().equals("table")) {
                    readTable(
                            xml,
                            sheets.begin(xml.attribute("name"), !hiddenStyles.contains(xml.attribute("style-name"))));
                }
            }
        }
    }

    private void readTable(Xml xml, SheetBuilder sheet) throws XMLStreamException {
        int row = 0;
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            boolean hidden = !xml.attribute("visibility").isEmpty()
                    && !xml.attribute("visibility").equals("visible");
            if (xml.name().equals("table-column")) {
                int next = Math.addExact(column, xml.number("number-columns-repeated", 1));
                sheet.hideColumns(column, hidden ? next - 1 : -1);
                column = next;
            } else if (xml.name().equals("table-row") && !sheet.full()) {
                int repeats = xml.number("number-rows-repeated", 1);
                sheet.hideRows(row, hidden ? repeats : 0);
                readRow(xml, sheet, row, repeats);
                row = Math.addExact(row, repeats);
            }
        }
    }

    private void readRow(Xml xml, SheetBuilder sheet, int row, int rows) throws XMLStreamException {
        Map<Integer, Cell> cells = new TreeMap<>();
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            int repeats = xml.number("number-columns-repeated", 1);
            boolean covered = !xml.name().equals("table-cell");
            sheet.merge(
                    row,
                    row + xml.number("number-rows-spanned", 1) - 1,
                    column,
                    column + xml.number("number-columns-spanned", 1) - 1);
            Cell cell = cell(xml);
            for (int i = 0; i < repeats && !covered && !cell.blank() && cells.size() <= SheetLimits.COLUMNS; i++) {
                cells.put(column + i, cell);
            }
            column = Math.addExact(column, repeats);
        }
        for (int i = 0; i < rows && !cells.isEmpty() && !sheet.full(); i++) {
            int at = row + i;
            cells.forEach((index, cell) -> sheet.put(at, index, cell));
        }
    }

    private Cell cell(Xml xml) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String formula = xml.attribute("formula");
        String currency = xml.attribute("currency");
        String value = xml.attribute(List.of("date", "time", "boolean").contains(type) ? type + "-value" : "value");
        List<String> lines = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            boolean paragraph = xml.name().equals("p");
            String text = xml.text(inner -> switch (inner.name()) {
                case "s" -> " ".repeat(Math.min(inner.number("c", 1), 100));
                case "line-break" -> "\n";
                case "tab" -> "\t";
                default -> "";
            });
            if (paragraph && lines.size() < 100) {
                lines.add(text);
            }
        }
        Cell shown = Cell.of(String.join("\n", lines));
        return switch (type) {
            case "float", "currency" -> number(Double.parseDouble(value), shown.text(), currency);
            case "percentage" -> PERCENT.cell(Double.parseDouble(value));
            case "date", "time" -> GENERAL.iso(value);
            case "boolean" -> Cell.of(value);
            case "error" -> new Cell(Cell.Type.ERROR, shown.blank() ? "#VALUE!" : shown.text(), 0);
            default ->
                type.isEmpty() && !formula.isEmpty() && lines.isEmpty()
                        ? new Cell(Cell.Type.FORMULA_WITHOUT_VALUE, formula, 0)
                        : shown;
        };
    }

    private Cell number(double value, String shown, String currency) {
        Cell plain = GENERAL.cell(value);
        String around = NUMBER.matcher(shown).replaceFirst(" ").strip();
        String unit = !currency.isEmpty() ? currency : CellFormat.saysUnit(around) ? around : "";
        // A format that shows 9000 as "9 k" does not make the stored number thousands.
        boolean scaled = scalesWhatItShows && !unit.isEmpty() && currency.isEmpty();
        boolean padded = shown.matches("0\\d+") && Double.parseDouble(shown) == value;
        return new Cell(
                plain.type(),
                padded ? shown : plain.text(),
                plain.number(),
                scaled ? unit + " (perhaps scaled)" : unit,
                1);
    }
}
