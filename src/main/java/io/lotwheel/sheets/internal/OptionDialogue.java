package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Problem;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.internal.report.Dialogue;
import io.lotwheel.sheets.internal.report.Place;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets the lower layers, which know no option and no field, take answers from the options and add to the findings. */
record OptionDialogue(ReadOptions options, Findings findings) implements Dialogue {

    private static ReadOption option(Topic topic) {
        return ReadOption.valueOf(topic.name());
    }

    @Override
    public List<String> answers(Topic topic) {
        return options.all(option(topic));
    }

    @Override
    public void note(String note) {
        findings.note(note);
    }

    @Override
    public void warn(@Nullable Row row, @Nullable Place column, String message) {
        findings.warn(Problem.at(row, column, message));
    }

    @Override
    public void error(Row row, @Nullable Place column, String message) {
        findings.error(Problem.at(row, column, message));
    }

    @Override
    public void ask(String subject, String text, List<Answer> choices) {
        findings.askOnce(
                subject,
                () -> new Question(
                        text,
                        choices.stream()
                                .map(answer ->
                                        new Question.Choice(option(answer.topic()), answer.value(), answer.label()))
                                .toList()));
    }
}
