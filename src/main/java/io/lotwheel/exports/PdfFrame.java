package io.lotwheel.exports;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import io.lotwheel.planning.PlanState;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.sheets.Wording;
import java.awt.Color;
import java.time.Instant;
import java.util.function.Function;

/** What stands on every page, since pages get separated: which plan it is, and whether it may be run. */
final class PdfFrame extends PdfPageEventHelper {
    private static final Color GREEN = new Color(0x11, 0x66, 0x33);
    private static final Color RED = new Color(0xb0, 0x1e, 0x1e);
    private static final Color WATERMARK = new Color(0xf4, 0xe0, 0xe0);
    private static final int LONGEST_LINE_NAME = 45;
    private static final float FOOTER_SIZE = 7.5f;

    private final PlanSummary plan;
    private final Function<Instant, String> time;
    private final Instant now;
    private final PdfTemplate pageCount;

    PdfFrame(PlanSummary plan, Function<Instant, String> time, Instant now, PdfWriter writer) {
        this.plan = plan;
        this.time = time;
        this.now = now;
        pageCount = writer.getDirectContent().createTemplate(30, 12);
    }

    private String state() {
        String from = plan.startsAt() == null ? "" : time.apply(plan.startsAt());
        String until = plan.endsAt() == null ? "" : time.apply(plan.endsAt());
        return switch (plan.state()) {
            case DRAFT -> "DRAFT: not approved. Do not run.";
            case SUBMITTED -> "SUBMITTED: not approved yet. Do not run.";
            case APPROVED -> "APPROVED, NOT YET ACTIVE: do not run before " + from;
            case ACTIVE -> "ACTIVE since " + from + (until.isEmpty() ? "" : ", until " + until);
            case SUPERSEDED -> "SUPERSEDED on " + until + ". Do not run.";
            case REJECTED -> "REJECTED. Do not run.";
            case WITHDRAWN -> "WITHDRAWN. Do not run.";
        };
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        boolean active = plan.state() == PlanState.ACTIVE;
        PdfPCell state = PdfParts.text(state(), 11, Font.BOLD, active ? GREEN : Color.WHITE);
        state.setBorder(PdfPCell.BOX);
        state.setBorderColor(active ? GREEN : RED);
        state.setBorderWidth(1.5f);
        state.setBackgroundColor(active ? Color.WHITE : RED);
        state.setHorizontalAlignment(Element.ALIGN_CENTER);
        state.setPaddingBottom(7);
        PdfPTable header = PdfParts.table(1, 1.1f);
        header.addCell(PdfParts.text(
                Wording.shortened(plan.lineName(), LONGEST_LINE_NAME) + " · " + plan.title(),
                14,
                Font.BOLD,
                Color.BLACK));
        header.addCell(state);
        header.setTotalWidth(document.right() - document.left());
        header.writeSelectedRows(
                0, -1, document.left(), document.getPageSize().getHeight() - 24, writer.getDirectContent());
        footer(writer, document);
        if (!active) {
            String word = plan.state() == PlanState.APPROVED
                    ? "NOT YET ACTIVE"
                    : plan.state().name();
            ColumnText.showTextAligned(
                    writer.getDirectContentUnder(),
                    Element.ALIGN_CENTER,
                    PdfFonts.phrase(word, 80, Font.BOLD, WATERMARK),
                    document.getPageSize().getWidth() / 2,
                    document.getPageSize().getHeight() / 2 - 40,
                    20);
        }
    }

    private void footer(PdfWriter writer, Document document) {
        float y = document.bottom() - 16;
        float countAt = document.right() - 14;
        String facts = "State as printed on " + time.apply(now) + " · product revision " + plan.revision()
                + " · content hash " + plan.contentHash();
        ColumnText.showTextAligned(writer.getDirectContent(), Element.ALIGN_LEFT, small(facts), document.left(), y, 0);
        ColumnText.showTextAligned(
                writer.getDirectContent(),
                Element.ALIGN_RIGHT,
                small("Page " + writer.getPageNumber() + " of"),
                countAt - 2,
                y,
                0);
        writer.getDirectContent().addTemplate(pageCount, countAt, y - 2);
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        ColumnText.showTextAligned(
                pageCount, Element.ALIGN_LEFT, small(String.valueOf(writer.getPageNumber() - 1)), 0, 2, 0);
    }

    private static Phrase small(String text) {
        return PdfFonts.phrase(text, FOOTER_SIZE, Font.NORMAL, PdfParts.MUTED);
    }
}
