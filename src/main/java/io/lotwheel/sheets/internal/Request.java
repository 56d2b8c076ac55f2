package io.lotwheel.sheets.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.Reading;
import io.lotwheel.sheets.SheetFile;
import io.lotwheel.sheets.internal.grid.Grid;
import io.lotwheel.sheets.internal.grid.GridFinder;
import io.lotwheel.sheets.internal.report.Dialogue;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What one reading works with.
 *
 * @param names the products and families that rows may name; none when the products themselves are read
 */
public record Request(
        Schema schema, SheetFile file, ReadOptions options, WorkingTime time, Names names, Findings findings) {

    public static Request of(Schema schema, SheetFile file, ReadOptions options, WorkingTime time, Names names) {
        return new Request(schema, file, options, time, names, new Findings());
    }

    /** Finds the table and has it read. Only a file beyond the limits is refused by an exception. */
    public <T> Reading<T> read(Function<Grid, Optional<T>> reader) {
        var finder = new GridFinder(new SchemaFit(this), dialogue());
        T value = null;
        try {
            Optional<Grid> grid = finder.find(file.bytes()).map(names::respelled);
            grid.map(Layout::of).ifPresent(findings::found);
            value = grid.flatMap(reader).orElse(null);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.BAD_INPUT) {
                throw refusal;
            }
            findings.error(String.valueOf(refusal.getMessage()));
        }
        if (findings.layout().equals(Layout.UNKNOWN)) {
            findings.found(new Layout(finder.sheets(), finder.sheet(), 0, List.of()));
        }
        return findings.reading(file, value);
    }

    public Dialogue dialogue() {
        return new OptionDialogue(options, findings);
    }

    /** The first value of an option that has a meaning here: the latest that is given, or else a remembered one. */
    <T> Optional<T> answer(ReadOption option, Function<String, Optional<T>> meaning) {
        List<String> given = options.all(option);
        for (int i = given.size() - 1; i >= 0; i--) {
            Optional<T> meant = meaning.apply(given.get(i));
            if (meant.isPresent()) {
                return meant;
            }
        }
        for (String value : options.remembered().values(option)) {
            Optional<T> meant = meaning.apply(value);
            if (meant.isPresent()) {
                findings.note("As in the last import: " + option.parameter() + "=" + value + ".");
                return meant;
            }
        }
        return Optional.empty();
    }

    /** The line's spelling of a code, or empty. One that is only alike is asked, unless the user has said to match such codes. */
    public Optional<String> matched(String code, Row row) {
        if (names.contains(code)) {
            return Optional.of(code);
        }
        Optional<String> alike = names.onlyAlike(code);
        if (alike.isPresent()
                && assumes(
                        Assumption.CODES_MATCH,
                        "match all such codes",
                        () -> "The line has no " + Phrases.quoted(code) + " (row " + row.number() + "). Is it "
                                + Phrases.quoted(alike.get())
                                + "? Spreadsheets drop leading zeros, and people change letter case.")) {
            findings.note("Codes are matched whatever their leading zeros and letter case.");
        }
        return alike;
    }

    /** Which of these, that exclude each other, the user has chosen. */
    public Optional<Assumption> chosen(Assumption... choices) {
        return answer(
                ReadOption.ASSUME,
                id -> Stream.of(choices)
                        .filter(choice -> choice.id().equals(id))
                        .findFirst());
    }

    /** Whether the user has said so; if not, it is asked, beside any other choices. */
    public boolean assumes(Assumption assumption, String label, Supplier<String> question, Question.Choice... others) {
        boolean said = chosen(assumption).isPresent();
        if (!said) {
            findings.askOnce(
                    assumption.id(),
                    () -> new Question(
                            question.get(),
                            Stream.concat(Stream.of(assumption.choice(label)), Stream.of(others))
                                    .toList()));
        }
        return said;
    }
}
