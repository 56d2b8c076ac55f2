package io.lotwheel.sheets;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonValue;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.sheets.internal.Assumption;
import io.lotwheel.sheets.internal.Cells;
import io.lotwheel.sheets.internal.Factors;
import io.lotwheel.sheets.internal.Internal;
import io.lotwheel.sheets.internal.grid.CodePages;
import io.lotwheel.sheets.internal.grid.RowRanges;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.internal.values.Dates;
import io.lotwheel.sheets.internal.values.DecimalMark;
import io.lotwheel.sheets.internal.values.Money;
import io.lotwheel.sheets.internal.values.Weekdays;
import io.lotwheel.sheets.source.Delimiter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The options that settle how a file is read. Page, API and command line all set these same ones. */
public enum ReadOption {
    SHEET("sheet"),
    ENCODING("encoding"),
    DELIMITER("delimiter"),
    DECIMAL("decimal"),
    CLOCK("clock"),
    DATES("dates"),
    HEADER_ROW("headerRow"),
    COLUMN("column"),
    ZERO("zero"),
    SKIP_ROWS("skipRows"),
    KEEP_ROWS("keepRows"),
    HOLDING_RATE("holdingRate"),
    MATRIX("matrix"),
    MATRIX_ROWS("matrixRows"),
    UNIT("unit"),
    FACTOR("factor"),
    HOURLY_COST("hourlyCost"),
    ATTRIBUTE("attribute"),
    CURRENCY("currency"),
    SHIFT_HOURS("shiftHours"),
    ONLY("only"),
    ASSUME("assume"),
    DAYS("days"),
    CLOSED_ROWS("closedRows"),
    SIGN("sign"),
    PERIOD("period"),
    YEAR("year");

    private final String parameter;

    ReadOption(String parameter) {
        this.parameter = parameter;
    }

    /** Its name in the API. */
    @JsonValue
    public String parameter() {
        return parameter;
    }

    /** Its name on the command line. */
    public String flag() {
        return "--" + Wording.id(this);
    }

    /** The values to offer where no question has been asked; none for an option whose values depend on the file. */
    public List<Question.Choice> usualChoices() {
        Stream<Question.Choice> choices = switch (this) {
            case ENCODING ->
                CodePages.offered().entrySet().stream()
                        .map(page -> new Question.Choice(
                                this, Charset.forName(page.getKey()).name(), page.getValue()));
            case DELIMITER ->
                Stream.of(Delimiter.values()).map(each -> new Question.Choice(this, each.id(), each.id()));
            case DECIMAL ->
                Stream.of(DecimalMark.values())
                        .map(each -> new Question.Choice(this, each.id(), "decimal " + each.id()));
            default -> Stream.empty();
        };
        return choices.toList();
    }

    @Internal
    public boolean repeats() {
        return List.of(COLUMN, ZERO, SKIP_ROWS, KEEP_ROWS, CLOSED_ROWS, UNIT, FACTOR, ONLY, ASSUME)
                .contains(this);
    }

    /** The value in its standard spelling. Refuses one that this option cannot take. */
    String checked(String value) {
        return switch (this) {
            case SHEET -> value;
            case ATTRIBUTE -> matching(value, "(?s).+", "the name of an attribute");
            case HOURLY_COST ->
                matching(
                                value,
                                "(?![0.,]+$)\\d{1,12}([.,](\\d{1,2}|\\d{4,20}))?",
                                "an amount above zero, such as 450 or 1200.50")
                        .replace(',', '.');
            case ENCODING -> charset(value);
            case DELIMITER ->
                oneOf(parameter, value, List.of(Delimiter.values()), Delimiter::id)
                        .id();
            case DECIMAL ->
                oneOf(parameter, value, List.of(DecimalMark.values()), DecimalMark::id)
                        .id();
            case CLOCK -> word(value, Cells.HOURS_AND_MINUTES, Cells.MINUTES_AND_SECONDS);
            case DATES -> word(value, Dates.DAY_FIRST, Dates.MONTH_FIRST);
            case HEADER_ROW -> matching(value, "\\d{1,7}", "a row number, or 0 for a table without headers");
            case COLUMN -> column(value);
            case ZERO -> word(value, Field.SETUP_TIME.id(), Field.SETUP_COST.id(), Field.DEMAND.id());
            case SIGN -> word(value, "positive", "negative", "positive-only", "negative-only");
            case PERIOD -> word(value, "day", "week", "month");
            case YEAR -> matching(value, "199\\d|20\\d\\d", "a year from 1990 to 2099");
            case SKIP_ROWS, KEEP_ROWS, CLOSED_ROWS -> RowRanges.checked(value.replace(" ", ""));
            case HOLDING_RATE ->
                matching(
                        value.replace(" ", "").replace(',', '.'),
                        "\\d{1,3}(\\.\\d{1,9})?%|0?\\.\\d{1,9}|0",
                        "a yearly rate such as 20% or 0.2");
            case MATRIX ->
                word(value, MatrixContent.choices().stream().map(Mapping::id).toArray(String[]::new));
            case MATRIX_ROWS -> word(value, Field.FROM.id(), Field.TO.id());
            case UNIT -> matching(value, "(?s).+=.+", "a header and a unit, as in Demand=1000 kg");
            case FACTOR ->
                matching(
                        value,
                        "(?![^=]*= ?[0.]+(?: |$))" + Factors.FORM.pattern(),
                        "a unit and how many of another make it, as in pallets=60 cases");
            case CURRENCY ->
                Money.named(matching(value, ".{1,20}", "a currency such as EUR"))
                        .name();
            case SHIFT_HOURS ->
                matching(
                        value.replace(',', '.'),
                        "([1-9]|1\\d|2[0-4])(\\.\\d{1,20})?",
                        "the hours of a shift, such as 8");
            case ONLY -> matching(value, "(?s)[^=]+=.+", "a header and a value, as in Line=L1");
            case ASSUME -> Assumption.of(value).id();
            case DAYS ->
                Weekdays.parse(value)
                        .map(days -> value)
                        .orElseThrow(
                                () -> Refusal.badInput("The option days takes days of the week such as Mon-Fri, not "
                                        + Phrases.quoted(value) + "."));
        };
    }

    private String column(String value) {
        int equals = matching(value, "(?s).+=.+", "a header and a field, as in Sales=demand:per-week")
                .lastIndexOf('=');
        return value.substring(0, equals).strip() + "="
                + Mapping.parse(value.substring(equals + 1)).id();
    }

    private static String charset(String name) {
        try {
            return Charset.forName(name).name();
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(
                    "There is no encoding " + Phrases.quoted(name) + ". Name one such as utf-8 or windows-1252.");
        }
    }

    private String matching(String value, String pattern, String expected) {
        if (!value.matches(pattern)) {
            throw Refusal.badInput(
                    "The option " + parameter + " takes " + expected + ", not " + Phrases.quoted(value) + ".");
        }
        return value;
    }

    private String word(String value, String... words) {
        return oneOf(parameter, value, List.of(words), word -> word);
    }

    @Internal
    public static <T> T oneOf(String what, String value, List<T> choices, Function<T, String> id) {
        return choices.stream()
                .filter(choice -> id.apply(choice).equalsIgnoreCase(value))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput(Phrases.quoted(value) + " is no choice for the " + what + "."
                        + (choices.isEmpty()
                                ? ""
                                : " Choose from " + choices.stream().map(id).collect(joining(", ")) + ".")));
    }
}
