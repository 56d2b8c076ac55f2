package io.lotwheel.ui.demand.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Question.Choice;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.ui.kit.Parts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Shows how a table of dated quantities is read, and turns a change into an answer. */
final class DatedSettings extends Div {
    private final ReadOptions options;
    private final Consumer<Choice> answer;

    DatedSettings(Layout layout, ReadOptions options, Consumer<Choice> answer) {
        this.options = options;
        this.answer = answer;
        Div fields = Parts.fields();
        if (layout.sheets().size() > 1) {
            fields.add(select(
                    "Sheet",
                    layout.sheets().stream()
                            .map(name -> new Choice(ReadOption.SHEET, name, name))
                            .toList(),
                    Optional.ofNullable(layout.sheet())));
        }
        if (!layout.columns().isEmpty()) {
            fields.add(
                    column("Column of dates", Field.DATE, layout),
                    column("Column of products", Field.PRODUCT, layout),
                    column("Column of quantities", Field.QUANTITY, layout),
                    select("Leave out a column", choices(layout, "ignore"), Optional.empty()));
        }
        fields.add(
                words("Each figure is for a", ReadOption.PERIOD, "day", "week", "month"),
                words("Dates are", ReadOption.DATES, "day-first", "month-first"),
                words(
                        "Quantities that count are",
                        ReadOption.SIGN,
                        "positive",
                        "negative",
                        "positive-only",
                        "negative-only"),
                select("Decimal mark", ReadOption.DECIMAL.usualChoices(), options.get(ReadOption.DECIMAL)),
                typed("Only rows with", "For example Plant=1000,1010", ReadOption.ONLY),
                typed("Convert a unit", "For example CS=12", ReadOption.FACTOR),
                typed("Leave out rows", "For example 5,12-14", ReadOption.SKIP_ROWS),
                typed("Header row", "Now " + layout.headerRow() + "; 0 if there is none", ReadOption.HEADER_ROW));
        if (layout.sheets().isEmpty()) {
            fields.add(
                    select("Delimiter", ReadOption.DELIMITER.usualChoices(), options.get(ReadOption.DELIMITER)),
                    select("Encoding", ReadOption.ENCODING.usualChoices(), options.get(ReadOption.ENCODING)));
        }
        add(fields);
    }

    private Component column(String label, Field field, Layout layout) {
        List<Column> mapped = layout.columns().stream()
                .filter(column -> column.field() == field)
                .toList();
        return select(
                label,
                choices(layout, field.id()),
                mapped.size() == 1 ? Optional.of(mapped.get(0).key() + "=" + field.id()) : Optional.empty());
    }

    private static List<Choice> choices(Layout layout, String role) {
        return layout.columns().stream()
                .map(column -> new Choice(
                        ReadOption.COLUMN, column.key() + "=" + role, column.letter() + " · " + column.header()))
                .toList();
    }

    private Component words(String label, ReadOption option, String... values) {
        return select(
                label,
                Stream.of(values)
                        .map(value -> new Choice(option, value, value.replace('-', ' ')))
                        .toList(),
                options.get(option));
    }

    private Component select(String label, List<Choice> choices, Optional<String> current) {
        Select<Choice> select = new Select<>();
        select.setLabel(label);
        select.setPlaceholder("From the file");
        select.setItems(choices);
        select.setItemLabelGenerator(Choice::label);
        choices.stream()
                .filter(choice -> choice.value().equalsIgnoreCase(current.orElse("")))
                .findFirst()
                .ifPresent(select::setValue);
        select.addValueChangeListener(change -> select.getOptionalValue().ifPresent(answer));
        return select;
    }

    private Component typed(String label, String hint, ReadOption option) {
        TextField field = new TextField(label);
        field.setHelperText(hint);
        field.addValueChangeListener(change -> Optional.of(change.getValue())
                .filter(text -> !text.isBlank())
                .ifPresent(text -> answer.accept(new Choice(option, text, text))));
        return field;
    }
}
