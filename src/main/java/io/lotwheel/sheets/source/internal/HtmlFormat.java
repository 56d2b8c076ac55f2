package io.lotwheel.sheets.source.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.SheetLimits;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Web pages, each as one sheet: its headings and the rows of its tables, in order. Rows are dropped as soon as they are read. */
final class HtmlFormat implements Workbook.Format {

    private static final Pattern TAG =
            Pattern.compile("(?i)<(/?)(?!(?:t[dhr]|br|p|col|meta|img|hr|link|input|li)\\b)[a-z]");
    private static final Pattern EXACT_NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?(E-?\\d{1,2})?");
    private static final List<String> TITLES = List.of("h1", "h2", "h3", "h4", "p", "caption");
    private static final CellFormat GENERAL = new CellFormat(0, null, false);
    private static final int MOST_UNCLOSED_TAGS = 2_000;
    private static final int MOST_TAGS_IN_A_ROW = 50_000;

    private final List<String> pages;

    HtmlFormat(List<String> pages) {
        this.pages = pages.stream()
                .filter(page -> page.contains("<t") || page.contains("<T"))
                .toList();
        if (this.pages.isEmpty()) {
            throw Refusal.badInput(
                    "This is a web page without a table. If Excel saved it, its sheets are in a folder beside it: save it as XLSX or CSV.");
        }
    }

    @Override
    public void scan(Workbook.Sheets sheets) {
        for (int page = 0; page < pages.size(); page++) {
            SheetBuilder sheet = sheets.begin("Page " + (page + 1), true);
            if (!sheet.full()) {
                requireShallow(pages.get(page));
                read(pages.get(page), sheet);
            }
        }
    }

    /** The parser's work grows with the square of the elements that are open at once. */
    private static void requireShallow(String page) {
        int open = 0;
        for (Matcher tag = TAG.matcher(page); tag.find(); ) {
            open = Math.max(0, open + (tag.group(1).isEmpty() ? 1 : -1));
            SheetLimits.requireAtMost(MOST_UNCLOSED_TAGS, open, "tags that are not closed");
        }
    }

    private static void read(String page, SheetBuilder sheet) {
        int[] coveredUntil = new int[SheetLimits.COLUMNS + 1];
        int row = 0;
        int held = 0;
        try (var parser = new StreamParser(Parser.htmlParser()).parse(page, "")) {
            for (Iterator<Element> closed = parser.iterator(); !sheet.full() && closed.hasNext(); ) {
                Element element = closed.next();
                SheetLimits.requireAtMost(MOST_TAGS_IN_A_ROW, ++held, "tags in one row");
                if (element.nameIs("tr")) {
                    readRow(element, row++, coveredUntil, sheet);
                } else if (TITLES.contains(element.normalName())
                        && element.parents().stream().noneMatch(parent -> parent.nameIs("tr"))) {
                    sheet.put(row++, 0, Cell.of(element.text()));
                } else {
                    continue;
                }
                element.remove();
                held = 0;
            }
        }
    }

    private static void readRow(Element cells, int row, int[] coveredUntil, SheetBuilder sheet) {
        sheet.hideRows(row, isHidden(cells) ? 1 : 0);
        int column = 0;
        for (Element cell : cells.children()) {
            while (column < SheetLimits.COLUMNS && coveredUntil[column] > row) {
                column++;
            }
            int end = Math.min(column + span(cell, "colspan"), coveredUntil.length);
            sheet.put(row, column, value(cell));
            sheet.merge(row, row + span(cell, "rowspan") - 1, column, end - 1);
            sheet.hideColumns(column, isHidden(cell) ? column : -1);
            Arrays.fill(coveredUntil, column, end, row + span(cell, "rowspan"));
            column = end;
        }
    }

    private static boolean isHidden(Element element) {
        return element.attr("style").replace(" ", "").contains("display:none");
    }

    private static int span(Element cell, String name) {
        return cell.attr(name).matches("[1-9]\\d{0,4}") ? Integer.parseInt(cell.attr(name)) : 1;
    }

    /** Excel keeps a number's every digit beside the rounded one that it shows. */
    private static Cell value(Element cell) {
        Cell shown = Cell.of(cell.text());
        String exact = cell.attr("x:num");
        return EXACT_NUMBER.matcher(exact).matches()
                        && shown.text().matches("-?(?!0\\d)[\\d ]*+[.,][\\d.,]*+")
                        && !shown.text().matches(".*\\.\\d\\d?\\..*")
                ? GENERAL.cell(Double.parseDouble(exact))
                : shown;
    }
}
