package io.lotwheel.ui.demand.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.router.Route;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.demand.internal.DemandImports;
import io.lotwheel.demand.internal.DemandJournal;
import io.lotwheel.demand.internal.DemandPreview;
import io.lotwheel.demand.table.internal.DatedFile;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Role;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.ui.kit.Background;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.Urls;
import io.lotwheel.ui.shell.LinePage;
import io.lotwheel.ui.shell.MainLayout;
import io.lotwheel.ui.shell.OpenTo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Reads sales, a forecast, orders or production from a file, shows what was understood, and stores it. */
@Route(value = "lines/:lineId/demand/import", layout = MainLayout.class)
@OpenTo({Role.SCHEDULER, Role.OPERATOR})
@StyleSheet("context://styles/imports.css")
public class DemandImportView extends LinePage {
    private final DemandImports imports;
    private final Revisions revisions;
    private final Background background;
    private final Div findings = Parts.stack();
    private final Div outcome = Parts.stack();
    private final ProblemBox problem = new ProblemBox();
    private final List<Question.Choice> answers = new ArrayList<>();
    private @Nullable DatedSource source;

    DemandImportView(DemandImports imports, Revisions revisions, Background background) {
        this.imports = imports;
        this.revisions = revisions;
        this.background = background;
    }

    private Subject subject() {
        return query("table").map(Subject::of).orElse(Subject.HISTORY);
    }

    @Override
    protected String tab() {
        return DemandUrls.overview(lineId());
    }

    @Override
    protected void show(Actor actor) {
        DemandJournal.requireImporter(actor, lineId(), subject());
        heading("Import the " + subject().label(), guidance());
        source = new DatedSource(() -> {
            answers.clear();
            read();
        });
        add(new Card("", source, problem, findings), outcome);
        read();
    }

    private String guidance() {
        return switch (subject()) {
            case HISTORY ->
                "Rows of date, product and quantity, such as an ERP's ledger, or a sheet with a column for each week, month or product. Days that were imported before are replaced.";
            case FORECAST ->
                "By day, week or month, or one figure for each product, such as its demand a month. It replaces the earlier forecast for its products and days.";
            case ORDERS -> "Rows of due date, product and open quantity. They replace all of the line's open orders.";
            case PRODUCTION -> "Rows of date, product and quantity made. Days that were imported before are replaced.";
        };
    }

    private ReadOptions options() {
        ReadOptions options = ReadOptions.NONE;
        for (Question.Choice answer : answers) {
            options = options.with(answer);
        }
        return options;
    }

    private void read() {
        findings.removeAll();
        outcome.removeAll();
        problem.removeAll();
        Optional.ofNullable(source).flatMap(DatedSource::file).ifPresent(this::read);
    }

    /** The bar owns the reading: once it is taken away, the reading stops and its result is dropped. */
    private void read(DatedFile file) {
        ProgressBar bar = Parts.progress("Reading " + file.name());
        var dropped = new AtomicBoolean();
        bar.addDetachListener(detach -> dropped.set(true));
        findings.add(Parts.muted("Reading " + file.name()), bar);
        DoubleConsumer shown = background.reporter(bar);
        Actor actor = actor();
        long lineId = lineId();
        Subject subject = subject();
        ReadOptions options = options();
        background.run(
                bar,
                () -> imports.preview(actor, lineId, subject, file, options, share -> {
                    if (dropped.get()) {
                        throw new CancellationException();
                    }
                    shown.accept(share);
                }),
                this::present,
                failure -> {
                    findings.removeAll();
                    problem.show(failure);
                    offerUndo();
                });
    }

    private void answer(Question.Choice choice) {
        problem.attempt(() -> {
            var unused = ReadOptions.NONE.with(choice);
            answers.add(choice);
            read();
        });
    }

    private void present(Reading<DemandPreview> reading) {
        findings.removeAll();
        for (Question question : reading.questions()) {
            Notice notice = new Notice(
                    Tone.INFO,
                    question.text(),
                    question.choices().stream()
                            .map(choice -> Parts.button(choice.label(), () -> answer(choice)))
                            .toArray(Component[]::new));
            notice.addClassName("sheet-question");
            findings.add(notice);
        }
        showErrors(reading.errors());
        reading.warnings().forEach(warning -> findings.add(new Notice(Tone.WARNING, warning.describe())));
        findings.add(
                Parts.onlyIf(!reading.notes().isEmpty(), Parts.box("sheet-notes", Parts.bullets(reading.notes()))));
        offerUndo();
        Details settings = new Details(
                "Columns and reading options", new DatedSettings(reading.layout(), options(), this::answer));
        settings.setOpened(reading.value() == null);
        findings.add(settings);
        DemandPreview preview = reading.value();
        if (preview != null) {
            outcome.add(new DatedPreviewCard(
                    preview,
                    revisions.current(actor(), lineId()).line(),
                    () -> problem.attempt(() -> confirm(preview))));
        }
    }

    private void showErrors(List<Problem> errors) {
        if (errors.size() == 1) {
            findings.add(new Notice(Tone.BAD, errors.get(0).describe()));
        } else if (!errors.isEmpty()) {
            Table<Problem> table = Table.of(errors.stream().distinct().toList());
            table.text("Where", Problem::place).setFlexGrow(0);
            table.prose("What", Problem::message);
            findings.add(
                    new Notice(Tone.BAD, "The file has errors. Nothing is taken from it until they are mended."),
                    table);
        }
    }

    private void offerUndo() {
        if (!answers.isEmpty()) {
            findings.add(Parts.row(
                    Parts.muted("Your last answer: "
                            + answers.get(answers.size() - 1).label()),
                    Parts.quiet("Undo", () -> {
                        answers.remove(answers.size() - 1);
                        read();
                    })));
        }
    }

    private void confirm(DemandPreview preview) {
        Parts.toast(imports.confirm(actor(), preview, null)
                .map(entry -> "Imported the " + entry.table().label() + " of "
                        + Formats.count(entry.products(), "product") + ".")
                .orElse("The line had all of these figures already."));
        Urls.go(tab());
    }
}
