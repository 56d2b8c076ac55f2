package io.lotwheel.sheets.internal;

import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Asks which column gives each required field that has none. */
final class MissingFields {

    private static final int MOST_CHOICES = 40;
    private static final List<String> USUAL_HOURLY_COSTS = List.of("100", "250", "500", "1000");

    private final List<Column> free;
    private final Request request;
    private final Schema schema;
    private final Findings findings;

    MissingFields(List<Column> free, Request request) {
        this.free = free;
        this.request = request;
        schema = request.schema();
        findings = request.findings();
    }

    void ask(List<Field> present) {
        for (Field field : schema.missingFrom(present)) {
            Optional<String> hourly = request.options().get(ReadOption.HOURLY_COST);
            if (field == Field.SETUP_COST && hourly.isPresent()) {
                findings.note("The file has no setup costs, so a setup costs the line's " + hourly.get()
                        + " for each hour that it takes.");
            } else if (request.options().zero(field)) {
                findings.note("Every " + field.label() + " is zero.");
            } else {
                askFor(field);
            }
        }
    }

    private void askFor(Field field) {
        List<Column> candidates = free.stream()
                .filter(column -> !column.samples().isEmpty())
                .filter(column -> !field.isFigure()
                        || column.samples().stream()
                                .anyMatch(sample -> sample.chars().anyMatch(Character::isDigit)))
                .sorted(Comparator.comparing(
                        column -> !Header.resembled(column.header(), schema).contains(field)))
                .toList();
        List<Question.Choice> choices = new ArrayList<>(choices(candidates, field));
        if (field == Field.HOLDING_COST) {
            candidates.stream()
                    .limit(MOST_CHOICES)
                    .forEach(column -> choices.add(column.as(
                            new Mapping(Field.UNIT_COST, null),
                            column.title() + " is the unit cost, to which a yearly rate applies")));
        }
        if (field == Field.SETUP_COST) {
            USUAL_HOURLY_COSTS.forEach(cost -> choices.add(
                    new Question.Choice(ReadOption.HOURLY_COST, cost, "the line costs " + cost + " an hour")));
        }
        schema.zeroOffer(field)
                .ifPresent(offer -> choices.add(new Question.Choice(ReadOption.ZERO, field.id(), offer)));
        String missing = "No column is recognised as the " + field.label() + " (" + field.canonicalHeader() + ").";
        if (choices.isEmpty()) {
            findings.error(missing + " Add one.");
        } else {
            findings.ask(new Question(
                    missing
                            + (field == Field.SETUP_COST
                                    ? " What does an hour of the line cost, with its crew? Any amount can be given. Each setup then costs that for every hour that it takes."
                                    : " Which one gives it?"),
                    choices));
        }
    }

    static List<Question.Choice> choices(List<Column> candidates, Field field) {
        return candidates.stream()
                .limit(MOST_CHOICES)
                .map(column -> column.as(new Mapping(field, null), column.title()))
                .toList();
    }
}
