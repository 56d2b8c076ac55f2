package io.lotwheel.exports;

import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.util.List;

/** The pieces of a printed page. All text stands in table cells, since only they lay out right-to-left scripts. */
final class PdfParts {
    static final Color MUTED = new Color(0x55, 0x5d, 0x68);
    static final Color RULE = new Color(0xc8, 0xcd, 0xd4);
    static final float TEXT_SIZE = 9.5f;

    private PdfParts() {}

    static PdfPTable table(float... widths) {
        var table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingAfter(10);
        return table;
    }

    /** A table whose title and headers repeat on each page. A header that starts with ">" stands over figures. */
    static PdfPTable titled(String title, List<String> headers, float... widths) {
        PdfPTable table = table(widths);
        PdfPCell heading = text(title, 12, Font.BOLD, Color.BLACK);
        heading.setColspan(widths.length);
        table.addCell(heading);
        for (String header : headers) {
            PdfPCell cell = ruled(text(header.replace(">", ""), 8.5f, Font.NORMAL, MUTED));
            cell.setHorizontalAlignment(header.startsWith(">") ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
            table.addCell(cell);
        }
        table.setHeaderRows(2);
        return table;
    }

    static PdfPCell text(String text, float size, int style, Color colour) {
        Phrase phrase = PdfFonts.phrase(text, size, style, colour);
        var cell = new PdfPCell(phrase);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPaddingBottom(4);
        cell.setRunDirection(PdfWriter.RUN_DIRECTION_LTR);
        return cell;
    }

    static PdfPCell cell(String text) {
        return ruled(text(text, TEXT_SIZE, Font.NORMAL, Color.BLACK));
    }

    static PdfPCell figure(String text) {
        PdfPCell cell = cell(text);
        cell.setHorizontalAlignment(Element.ALIGN_RIGHT);
        return cell;
    }

    private static PdfPCell ruled(PdfPCell cell) {
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(RULE);
        return cell;
    }
}
