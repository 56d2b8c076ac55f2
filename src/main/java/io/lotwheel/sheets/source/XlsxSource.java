package io.lotwheel.sheets.source;

import io.lotwheel.kernel.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheets of an Excel workbook. A formula gives its stored value. Everything is in memory, so nothing needs closing. */
public final class XlsxSource {
    private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    /** Empty cells that are only formatted take time too, though far less than filled ones. */
    private static final int MOST_CELLS_VISITED = 25 * SheetLimits.CELLS;

    private final XlsxParts parts;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private final boolean from1904;
    private long cellsVisited;

    public XlsxSource(byte[] bytes) {
        if (isOldOrEncrypted(bytes)) {
            throw Refusal.badInput("This is an old Excel file (.xls) or a workbook with a password."
                    + " Save it as XLSX without a password, or as CSV.");
        }
        try {
            parts = new XlsxParts(bytes);
            var workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(parts.styled(), true));
            from1904 = workbook.isDate1904();
            workbook.getSheets().forEach(sheet -> sheets.put(Objects.requireNonNull(sheet.getName()), sheet));
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
        SheetLimits.requireAtMost(SheetLimits.SHEETS, sheets.size(), "sheets");
    }

    /** Goes by the content, since names and extensions are often wrong. */
    public static boolean isWorkbook(byte[] bytes) {
        return DecodedText.startsWith(bytes, 'P', 'K', 3, 4) || isOldOrEncrypted(bytes);
    }

    private static boolean isOldOrEncrypted(byte[] bytes) {
        return DecodedText.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
    }

    /** The library reports a damaged file by whichever exception it runs into. */
    private static Refusal damaged(Exception cause) {
        return cause instanceof Refusal refusal
                ? refusal
                : Refusal.badInput(
                        "The file is damaged, or is no XLSX workbook. Open it and save it again as XLSX or CSV.");
    }

    public List<String> names() {
        return List.copyOf(sheets.keySet());
    }

    public boolean visible(String name) {
        return sheet(name).getVisibility() == SheetVisibility.VISIBLE;
    }

    /** The first rows, or none if this sheet is beyond the limits: it may not be the one that is wanted. */
    public List<Row> head(String name) {
        try {
            return read(sheet(name), SheetLimits.HEAD_ROWS);
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.TOO_LARGE && sheets.size() > 1) {
                return List.of();
            }
            throw refusal;
        }
    }

    public List<Row> rows(String name) {
        Sheet sheet = sheet(name);
        NavigableMap<Integer, Row> rows = new TreeMap<>();
        List<Row> inOrder = read(sheet, Integer.MAX_VALUE);
        inOrder.forEach(row -> rows.put(row.number(), row));
        parts.merges(sheet.getId()).forEach(merge -> spread(merge, rows));
        return inOrder;
    }

    private Sheet sheet(String name) {
        return Objects.requireNonNull(sheets.get(name));
    }

    private List<Row> read(Sheet sheet, int most) {
        var rows = new RowCollector();
        int number = 0;
        try (var stream = sheet.openStream()) {
            for (var stored = stream.iterator(); rows.rows().size() < most && stored.hasNext(); ) {
                var row = stored.next();
                number = Math.max(number + 1, row.getRowNum());
                visit(row.getCellCount());
                rows.add(new Row(number, cells(row, parts.uncalculated(sheet.getId())), row.isHidden()));
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        return rows.rows();
    }

    private void visit(long cells) {
        cellsVisited += cells;
        SheetLimits.requireAtMost(MOST_CELLS_VISITED, cellsVisited, "formatted cells");
    }

    private List<Cell> cells(org.dhatim.fastexcel.reader.Row row, Set<String> uncalculated) {
        List<Cell> cells = new ArrayList<>();
        for (var stored : row) {
            Cell cell = stored == null ? Cell.BLANK : cell(stored, uncalculated);
            if (stored != null && !cell.blank()) {
                put(cells, stored.getColumnIndex(), cell);
            }
        }
        return cells;
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell stored, Set<String> uncalculated) {
        Object value = stored.getValue();
        if (value instanceof BigDecimal number) {
            Integer id = stored.getDataFormatId();
            return formats.computeIfAbsent(
                            id == null ? 0 : id, any -> new CellFormat(id, stored.getDataFormatString(), from1904))
                    .cell(number.doubleValue());
        }
        boolean formula = stored.getType() == CellType.FORMULA;
        String text = Objects.toString(value, "");
        if (stored.getType() == CellType.ERROR || (formula && text.matches("#[A-Z/0_]+[!?]|#N/A"))) {
            return new Cell(Cell.Type.ERROR, text.isEmpty() ? "#VALUE!" : text, 0);
        }
        if (formula && uncalculated.contains(stored.getAddress().toString())) {
            return new Cell(Cell.Type.FORMULA_WITHOUT_VALUE, "=" + stored.getFormula(), 0);
        }
        return Cell.of(ESCAPED_CHARACTER
                .matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /** A merged cell counts in each of its rows. Across columns only a figure does, since text there is a title. */
    private void spread(CellRangeAddress merge, NavigableMap<Integer, Row> rows) {
        Row first = rows.get(merge.getFirstRow() + 1);
        Cell cell = first == null || merge.getFirstColumn() < 0 ? Cell.BLANK : first.cell(merge.getFirstColumn());
        if (cell.blank()) {
            return;
        }
        int lastColumn =
                cell.isText() ? merge.getFirstColumn() : Math.min(merge.getLastColumn(), SheetLimits.COLUMNS - 1);
        for (Row row : rows.subMap(merge.getFirstRow() + 1, true, merge.getLastRow() + 1, true)
                .values()) {
            visit(lastColumn + 1L);
            for (int column = merge.getFirstColumn(); column <= lastColumn; column++) {
                put(row.cells(), column, cell);
            }
        }
    }

    private static void put(List<Cell> cells, int column, Cell cell) {
        while (cells.size() <= column) {
            cells.add(Cell.BLANK);
        }
        cells.set(column, cell);
    }
}
