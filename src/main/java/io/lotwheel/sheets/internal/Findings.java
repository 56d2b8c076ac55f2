package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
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
public final class Findings {
    private static final int MOST_PROBLEMS = 1000;
    private static final int MOST_QUESTIONS = 50;

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private int unlistedErrors;
    private Layout layout = Layout.UNKNOWN;

    public void error(String message) {
        error(Problem.of(message));
    }

    public void error(@Nullable Row row, @Nullable Column column, String message) {
        error(at(row, column, message));
    }

    public void error(Problem problem) {
        if (errors.size() < MOST_PROBLEMS) {
            errors.add(problem);
        } else {
            unlistedErrors++;
        }
    }

    public void warn(String message) {
        warn(null, null, message);
    }

    public void warn(@Nullable Row row, @Nullable Column column, String message) {
        warn(at(row, column, message));
    }

    public void warn(Problem problem) {
        if (warnings.size() < MOST_PROBLEMS) {
            warnings.add(problem);
        }
    }

    private static Problem at(@Nullable Row row, @Nullable Column column, String message) {
        return Problem.at(row, column == null ? null : column.place(), message);
    }

    public void ask(Question question) {
        askOnce(question.text(), () -> question);
    }

    /** For a question that many cells raise: the first one words it. */
    public void askOnce(String topic, Supplier<Question> question) {
        if (questions.size() < MOST_QUESTIONS) {
            questions.computeIfAbsent(topic, any -> question.get());
        }
    }

    public void note(String note) {
        if (notes.size() < MOST_PROBLEMS) {
            notes.add(note);
        }
    }

    public void found(Layout found) {
        layout = found;
    }

    void foundCurrency(String name) {
        layout = layout.in(name);
    }

    public Layout layout() {
        return layout;
    }

    public boolean clean() {
        return errors.isEmpty() && questions.isEmpty();
    }

    public <T> Reading<T> reading(SheetFile file, @Nullable T value) {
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
