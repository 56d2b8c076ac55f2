package io.lotwheel.sheets.source.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.SheetLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Office Open XML, Transitional or Strict. It is streamed, since a library that builds the whole workbook needs many times its size. */
final class XlsxFormat implements Workbook.Format {

    private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})(?::([A-Z]{1,3})(\\d{1,7}))?");
    private static final int MOST_STYLES = 100_000;

    private record Part(String name, boolean visible, String path) {}

    private record Relation(String type, String path) {}

    private final Archive archive;
    private final List<Part> sheets = new ArrayList<>();
    private final List<Cell> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private final CellFormat general;
    private boolean from1904;
    private boolean calculated;

    XlsxFormat(Archive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        String book = ofType(relations(""), "officeDocument").orElse("xl/workbook.xml");
        if (book.endsWith(".bin") || archive.has("Index/Document.iwa")) {
            throw Refusal.badInput(
                    "This is " + (book.endsWith(".bin") ? "a binary Excel workbook (.xlsb)" : "a Numbers document")
                            + ", which is not read. Save it as XLSX or CSV.");
        }
        Map<String, Relation> relations = relations(book);
        calculated = ofType(relations, "calcChain").isPresent();
        readBook(book, relations);
        general = new CellFormat(0, null, from1904);
        for (Relation relation : relations.values()) {
            if (relation.type().endsWith("/sharedStrings") && archive.has(relation.path()) && strings.isEmpty()) {
                readStrings(relation.path());
            }
        }
        Optional<String> styled = ofType(relations, "styles").filter(archive::has);
        if (styled.isPresent()) {
            readStyles(styled.get());
        }
    }

    private static Optional<String> ofType(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().endsWith("/" + type))
                .map(Relation::path)
                .findFirst();
    }

    private Map<String, Relation> relations(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String path = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new LinkedHashMap<>();
        if (archive.has(path)) {
            try (var xml = new Xml(archive.open(path))) {
                while (xml.next()) {
                    String target = xml.attribute("Target");
                    relations.put(
                            xml.attribute("Id"),
                            new Relation(
                                    xml.attribute("Type"),
                                    Archive.key(target.startsWith("/") ? target : folder + target)));
                    SheetLimits.requireAtMost(Archive.MOST_PARTS, relations.size(), "parts");
                }
            }
        }
        return relations;
    }

    private void readBook(String path, Map<String, Relation> relations) throws IOException, XMLStreamException {
        Set<String> seen = new HashSet<>();
        try (var xml = new Xml(archive.open(path))) {
            while (xml.next()) {
                switch (xml.name()) {
                    case "workbookPr" -> from1904 |= xml.flag("date1904");
                    case "fileVersion" -> calculated |= xml.attribute("appName").equals("Calc");
                    case "calcPr" -> calculated &= !xml.flag("fullCalcOnLoad");
                    case "sheet" -> {
                        Relation part = relations.get(xml.attribute("id"));
                        if (part == null || !seen.add(part.path())) {
                            throw Workbook.damaged();
                        }
                        sheets.add(new Part(
                                xml.attribute("name"),
                                !xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden"),
                                part.path()));
                    }
                    default -> {}
                }
            }
        }
        if (sheets.isEmpty()) {
            throw Workbook.damaged();
        }
    }

    private void readStrings(String path) throws IOException, XMLStreamException {
        long characters = 0;
        try (var xml = new Xml(archive.open(path))) {
            while (xml.next()) {
                if (xml.name().equals("si")) {
                    strings.add(richText(xml));
                    characters += strings.get(strings.size() - 1).text().length();
                    SheetLimits.requireAtMost(SheetLimits.UNPACKED_BYTES, characters, "characters in its texts");
                    SheetLimits.requireAtMost(SheetLimits.CELLS, strings.size(), "different texts");
                }
            }
        }
    }

    /** The text of its runs, without the phonetic guides of Japanese. */
    private static Cell richText(Xml xml) throws XMLStreamException {
        var text = new StringBuilder();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("rPh")) {
                xml.text();
            } else if (xml.name().equals("t") && text.length() < Xml.LONGEST_TEXT) {
                text.append(xml.text());
            }
        }
        return text(text.toString());
    }

    private static Cell text(String stored) {
        return Cell.of(
                !stored.contains("_x")
                        ? stored
                        : ESCAPED_CHARACTER
                                .matcher(stored)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private void readStyles(String path) throws IOException, XMLStreamException {
        Map<Integer, String> patterns = new HashMap<>();
        Map<Integer, CellFormat> formats = new HashMap<>();
        try (var xml = new Xml(archive.open(path))) {
            while (xml.next()) {
                String list = xml.name();
                for (int depth = xml.depth();
                        (list.equals("numFmts") || list.equals("cellXfs")) && xml.nextWithin(depth); ) {
                    if (xml.name().equals("numFmt")) {
                        patterns.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
                    } else if (xml.name().equals("xf")) {
                        styles.add(formats.computeIfAbsent(
                                xml.number("numFmtId", 0), id -> new CellFormat(id, patterns.get(id), from1904)));
                    }
                    SheetLimits.requireAtMost(MOST_STYLES, Math.max(styles.size(), patterns.size()), "cell styles");
                }
            }
        }
    }

    @Override
    public void scan(Workbook.Sheets wanted) throws IOException, XMLStreamException {
        for (Part part : sheets) {
            SheetBuilder sheet = wanted.begin(part.name(), part.visible());
            try (var xml = new Xml(archive.open(part.path()))) {
                read(xml, sheet);
            }
        }
    }

    private void read(Xml xml, SheetBuilder sheet) throws XMLStreamException {
        int row = -1;
        int column = -1;
        while (!sheet.full() && xml.next()) {
            switch (xml.name()) {
                case "col" -> {
                    if (xml.flag("hidden") || xml.attribute("width").matches("0(\\.0*)?")) {
                        sheet.hideColumns(xml.number("min", 1) - 1, xml.number("max", 1) - 1);
                    }
                }
                case "row" -> {
                    row = Math.max(row + 1, xml.number("r", 0) - 1);
                    column = -1;
                    sheet.hideRows(row, xml.flag("hidden") ? 1 : 0);
                }
                case "c" -> {
                    column = xml.attribute("r").isEmpty()
                            ? column + 1
                            : column(range(xml.attribute("r")).group(1));
                    readCell(xml, sheet, row, column);
                }
                case "mergeCell" -> {
                    Matcher range = range(xml.attribute("ref"));
                    if (range.group(3) != null) {
                        sheet.merge(
                                Integer.parseInt(range.group(2)) - 1,
                                Integer.parseInt(range.group(4)) - 1,
                                column(range.group(1)),
                                column(range.group(3)));
                    }
                }
                default -> {}
            }
        }
    }

    private static Matcher range(String address) {
        Matcher range = RANGE.matcher(address);
        if (!range.matches()) {
            throw Workbook.damaged();
        }
        return range;
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1) - 1;
    }

    private void readCell(Xml xml, SheetBuilder sheet, int row, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        CellFormat format = style >= 0 && style < styles.size() ? styles.get(style) : general;
        String formula = null;
        Cell cell = Cell.BLANK;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "f" -> formula = xml.text();
                case "is" -> cell = richText(xml);
                case "v" -> cell = value(type, xml.text(), format);
                default -> {}
            }
        }
        if (formula != null && cell.blank() && !type.equals("str") && !type.equals("inlineStr")) {
            sheet.put(row, column, new Cell(Cell.Type.FORMULA_WITHOUT_VALUE, "=" + formula, 0));
        } else if (formula != null && !calculated && cell.type() != Cell.Type.ERROR) {
            sheet.putUnverified(row, column, cell);
        } else {
            sheet.put(row, column, cell);
        }
    }

    private Cell value(String type, String stored, CellFormat format) {
        if (stored.isBlank()) {
            return Cell.BLANK;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored.strip()));
            case "str", "inlineStr" ->
                stored.matches("#[A-Z/0_]+[!?]|#N/A") ? new Cell(Cell.Type.ERROR, stored, 0) : text(stored);
            case "b" ->
                Cell.of(String.valueOf(
                        stored.strip().equals("1") || stored.strip().equals("true")));
            case "e" -> new Cell(Cell.Type.ERROR, stored, 0);
            case "d" -> format.iso(stored.strip());
            default -> format.cell(Double.parseDouble(stored));
        };
    }
}
