package io.lotwheel.exports;

import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.sheets.Wording;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Gantt chart as a table with a row for each product, so that a long one continues on the next page under its axis. */
final class PdfGantt {
    private static final int MOST_TICKS = 14;
    private static final int LONGEST_LABEL = 60;
    private static final float THINNEST_BAR = 0.6f;
    private static final float BAR_HEIGHT = 9;
    private static final float MARGIN = 8;
    private static final Color SETUP = new Color(0x22, 0x22, 0x22);

    private final PlanReport report;
    private final double days;
    private final List<Double> ticks;

    PdfGantt(PlanReport report) {
        this.report = report;
        double end = Math.max(
                report.days(),
                report.runs().stream().mapToDouble(Run::end).max().orElse(0));
        days = end > 0 ? end : 1;
        double power = Math.pow(10, Math.floor(Math.log10(days / MOST_TICKS)));
        double step = power
                * IntStream.of(1, 2, 5)
                        .filter(factor -> days / (factor * power) <= MOST_TICKS)
                        .findFirst()
                        .orElse(10);
        ticks = IntStream.rangeClosed(0, (int) (days / step))
                .mapToObj(tick -> tick * step)
                .toList();
    }

    PdfPTable table() {
        PdfPTable table =
                PdfParts.titled("Gantt chart: setups (thin, black) and production by working day", List.of(), 1, 5);
        table.addCell(PdfParts.cell(" "));
        table.addCell(drawn(this::axis));
        Map<String, List<Run>> runs = report.runs().stream().collect(Collectors.groupingBy(Run::product));
        Line line = report.plan().line();
        for (Product product : line.products()) {
            List<Run> own = runs.get(product.code());
            if (own != null) {
                Color colour = Color.decode(Palette.colour(line.indexOf(product.code())));
                table.addCell(PdfParts.cell(Wording.shortened(product.name(), LONGEST_LABEL)));
                table.addCell(drawn((canvas, box) -> bars(canvas, box, own, colour)));
            }
        }
        return table;
    }

    private static PdfPCell drawn(BiConsumer<PdfContentByte, Rectangle> drawing) {
        PdfPCell cell = PdfParts.cell(" ");
        cell.setCellEvent((own, box, canvases) -> {
            PdfContentByte canvas = canvases[PdfPTable.LINECANVAS];
            canvas.saveState();
            drawing.accept(canvas, box);
            canvas.restoreState();
        });
        return cell;
    }

    private void axis(PdfContentByte canvas, Rectangle box) {
        for (double tick : ticks) {
            ColumnText.showTextAligned(
                    canvas,
                    Element.ALIGN_CENTER,
                    PdfFonts.phrase(Figures.plain(tick), 8, Font.NORMAL, PdfParts.MUTED),
                    x(box, tick),
                    box.getBottom() + 4,
                    0);
        }
    }

    private void bars(PdfContentByte canvas, Rectangle box, List<Run> runs, Color colour) {
        canvas.setColorFill(PdfParts.RULE);
        ticks.forEach(tick -> canvas.rectangle(x(box, tick), box.getBottom(), 0.3f, box.getHeight()));
        canvas.fill();
        canvas.setColorFill(SETUP);
        runs.stream()
                .filter(run -> run.start() > run.setupStart())
                .forEach(run -> bar(canvas, box, run.setupStart(), run.start(), BAR_HEIGHT / 3));
        canvas.setColorFill(colour);
        runs.forEach(run -> bar(canvas, box, run.start(), run.end(), BAR_HEIGHT));
    }

    private void bar(PdfContentByte canvas, Rectangle box, double from, double to, float height) {
        canvas.rectangle(
                x(box, from),
                box.getBottom() + (box.getHeight() - height) / 2,
                Math.max(THINNEST_BAR, x(box, to) - x(box, from)),
                height);
        canvas.fill();
    }

    private float x(Rectangle box, double day) {
        return box.getLeft() + MARGIN + (float) (day / days) * (box.getWidth() - 2 * MARGIN);
    }
}
