package io.lotwheel.sheets;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a file.
 *
 * @param value null while there is an error or an open question: nothing is ever read in part
 * @param warnings what was read, but deserves a look
 * @param notes how the file was read: conversions, skipped rows, the decimal mark
 */
public record Reading<T>(
        String filename,
        @Nullable T value,
        Layout layout,
        List<Problem> errors,
        List<Question> questions,
        List<Problem> warnings,
        List<String> notes) {

    private static final int MOST_REPLACEMENTS = 4;

    public T orRefuse() {
        if (value == null) {
            throw new SheetRefusal(this);
        }
        return value;
    }

    public <R> Reading<R> map(Function<T, R> conversion) {
        return with(value == null ? null : conversion.apply(value), List.of());
    }

    /** The same reading with something made from its value, and with more warnings. */
    public <R> Reading<R> with(@Nullable R other, List<Problem> moreWarnings) {
        List<Problem> all =
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList();
        return new Reading<>(filename, other, layout, errors, questions, all, notes);
    }

    /** For each column that has errors, the choices that ignore it or read another in its place. */
    public List<Question> remedies() {
        Set<String> faulty =
                errors.stream().map(Problem::column).filter(Objects::nonNull).collect(Collectors.toSet());
        return layout.columns().stream()
                .filter(column -> column.field() != null && faulty.contains(column.letter()))
                .map(this::remedy)
                .toList();
    }

    private Question remedy(Column faulty) {
        Field field = faulty.mappedField();
        Stream<Question.Choice> others = layout.columns().stream()
                .filter(column -> column.field() == null
                        && !column.samples().isEmpty()
                        && !field.repeats()
                        && (!field.isFigure() || column.holdsFigures()))
                .limit(MOST_REPLACEMENTS)
                .map(column -> column.as(new Mapping(field, null), "read " + column.title() + " in its place"));
        return new Question(
                "The " + field.label() + " is read from " + faulty.title() + ". Is that the wrong column?",
                Stream.concat(Stream.of(faulty.as(Mapping.IGNORE, "ignore this column")), others)
                        .toList());
    }

    /** Every error and question as text, with each choice spelled as the caller's users would give it. */
    public String describeRefusal(Function<Question.Choice, String> spelling) {
        var text = new StringBuilder("Nothing was read from " + filename + ".");
        errors.forEach(error -> text.append('\n').append(error.describe()));
        for (Question question :
                Stream.concat(questions.stream(), remedies().stream()).toList()) {
            text.append('\n').append(question.text());
            question.choices()
                    .forEach(choice -> text.append("\n  " + spelling.apply(choice) + "  (" + choice.label() + ")"));
        }
        return text.toString();
    }
}
