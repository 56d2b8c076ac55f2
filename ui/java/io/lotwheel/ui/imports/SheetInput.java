package io.lotwheel.ui.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.internal.Assumption;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
            faultyColumns(reading).forEach(column -> findings.add(remedy(column)));
        }
        if (reading.warnings().size() > MOST_WARNINGS_AS_NOTICES) {
            findings.add(
                    new Notice(Tone.WARNING, Formats.count(reading.warnings().size(), "warning") + ":"),
                    table(reading.warnings()));
        } else {
            reading.warnings().forEach(warning -> findings.add(warning(warning, reading.layout())));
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

    private static Stream<Column> faultyColumns(Reading<?> reading) {
        return reading.layout().columns().stream()
                .filter(column -> column.field() != null
                        && reading.errors().stream()
                                .anyMatch(error -> column.letter().equals(error.column())))
                .limit(MOST_WARNINGS_AS_NOTICES);
    }

    private Component remedy(Column column) {
        String name = "column " + column.letter();
        return new Notice(
                Tone.INFO,
                "Is " + name + (column.header().isEmpty() ? "" : " (" + column.header() + ")") + " not the "
                        + Objects.requireNonNull(column.field()).label() + "?",
                Parts.button("Ignore " + name, () -> answer(column.as(Mapping.IGNORE, "ignore " + name))),
                remap(column));
    }

    private Component remap(Column column) {
        Select<Question.Choice> select = MappingForm.select(
                "Read column " + column.letter() + " as",
                MappingForm.meanings(kind, column),
                Optional.empty(),
                this::answer);
        select.setPlaceholder("Read it as…");
        return select;
    }

    /** One about a whole column, or one that points to an answer, can be acted on where it stands. */
    private Component warning(Problem warning, Layout layout) {
        Stream<Component> remap = layout.columns().stream()
                .filter(column -> warning.row() == null
                        && column.field() == null
                        && column.letter().equals(warning.column()))
                .map(this::remap);
        Question.Choice zero = Assumption.NEGATIVE_IS_ZERO.choice("Read negative stock as zero");
        Stream<Component> answer = warning.message().contains("assume=" + zero.value())
                ? Stream.of(Parts.button(zero.label(), () -> answer(zero)))
                : Stream.empty();
        return new Notice(
                Tone.WARNING, warning.describe(), Stream.concat(remap, answer).toArray(Component[]::new));
    }

    /** The factor that the question offers is 1, as in "pallets=1 cases". Any other is typed. */
    private Component factor(Question.Choice same) {
        String[] units = same.value().split("=1 ", 2);
        TextField count = new TextField();
        count.setAriaLabel("Factor");
        count.setPlaceholder("How many " + units[1] + " make one?");
        count.setWidth("16rem");
        count.addValueChangeListener(change -> {
            String number = change.getValue().strip().replace(',', '.');
            answer(new Question.Choice(
                    ReadOption.FACTOR,
                    units[0] + "=" + number + " " + units[1],
                    "one of " + units[0] + " is " + number + " " + units[1]));
        });
        return count;
    }

    private void undo() {
        answers.remove(answers.size() - 1);
        read();
    }

    private Component question(Question question) {
        Component[] choices = question.choices().size() <= MOST_CHOICES_AS_BUTTONS
                ? question.choices().stream()
                        .filter(choice -> choice.option() != ReadOption.HOURLY_COST)
                        .map(choice -> Parts.button(choice.label(), () -> answer(choice)))
                        .toArray(Component[]::new)
                : new Component[] {MappingForm.select("Answer", question.choices(), Optional.empty(), this::answer)};
        Notice notice = new Notice(
                Tone.INFO,
                question.text(),
                Stream.concat(ownAmount(question), Stream.of(choices)).toArray(Component[]::new));
        question.choices().stream()
                .filter(choice ->
                        choice.option() == ReadOption.FACTOR && choice.value().contains("=1 "))
                .forEach(choice -> notice.add(factor(choice)));
        notice.addClassName("sheet-question");
        return notice;
    }

    /** No list of choices holds a plant's own hourly cost. */
    private Stream<Component> ownAmount(Question question) {
        if (question.choices().stream().noneMatch(choice -> choice.option() == ReadOption.HOURLY_COST)) {
            return Stream.empty();
        }
        DecimalField amount = new DecimalField("", "an hour");
        amount.setAriaLabel("Hourly cost");
        return Stream.of(
                amount,
                Parts.primary(
                        "Use this hourly cost",
                        () -> problem.attempt(() -> {
                            String cost = Figures.fixed(amount.required()).replace(".00", "");
                            answer(new Question.Choice(
                                    ReadOption.HOURLY_COST, cost, "the line costs " + cost + " an hour"));
                        })));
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
