package io.lotwheel.demand.table.internal;

import io.lotwheel.demand.table.internal.TableShape.Form;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.internal.Findings;
import io.lotwheel.sheets.internal.report.Phrases;
import io.lotwheel.sheets.source.Row;
import java.util.List;
import java.util.Locale;

/** Says which columns are read, and asks for those that are missing. */
final class ColumnRemarks {
    private static final int MOST_CHOICES = 40;

    private ColumnRemarks() {}

    static void make(TableShape shape, DatedRequest request, Findings findings) {
        List<Column> columns = shape.columns();
        List<Column> unread = columns.stream()
                .filter(column -> !shape.roles().containsValue(column.index())
                        && !shape.across().contains(column.index()))
                .toList();
        request.options().all(ReadOption.COLUMN).stream()
                .map(value -> value.substring(0, value.lastIndexOf('=')))
                .filter(key -> TableShape.named(key, shape.header(), columns.size()) < 0)
                .forEach(key -> findings.error("The file has no column " + Phrases.quoted(key) + "."));
        if (shape.missing().size() > unread.size()) {
            findings.error("No table of dated quantities was found. It needs the columns date, product and quantity,"
                    + " or a row for each product and a column for each day, week or month, or the other way round."
                    + (shape.missing().equals(List.of(Role.DATE))
                            ? " Figures without dates can be imported as a forecast, or as the products' demand."
                            : ""));
        } else if (!shape.missing().isEmpty()) {
            shape.missing().forEach(role -> findings.ask(whichColumn(role, unread)));
        } else {
            describe(shape, request, unread, findings);
        }
    }

    private static Question whichColumn(Role role, List<Column> unread) {
        String field = role.name().toLowerCase(Locale.ROOT);
        return new Question(
                "Which column has the " + field + "?",
                unread.stream()
                        .limit(MOST_CHOICES)
                        .map(column -> new Question.Choice(
                                ReadOption.COLUMN,
                                column.key() + "=" + field,
                                name(column)
                                        + (column.samples().isEmpty()
                                                ? ""
                                                : ": "
                                                        + Phrases.quoted(
                                                                column.samples().get(0)))))
                        .toList());
    }

    private static String name(Column column) {
        return column.header().isEmpty() ? "column " + column.letter() : Phrases.quoted(column.header());
    }

    private static void describe(TableShape shape, DatedRequest request, List<Column> unread, Findings findings) {
        if (shape.form() == Form.LONG && !unread.isEmpty()) {
            findings.note(
                    "Dates are read from " + name(shape, Role.DATE) + ", products from " + name(shape, Role.PRODUCT)
                            + " and quantities from "
                            + name(
                                    shape,
                                    shape.has(Role.QUANTITY)
                                            ? Role.QUANTITY
                                            : request.subject() == Subject.PRODUCTION ? Role.IN : Role.OUT)
                            + (shape.has(Role.DELIVERED) ? ", less " + name(shape, Role.DELIVERED) : "") + ".");
        }
        if (shape.form() == Form.LONG
                && shape.has(Role.QUANTITY)
                && request.options().all(ReadOption.COLUMN).isEmpty()) {
            unread.stream()
                    .filter(column -> Role.QUANTITY.rank(Role.plain(column.header()), request.subject()) >= 0)
                    .limit(1)
                    .forEach(column -> findings.warn(name(column) + " looks like a quantity too, but "
                            + name(shape, Role.QUANTITY) + " is read."));
        }
        if (shape.form() == Form.PERIODS_ACROSS) {
            int first = shape.across().get(0);
            int last = shape.across().get(shape.across().size() - 1);
            List<String> between = unread.stream()
                    .filter(column -> column.index() > first
                            && column.index() < last
                            && !column.samples().isEmpty())
                    .filter(column -> !TotalWords.in(column.header()))
                    .map(ColumnRemarks::name)
                    .toList();
            if (!between.isEmpty()) {
                findings.warn("Left out, since they name no day, week or month: " + Phrases.listed(between) + ".");
            }
        }
        if (shape.form() == Form.PRODUCTS_ACROSS && !unread.isEmpty()) {
            findings.note("Left out, as no products of the line: "
                    + Phrases.listed(unread.stream().map(ColumnRemarks::name).toList()) + ".");
        }
    }

    private static String name(TableShape shape, Role role) {
        return shape.title(role).isEmpty()
                ? "column " + Row.letter(shape.column(role))
                : Phrases.quoted(shape.title(role));
    }
}
