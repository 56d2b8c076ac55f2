package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Assumption;
import io.lotwheel.sheets.internal.Internal;
import io.lotwheel.sheets.internal.values.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answers that hold for a line's next file too. It is stored as JSON. Answers about one file's bytes or rows, such
 * as its decimal mark, are left out: for another file they would be a guess.
 *
 * @param columns by header in lower case, each a {@link Mapping#id()}
 * @param answers further options, the latest first, each as in "only=Line=L1"
 * @param currency that of the last file, if it named one
 */
public record Remembered(
        Map<String, String> columns,
        @Nullable String holdingRate,
        @Nullable List<String> answers,
        @Nullable String currency) {

    private static final int MOST_ANSWERS = 50;

    public static final Remembered NOTHING = new Remembered(Map.of(), null);

    public Remembered {
        columns = Map.copyOf(columns);
    }

    public Remembered(Map<String, String> columns, @Nullable String holdingRate) {
        this(columns, holdingRate, null, null);
    }

    /** This, with what the user said about a file that was then imported. */
    public Remembered updatedBy(ReadOptions options, Layout layout) {
        Map<String, String> all = new HashMap<>(columns);
        for (Column column : layout.columns()) {
            if (column.stated() && column.key().equals(column.header())) {
                all.put(Words.normalised(column.header()), column.mapping().id());
            } else if (column.field() == null) {
                all.remove(Words.normalised(column.header()));
            }
        }
        List<String> lasting = new ArrayList<>(Objects.requireNonNullElse(answers, List.of()));
        for (ReadOption option :
                List.of(ReadOption.ASSUME, ReadOption.FACTOR, ReadOption.ONLY, ReadOption.SHIFT_HOURS)) {
            options.all(option).stream()
                    .filter(value -> lasts(option, value, layout))
                    .forEach(value -> lasting.add(0, option.parameter() + "=" + value));
        }
        return new Remembered(
                all,
                options.get(ReadOption.HOLDING_RATE).orElse(holdingRate),
                lasting.isEmpty()
                        ? null
                        : lasting.stream().distinct().limit(MOST_ANSWERS).toList(),
                layout.currency());
    }

    /** A choice of rows lasts where it is that of a line or a site, and a factor where it names both of its units. */
    private static boolean lasts(ReadOption option, String value, Layout layout) {
        return switch (option) {
            case ASSUME -> Assumption.of(value).lasting();
            case FACTOR -> value.matches(".*=.*\\d \\D.*");
            case ONLY ->
                layout.columns().stream()
                        .anyMatch(column -> (column.field() == Field.LINE || column.field() == Field.SITE)
                                && !value.startsWith("#")
                                && column.isCalled(value.substring(0, value.indexOf('='))));
            default -> true;
        };
    }

    @Internal
    public List<String> values(ReadOption option) {
        String start = option.parameter() + "=";
        return answers == null
                ? List.of()
                : answers.stream()
                        .filter(answer -> answer.startsWith(start))
                        .map(answer -> answer.substring(start.length()))
                        .toList();
    }

    @Internal
    public Optional<Mapping> of(String header) {
        return Optional.ofNullable(columns.get(Words.normalised(header))).map(Mapping::parse);
    }
}
