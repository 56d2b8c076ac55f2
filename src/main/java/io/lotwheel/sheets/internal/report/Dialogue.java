package io.lotwheel.sheets.internal.report;

import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the reader says about a file, and what the user has answered. */
public interface Dialogue {

    /** What can be asked about any table. Each is named as the option that settles it. */
    enum Topic {
        SHEET,
        ENCODING,
        DELIMITER,
        DECIMAL,
        DATES,
        HEADER_ROW,
        SKIP_ROWS,
        KEEP_ROWS
    }

    record Answer(Topic topic, String value, String label) {}

    List<String> answers(Topic topic);

    default Optional<String> answer(Topic topic) {
        return answers(topic).stream().findFirst();
    }

    void note(String note);

    void warn(@Nullable Row row, @Nullable Place column, String message);

    void error(Row row, @Nullable Place column, String message);

    /** Of several questions with one subject, the first is asked. */
    void ask(String subject, String text, List<Answer> choices);
}
