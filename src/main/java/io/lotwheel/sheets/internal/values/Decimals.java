package io.lotwheel.sheets.internal.values;

import io.lotwheel.engine.model.Figures;
import io.lotwheel.sheets.internal.report.Dialogue;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.report.Place;
import io.lotwheel.sheets.source.Cell;
import io.lotwheel.sheets.source.Delimiter;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides from the whole table whether numbers have a decimal point or a decimal comma. 13,75, 0.125 and 1.234,5 can be
 * written only one way, and are evidence. 1,234 and 1.234 can be either, and are read only on such evidence.
 */
public final class Decimals {
    private static final String MARKS = ".,．，";

    private record Sighting(Row row, Place column) {
        String describe() {
            return Phrases.quoted(row.cell(column.index()).text()) + " in row " + row.number() + ", " + column.title();
        }
    }

    private final Map<DecimalMark, List<Sighting>> evidence = new EnumMap<>(DecimalMark.class);
    private final Dialogue dialogue;
    private @Nullable DecimalMark mark;
    private String reason = "";

    /**
     * Weighs the evidence.
     *
     * @param figures the columns that are read as numbers
     * @param others the columns that are not read
     * @param canonical whether the figures stand under Lotwheel's own headers
     */
    public Decimals(
            List<Row> rows,
            List<Place> figures,
            List<Place> others,
            @Nullable Delimiter delimiter,
            boolean canonical,
            Dialogue dialogue) {
        this.dialogue = dialogue;
        Optional<String> stated = dialogue.answer(Dialogue.Topic.DECIMAL);
        if (stated.isPresent()) {
            mark = DecimalMark.valueOf(stated.get().toUpperCase(Locale.ROOT));
            reason = "the option decimal says";
            return;
        }
        gather(rows, figures);
        if (!evidence.isEmpty()) {
            follow(
                    seen(DecimalMark.COMMA).size() > seen(DecimalMark.POINT).size()
                            ? DecimalMark.COMMA
                            : DecimalMark.POINT);
            return;
        }
        // A column that is not read may hold anything, so it counts only where it agrees with the delimiter's custom.
        gather(rows, others);
        DecimalMark customary = delimiter == Delimiter.COMMA ? DecimalMark.POINT : DecimalMark.COMMA;
        if ((delimiter == Delimiter.COMMA || delimiter == Delimiter.SEMICOLON)
                && evidence.keySet().equals(Set.of(customary))) {
            follow(customary);
        } else if (canonical
                && delimiter == Delimiter.COMMA
                && figures.stream()
                        .allMatch(column -> rows.stream()
                                .noneMatch(row -> column.in(row).text().contains(",")))) {
            mark = DecimalMark.POINT;
        }
    }

    private void follow(DecimalMark shown) {
        mark = shown;
        reason = seen(shown).get(0).describe() + " shows";
        if (shown == DecimalMark.COMMA) {
            dialogue.note("Numbers have a decimal comma, as " + reason + ".");
        }
    }

    private void gather(List<Row> rows, List<Place> columns) {
        for (Row row : rows) {
            for (Place column : columns) {
                Cell cell = row.cell(column.index());
                if (cell.isText() && cell.text().chars().anyMatch(c -> MARKS.indexOf(c) >= 0)) {
                    Written.parse(cell.text()).ifPresent(written -> weigh(written, new Sighting(row, column)));
                }
            }
        }
    }

    private void weigh(Written written, Sighting sighting) {
        boolean point = !Double.isNaN(written.value(DecimalMark.POINT));
        if (point == Double.isNaN(written.value(DecimalMark.COMMA))) {
            evidence.computeIfAbsent(point ? DecimalMark.POINT : DecimalMark.COMMA, any -> new ArrayList<>())
                    .add(sighting);
        }
    }

    private List<Sighting> seen(DecimalMark shown) {
        return evidence.getOrDefault(shown, List.of());
    }

    /** The value, or NaN where it is open or does not fit. Reports nothing. */
    public double peek(Written written) {
        if (mark != null) {
            return written.value(mark);
        }
        double value = written.value(DecimalMark.POINT);
        return value == written.value(DecimalMark.COMMA) ? value : Double.NaN;
    }

    /** The value, or NaN after reporting why there is none. */
    public double read(Written written, Row row, Place column) {
        double value = peek(written);
        if (!Double.isNaN(value)) {
            return value;
        }
        double withPoint = written.value(DecimalMark.POINT);
        double withComma = written.value(DecimalMark.COMMA);
        String text = Phrases.quoted(row.cell(column.index()).text());
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            dialogue.error(row, column, text + " is not a number.");
        } else if (mark != null) {
            dialogue.error(
                    row,
                    column,
                    text + " does not fit the decimal " + mark.id() + " that " + reason
                            + ". Write all numbers in one way.");
        } else {
            dialogue.ask(
                    "decimal",
                    "Is " + new Sighting(row, column).describe()
                            + " written with a decimal point or a decimal comma? No number in the file shows which.",
                    List.of(choice(DecimalMark.POINT, withPoint), choice(DecimalMark.COMMA, withComma)));
        }
        return Double.NaN;
    }

    private static Dialogue.Answer choice(DecimalMark mark, double value) {
        String meaning = Math.abs(value) >= 1000
                ? "it is " + Figures.plain(value)
                : "it is less than " + (long) Math.floor(value + 1);
        return new Dialogue.Answer(Dialogue.Topic.DECIMAL, mark.id(), "decimal " + mark.id() + ": " + meaning);
    }
}
