package io.lotwheel.demand.table.internal;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Row;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/** Decides which rows count, by their type, their status and the option "only", and says afterwards what it left out. */
final class RowFilter {
    private static final String ALL = "*";
    private static final int MOST_VALUES = 1000;
    private static final int MOST_CHOICES = 12;
    private static final Set<String> CANCELLED =
            Set.of("cancelled", "canceled", "rejected", "deleted", "void", "draft", "storniert", "annule", "cancelado");
    private static final Set<String> CLOSED = Set.of(
            "closed",
            "complete",
            "completed",
            "delivered",
            "shipped",
            "invoiced",
            "fulfilled",
            "erledigt",
            "geliefert");

    private final TableShape shape;
    private final Subject subject;
    private final Map<Integer, Set<String>> only = new HashMap<>();
    private final Map<String, Movement> types = new LinkedHashMap<>();
    private final Map<String, Boolean> statuses = new LinkedHashMap<>();
    private final Set<String> plants = new TreeSet<>();
    private final Set<String> locations = new TreeSet<>();

    RowFilter(TableShape shape, DatedRequest request) {
        this.shape = shape;
        subject = request.subject();
        for (String option : request.options().all(ReadOption.ONLY)) {
            String[] parts = option.split("=", 2);
            int column =
                    TableShape.named(parts[0].strip(), shape.header(), TableShape.width(shape.header(), shape.body()));
            if (column < 0) {
                throw Refusal.badInput("The file has no column " + Phrases.quoted(parts[0]) + " to choose rows by.");
            }
            Set<String> values = only.computeIfAbsent(column, any -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER));
            values.add(parts[1].strip());
            List.of(parts[1].split(",", -1)).forEach(value -> values.add(value.strip()));
        }
    }

    /** OTHER for a row that does not count. */
    Movement movement(Row row) {
        for (Map.Entry<Integer, Set<String>> wanted : only.entrySet()) {
            if (!wanted.getValue().contains(ALL)
                    && !wanted.getValue().contains(row.cell(wanted.getKey()).text())) {
                return Movement.OTHER;
            }
        }
        if (undecided(Role.STATUS)
                && !remembered(statuses, shape.cell(row, Role.STATUS).text(), this::live)) {
            return Movement.OTHER;
        }
        Movement movement = shape.has(Role.TYPE)
                ? remembered(types, shape.cell(row, Role.TYPE).text(), text -> Movement.of(text, subject))
                : Movement.SIGNED;
        if (movement == Movement.OTHER && undecided(Role.TYPE)) {
            return movement;
        }
        note(plants, row, Role.PLANT);
        note(locations, row, Role.LOCATION);
        return movement == Movement.OTHER || movement == Movement.UNKNOWN ? Movement.SIGNED : movement;
    }

    private boolean undecided(Role role) {
        return shape.has(role) && !only.containsKey(shape.column(role));
    }

    private boolean live(String status) {
        String word = Role.plain(status);
        return !CANCELLED.contains(word) && !(subject == Subject.ORDERS && CLOSED.contains(word));
    }

    private static <T> T remembered(Map<String, T> known, String text, Function<String, T> meaning) {
        return known.size() < MOST_VALUES || known.containsKey(text)
                ? known.computeIfAbsent(text, meaning)
                : meaning.apply(text);
    }

    private void note(Set<String> values, Row row, Role role) {
        if (undecided(role)
                && values.size() < MOST_VALUES
                && !shape.cell(row, role).blank()) {
            values.add(shape.cell(row, role).text());
        }
    }

    /** Whether the rows that count were told from the others, so that what has the opposite sign is a return. */
    boolean sorted() {
        return only.containsKey(shape.column(Role.TYPE))
                || types.values().stream().anyMatch(type -> type != Movement.UNKNOWN);
    }

    void conclude(Findings findings) {
        only.forEach((column, values) -> findings.note("Only rows whose " + shape.key(column) + " is "
                + Phrases.listed(
                        values.stream().filter(value -> !value.contains(",")).toList()) + " are read."));
        if (undecided(Role.TYPE)) {
            concludeTypes(findings);
        }
        List<String> dead = keys(statuses, live -> !live);
        if (!dead.isEmpty()) {
            findings.note("Rows whose " + shape.title(Role.STATUS) + " is " + Phrases.listed(dead) + " are left out.");
        }
        if (plants.size() > 1) {
            ask(
                    findings,
                    Role.PLANT,
                    "Which of them does this line supply?",
                    List.of(List.of(ALL)),
                    List.copyOf(plants));
        }
        if (locations.size() > 1) {
            findings.note("The figures of " + shape.title(Role.LOCATION) + " " + Phrases.listed(locations)
                    + " are added up.");
        }
    }

    private void concludeTypes(Findings findings) {
        List<String> counted = keys(types, EnumSet.of(Movement.FORWARD, Movement.BACKWARD, Movement.SIGNED)::contains);
        List<String> unknown = keys(types, Movement.UNKNOWN::equals);
        List<String> others = keys(types, Movement.OTHER::equals);
        boolean nothingCounts = counted.isEmpty() && unknown.isEmpty() && !others.isEmpty();
        if (nothingCounts || (!unknown.isEmpty() && types.size() > 1)) {
            List<String> both = new ArrayList<>(counted);
            both.addAll(unknown);
            ask(
                    findings,
                    Role.TYPE,
                    "Which of them are the " + subject.label() + "?",
                    List.of(counted, both),
                    List.copyOf(types.keySet()));
        } else if (!others.isEmpty()) {
            findings.warn(
                    "Rows whose " + shape.title(Role.TYPE) + " is " + Phrases.listed(counted) + " are read. Those with "
                            + Phrases.listed(others) + " are left out, as no part of the " + subject.label()
                            + ". To count some of them too, choose the rows by that column.");
        }
    }

    private static <T> List<String> keys(Map<String, T> values, Predicate<T> test) {
        return values.entrySet().stream()
                .filter(entry -> test.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private void ask(Findings findings, Role role, String question, List<List<String>> groups, List<String> values) {
        List<List<String>> answers = new ArrayList<>(groups);
        values.stream().limit(MOST_CHOICES).forEach(value -> answers.add(List.of(value)));
        findings.ask(new Question(
                "The column " + Phrases.quoted(shape.title(role)) + " has " + Phrases.listed(values) + ". " + question,
                answers.stream()
                        .filter(answer -> !answer.isEmpty() && !answer.equals(List.of("")))
                        .distinct()
                        .map(answer -> new Question.Choice(
                                ReadOption.ONLY,
                                shape.key(shape.column(role)) + "=" + String.join(",", answer),
                                answer.equals(List.of(ALL))
                                        ? "all of them"
                                        : (answer.size() == 1 ? "only " : "") + Phrases.listed(answer)))
                        .toList()));
    }
}
