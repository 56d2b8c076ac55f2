package io.lotwheel.sheets;

import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers all that is wrong, open or worth saying about one file. Saying a thing twice counts once. */
final class Findings {
    private static final int MOST_PROBLEMS = 1000;

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private int unlistedErrors;
    private Layout layout = Layout.UNKNOWN;

    void error(String message) {
        error(Problem.of(message));
    }

    void error(Row row, @Nullable Column column, String message) {
        error(at(row, column, message));
    }

    private void error(Problem problem) {
        if (errors.size() < MOST_PROBLEMS) {
            errors.add(problem);
        } else {
            unlistedErrors++;
        }
    }

    void warn(String message) {
        warn(null, null, message);
    }

    void warn(@Nullable Row row, @Nullable Column column, String message) {
        if (warnings.size() < MOST_PROBLEMS) {
            warnings.add(at(row, column, message));
        }
    }

    private static Problem at(@Nullable Row row, @Nullable Column column, String message) {
        return new Problem(
                row == null ? null : row.number(),
                column == null ? null : column.letter(),
                column == null ? null : column.header(),
                message);
    }

    void ask(Question question) {
        askOnce(question.text(), () -> question);
    }

    /** For a question that many cells raise: the first one words it. */
    void askOnce(String topic, Supplier<Question> question) {
        questions.computeIfAbsent(topic, any -> question.get());
    }

    void note(String note) {
        notes.add(note);
    }

    void found(Layout found) {
        layout = found;
    }

    boolean clean() {
        return errors.isEmpty() && questions.isEmpty();
    }

    <T> Reading<T> reading(SheetFile file, @Nullable T value) {
        List<Problem> listed = new ArrayList<>(errors);
        listed.sort(Comparator.comparing(Problem::row, Comparator.nullsFirst(Comparator.naturalOrder())));
        if (unlistedErrors > 0) {
            listed.add(Problem.of("There are " + unlistedErrors + " more errors."));
        }
        return new Reading<>(
                file.name(),
                clean() ? value : null,
                layout,
                listed,
                List.copyOf(questions.values()),
                List.copyOf(warnings),
                List.copyOf(notes));
    }
}
