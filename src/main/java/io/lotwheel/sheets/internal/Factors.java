package io.lotwheel.sheets.internal;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many of one measure or currency make another, where only the user can say. */
public final class Factors {

    public static final Pattern FORM = Pattern.compile("(?s)(.+?) ?= ?(\\d{1,9}(?:\\.\\d{1,12})?)(?: (.+))?");

    private final Request request;
    private final Map<List<String>, Optional<Double>> known = new HashMap<>();

    Factors(Request request) {
        this.request = request;
    }

    /** What the option says, whose words {@code name} gives their standard spelling. */
    public Optional<Double> stated(String from, String to, UnaryOperator<String> name) {
        return known.computeIfAbsent(List.of(from, to), any -> {
            Optional<Double> factor = request.answer(ReadOption.FACTOR, value -> meaning(value, from, to, name));
            factor.ifPresent(count ->
                    request.findings().note("One of " + from + " is read as " + Figures.plain(count) + " " + to + "."));
            return factor;
        });
    }

    private static Optional<Double> meaning(String value, String from, String to, UnaryOperator<String> name) {
        Matcher factor = FORM.matcher(value);
        if (!factor.matches()) {
            return Optional.empty();
        }
        String one = name.apply(factor.group(1));
        String other = factor.group(3) == null ? to : name.apply(factor.group(3));
        double count = Double.parseDouble(factor.group(2));
        if (one.equals(from) && other.equals(to)) {
            return Optional.of(count);
        }
        return one.equals(to) && other.equals(from) ? Optional.of(1 / count) : Optional.empty();
    }

    /** NaN after asking. To map a column as its header already does is to say that both mean the same. */
    public double ask(Column column, String from, String to, String others) {
        boolean confirmed = column.stated()
                && column.unit() != null
                && Header.parse(column.header(), request.schema())
                        .filter(header ->
                                header.field() == column.field() && header.unit(request.time()) == column.unit())
                        .isPresent();
        String conflict =
                "The figures of " + column.title() + " are in " + from + ", but " + others + " in " + to + ".";
        if (confirmed) {
            request.findings().warn(conflict + " They are read as they stand, since the column was mapped so.");
            return 1;
        }
        request.findings()
                .askOnce(
                        from + " in " + to,
                        () -> Question.of(
                                conflict + " Convert them in the file, or give a factor in the form " + from + "=12 "
                                        + to + ", unless both mean the same.",
                                new Question.Choice(
                                        ReadOption.FACTOR,
                                        from + "=1 " + to,
                                        "they mean the same: read the figures as they stand")));
        return Double.NaN;
    }
}
