package io.lotwheel.ui.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a file or pasted cells, and shows errors, questions and the column mapping until it can be read. */
@StyleSheet("context://styles/imports.css")
public final class SheetInput<T> extends Div {
    private static final int MOST_WARNINGS_AS_NOTICES = 8;
    private static final int MOST_CHOICES_AS_BUTTONS = 16;

    private final SheetKind kind;
    private final BiFunction<SheetFile, ReadOptions, Reading<T>> reader;
    private final Consumer<Optional<T>> listener;
    private final SheetSource source = new SheetSource(this::take);
    private final ProblemBox problem = new ProblemBox();
    private final Div findings = Parts.stack();
    private final List<Question.Choice> answers = new ArrayList<>();
    private @Nullable SheetFile file;
    private boolean mappingOpen;

    /**
     * @param reader runs on the page's thread after every change, and must save nothing
     * @param listener gets what was read, or nothing while there is no file, an error or an open question
     */
    public SheetInput(
            SheetKind kind, BiFunction<SheetFile, ReadOptions, Reading<T>> reader, Consumer<Optional<T>> listener) {
        this.kind = kind;
        this.reader = reader;
        this.listener = listener;
        addClassName("stack");
        add(source, problem, findings);
    }

    private void take(Optional<SheetFile> chosen) {
        file = chosen.orElse(null);
        answers.clear();
        mappingOpen = false;
        read();
    }

    /** Reads the file again with the answers so far, as after a change of something that the reader depends on. */
    public void read() {
        findings.removeAll();
        listener.accept(Optional.empty());
        problem.attempt(() -> {
            if (file != null) {
                show(reader.apply(file, options(answers)));
            }
        });
    }

    private static ReadOptions options(List<Question.Choice> given) {
        ReadOptions options = ReadOptions.NONE;
        for (Question.Choice answer : given) {
            options = options.with(answer);
        }
        return options;
    }

    /** Answers about rows and columns do not carry over to another sheet, delimiter or header. */
    private void answer(Question.Choice choice) {
        problem.attempt(() -> {
            options(List.of(choice));
            if (Set.of(ReadOption.SHEET, ReadOption.DELIMITER, ReadOption.HEADER_ROW, ReadOption.ENCODING)
                    .contains(choice.option())) {
                answers.removeIf(earlier -> earlier.option() == ReadOption.COLUMN);
            }
            if (choice.option() == ReadOption.SHEET) {
                answers.clear();
            }
            answers.add(choice);
            read();
        });
    }

    private void show(Reading<T> reading) {
        reading.questions().forEach(question -> findings.add(question(question)));
        if (!reading.errors().isEmpty()) {
            findings.add(errors(reading.errors()));
        }
        if (reading.warnings().size() > MOST_WARNINGS_AS_NOTICES) {
            findings.add(
                    new Notice(Tone.WARNING, Formats.count(reading.warnings().size(), "warning") + ":"),
                    table(reading.warnings()));
        } else {
            reading.warnings().forEach(warning -> findings.add(new Notice(Tone.WARNING, warning.describe())));
        }
        if (!reading.notes().isEmpty()) {
            findings.add(Parts.box("sheet-notes", Parts.bullets(reading.notes())));
        }
        if (!answers.isEmpty()) {
            findings.add(Parts.row(
                    Parts.muted("Your last answer: "
                            + answers.get(answers.size() - 1).label()),
                    Parts.quiet("Undo", this::undo)));
        }
        findings.add(mapping(reading));
        listener.accept(Optional.ofNullable(reading.value()));
    }

    private void undo() {
        answers.remove(answers.size() - 1);
        read();
    }

    private Component question(Question question) {
        Component[] choices = question.choices().size() <= MOST_CHOICES_AS_BUTTONS
                ? question.choices().stream()
                        .map(choice -> Parts.button(choice.label(), () -> answer(choice)))
                        .toArray(Component[]::new)
                : new Component[] {MappingForm.select("Answer", question.choices(), Optional.empty(), this::answer)};
        Notice notice = new Notice(Tone.INFO, question.text(), choices);
        notice.addClassName("sheet-question");
        return notice;
    }

    private static Component errors(List<Problem> errors) {
        if (errors.size() == 1) {
            return new Notice(Tone.BAD, errors.get(0).describe());
        }
        String headline = "The file has " + Formats.count(errors.size(), "error")
                + ". Nothing is taken from it until they are mended.";
        return Parts.stack(new Notice(Tone.BAD, headline), table(errors));
    }

    private static Component table(List<Problem> problems) {
        Table<Problem> table = Table.of(problems);
        table.text("Where", Problem::place).setFlexGrow(0).setSortable(false);
        table.prose("What", Problem::message);
        return table;
    }

    private Component mapping(Reading<T> reading) {
        Details details = new Details(
                "Columns, units and reading options",
                new MappingForm(kind, reading.layout(), options(answers), this::answer));
        details.setOpened(mappingOpen || !reading.questions().isEmpty());
        details.addOpenedChangeListener(event -> mappingOpen = event.isOpened());
        details.addClassName("sheet-mapping");
        return details;
    }
}
