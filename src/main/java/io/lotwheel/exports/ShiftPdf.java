package io.lotwheel.exports;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.FloorRuns;
import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.RunListState;
import io.lotwheel.floor.internal.RunListSummary;
import io.lotwheel.floor.internal.ShiftSheet;
import io.lotwheel.sheets.Wording;
import java.awt.Color;
import java.io.OutputStream;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The floor's runs by day and shift, on A4 across, with every changeover and wash and room to write what was made. */
final class ShiftPdf {
    private static final Color RED = new Color(0xb0, 0x1e, 0x1e);
    private static final Color SHADE = new Color(0xf0, 0xf2, 0xf5);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);
    private static final int LONGEST_LINE_NAME = 45;

    private final FloorRuns list;
    private final FloorStatus status;
    private final Line line;
    private final NumberFormat whole;
    private final DateTimeFormatter moment;
    private final Instant now;

    ShiftPdf(FloorRuns list, FloorStatus status, Locale reader, Instant now) {
        this.list = list;
        this.status = status;
        this.now = now;
        line = list.revision().line();
        whole = NumberFormat.getIntegerInstance(
                Locale.forLanguageTag(reader.stripExtensions().toLanguageTag() + "-u-nu-latn"));
        moment = DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm", Locale.ENGLISH)
                .withZone(list.zone());
    }

    void write(OutputStream out) {
        try (var document = new Document(PageSize.A4.rotate(), 32, 32, 68, 40)) {
            PdfWriter writer = PdfWriter.getInstance(document, out);
            writer.setCloseStream(false);
            document.addTitle(list.plan().lineName() + " " + list.title());
            document.addCreator("Lotwheel");
            document.open();
            writer.setPageEvent(new Frame());
            document.add(introduction());
            ShiftSheet.of(list).forEach(sheet -> document.add(table(sheet)));
        }
    }

    private PdfPTable introduction() {
        PdfPTable table = PdfParts.table(1);
        table.addCell(PdfParts.text(
                status.sentence(moment::format, units -> number(Math.ceil(units))),
                11,
                Font.NORMAL,
                status.kind() == FloorStatus.Kind.RUNS_OUT ? RED : Color.BLACK));
        Stream.concat(
                        list.notes().stream(),
                        list.runs().isEmpty() ? Stream.of("No run falls in this period.") : Stream.empty())
                .forEach(note -> table.addCell(PdfParts.text(note, PdfParts.TEXT_SIZE, Font.NORMAL, PdfParts.MUTED)));
        return table;
    }

    private PdfPTable table(ShiftSheet sheet) {
        PdfPTable table = PdfParts.titled(
                DAY.format(sheet.from()) + ", shift " + TIME.format(sheet.from()) + " to " + TIME.format(sheet.to()),
                List.of("Time", "Run", "What to do", ">This shift", ">Whole run", ">Made"),
                1.2f,
                0.5f,
                6,
                1.4f,
                2,
                1.2f);
        table.setKeepTogether(true);
        for (ShiftSheet.Part part : sheet.parts()) {
            FloorRun run = part.run();
            List<PdfPCell> cells = List.of(
                    PdfParts.cell(TIME.format(part.from()) + "–" + TIME.format(part.to())),
                    PdfParts.cell(String.valueOf(run.number())),
                    PdfParts.cell((part.changeover() ? changeover(run) : "Make " + label(run.product()))
                            + (part.continued() ? " (continued)" : "")),
                    PdfParts.figure(part.changeover() ? "" : quantity(run, part.units())),
                    PdfParts.figure(
                            part.changeover()
                                    ? duration(run.setupHours())
                                    : quantity(run, run.wholeUnits()) + packs(run)),
                    PdfParts.figure(part.changeover() ? "□" : "__________"));
            cells.forEach(cell -> {
                cell.setBackgroundColor(part.changeover() ? SHADE : null);
                table.addCell(cell);
            });
        }
        return table;
    }

    /** Names the attributes whose change calls for a wash, such as the allergen. */
    private String changeover(FloorRun run) {
        String text = (run.cleaning() ? "Clean the line, and set up for " : "Change over to ") + label(run.product());
        if (!line.has(run.after()) || !line.has(run.product())) {
            return text;
        }
        Product before = line.product(run.after());
        Product after = line.product(run.product());
        return text
                + line.rulesBetween(before, after).stream()
                        .map(ChangeoverRule::attribute)
                        .distinct()
                        .map(name -> ". Wash for " + name + ": " + value(before, name) + " to " + value(after, name))
                        .collect(Collectors.joining());
    }

    private static String value(Product product, String attribute) {
        return product.attribute(attribute).isEmpty() ? "none" : product.attribute(attribute);
    }

    private String label(String code) {
        return line.has(code) ? line.label(code) : code;
    }

    private String quantity(FloorRun run, long units) {
        return (number((double) units) + " "
                        + (line.has(run.product())
                                ? line.product(run.product()).details().unit()
                                : ""))
                .strip();
    }

    private String packs(FloorRun run) {
        Long packs = run.packs();
        return packs == null ? "" : " (" + number((double) packs) + (packs == 1 ? " pack)" : " packs)");
    }

    /** The font has no narrow space, which French sets between thousands. */
    private String number(double value) {
        return whole.format(value).replace('\u202f', '\u00a0');
    }

    private static String duration(double hours) {
        long minutes = Math.round(hours * 60);
        return String.format(Locale.ROOT, "%d:%02d h", minutes / 60, minutes % 60);
    }

    /** Pages get separated, so each says whose list it is and whether it may be run. */
    private final class Frame extends PdfPageEventHelper {
        @Override
        public void onEndPage(PdfWriter writer, Document document) {
            RunListSummary source = list.list();
            Optional<RunListSummary.Step> release =
                    source == null ? Optional.empty() : source.step(RunListState.RELEASED);
            boolean runnable = source == null || release.isPresent();
            PdfPCell state = PdfParts.text(
                    release.map(step -> "Released by " + step.actor() + " on " + moment.format(step.at()))
                            .orElse(runnable ? "The approved plan's own lots" : "NOT RELEASED. Do not run."),
                    11,
                    Font.BOLD,
                    runnable ? Color.BLACK : RED);
            state.setHorizontalAlignment(Element.ALIGN_RIGHT);
            PdfPTable header = PdfParts.table(1.2f, 1);
            header.addCell(PdfParts.text(
                    Wording.shortened(list.plan().lineName(), LONGEST_LINE_NAME) + " · " + list.title(),
                    14,
                    Font.BOLD,
                    Color.BLACK));
            header.addCell(state);
            header.setTotalWidth(document.right() - document.left());
            header.writeSelectedRows(
                    0, -1, document.left(), document.getPageSize().getHeight() - 24, writer.getDirectContent());
            ColumnText.showTextAligned(
                    writer.getDirectContent(),
                    Element.ALIGN_LEFT,
                    PdfFonts.phrase(
                            "Printed on " + moment.format(now) + " · times in "
                                    + list.zone().getId() + " · page " + writer.getPageNumber(),
                            7.5f,
                            Font.NORMAL,
                            PdfParts.MUTED),
                    document.left(),
                    document.bottom() - 16,
                    0);
        }
    }
}
