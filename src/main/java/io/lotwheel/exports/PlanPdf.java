package io.lotwheel.exports;

import static java.util.stream.Collectors.joining;

import com.lowagie.text.Document;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import io.lotwheel.approval.Step;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Run;
import io.lotwheel.planning.PlanSummary;
import java.awt.Color;
import java.io.OutputStream;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A plan for the shop floor, on A4 across: its approvals, Gantt chart and run list. */
final class PlanPdf {
    private static final int RUNS_PER_BATCH = 200;

    private final PlanReport report;
    private final DateTimeFormatter time;
    private final Instant now;

    PlanPdf(PlanReport report, ZoneId zone, Instant now) {
        this.report = report;
        this.now = now;
        time = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm z", Locale.ENGLISH)
                .withZone(zone.equals(ZoneOffset.UTC) ? ZoneId.of("UTC") : zone);
    }

    void write(OutputStream out) {
        try (var document = new Document(PageSize.A4.rotate(), 32, 32, 68, 40)) {
            PdfWriter writer = PdfWriter.getInstance(document, out);
            writer.setCloseStream(false);
            document.addTitle(report.fileTitle());
            document.addCreator("Lotwheel");
            document.open();
            writer.setPageEvent(new PdfFrame(report.summary(), time::format, now, writer));
            document.add(introduction());
            document.add(approvals());
            if (!report.runs().isEmpty()) {
                document.add(new PdfGantt(report).table());
                addRuns(document);
            }
        }
    }

    private PdfPTable introduction() {
        PdfPTable table = PdfParts.table(1);
        table.addCell(PdfParts.text(report.headline(), 11, Font.NORMAL, Color.BLACK));
        if (report.countedAt() != null) {
            report.notes()
                    .forEach(note -> table.addCell(PdfParts.text(note, PdfParts.TEXT_SIZE, Font.NORMAL, Color.BLACK)));
        }
        table.addCell(PdfParts.text(smallPrint(), PdfParts.TEXT_SIZE, Font.NORMAL, PdfParts.MUTED));
        return table;
    }

    private String smallPrint() {
        PlanSummary plan = report.summary();
        String dayZero = report.countedAt() == null
                ? "the cycle's start"
                : "the stock count of " + time.format(report.countedAt());
        boolean packs = report.plan().line().products().stream().anyMatch(product -> product.packSize() > 0);
        return "Made by " + plan.createdBy() + " on " + time.format(plan.createdAt()) + ". Days are working days of "
                + Figures.plain(report.hoursPerDay())
                + " hours, counted from " + dayZero + "." + (packs ? " Quantities are not rounded to packs." : "")
                + (plan.currentData() ? "" : " The line's data has changed since this plan was made.");
    }

    private PdfPTable approvals() {
        PdfPTable table =
                PdfParts.titled("Approvals", List.of("Step", "By", "When", "Meaning and comment"), 1, 1.5f, 1.7f, 6);
        Set<Step.Kind> decisions =
                EnumSet.of(Step.Kind.SUBMITTED, Step.Kind.APPROVED, Step.Kind.REJECTED, Step.Kind.WITHDRAWN);
        List<Step> steps = report.standing().steps().stream()
                .filter(step -> decisions.contains(step.kind()))
                .toList();
        for (Step step : steps) {
            String words = Stream.of(step.meaning(), step.comment())
                    .filter(Objects::nonNull)
                    .collect(joining(" · "));
            Stream.of(step.kind().id(), step.actor(), time.format(step.at()), words)
                    .map(PdfParts::cell)
                    .forEach(table::addCell);
        }
        if (steps.isEmpty()) {
            Stream.of("none", "", "", "Nobody has approved this plan.")
                    .map(PdfParts::cell)
                    .forEach(table::addCell);
        }
        table.setSplitLate(false);
        return table;
    }

    /** Added in batches, so that a long list is never in memory whole. */
    private void addRuns(Document document) {
        PdfPTable table = PdfParts.titled(
                "Run list",
                List.of(
                        "Run",
                        "Product",
                        ">Quantity",
                        ">Setup from day",
                        ">Production from day",
                        ">Until day",
                        ">Setup (h:mm)",
                        ">Production (h:mm)",
                        ">Done"),
                0.5f,
                3,
                1.1f,
                1.1f,
                1.3f,
                1,
                1,
                1.3f,
                0.6f);
        table.setComplete(false);
        int number = 0;
        for (Run run : report.runs()) {
            if (number > 0 && number % RUNS_PER_BATCH == 0) {
                document.add(table);
            }
            table.addCell(PdfParts.cell(String.valueOf(++number)));
            table.addCell(PdfParts.cell(report.plan().line().label(run.product())));
            Stream.of(
                            quantity(run.quantity()),
                            Figures.fixed(run.setupStart()),
                            Figures.fixed(run.start()),
                            Figures.fixed(run.end()),
                            hours(run.start() - run.setupStart()),
                            hours(run.end() - run.start()),
                            "□")
                    .map(PdfParts::figure)
                    .forEach(table::addCell);
        }
        table.setComplete(true);
        document.add(table);
    }

    /** Thousands are set off by a space, and decimals never come in threes, so no reader can mistake one for the other. */
    private static String quantity(double quantity) {
        String format = quantity >= 1000 ? "%,.0f" : quantity >= 1 ? "%.2f" : "%.4f";
        return String.format(Locale.ROOT, format, quantity).replace(',', '\u00a0');
    }

    private String hours(double days) {
        long minutes = Math.round(days * report.hoursPerDay() * 60);
        return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    }
}
