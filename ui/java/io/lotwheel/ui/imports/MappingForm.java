package io.lotwheel.ui.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.sheets.Column;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Layout;
import io.lotwheel.sheets.Mapping;
import io.lotwheel.sheets.Question.Choice;
import io.lotwheel.sheets.ReadOption;
import io.lotwheel.sheets.ReadOptions;
import io.lotwheel.sheets.SheetKind;
import io.lotwheel.sheets.Unit;
import io.lotwheel.ui.kit.Parts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shows what each column stands for and how the file is read, and turns a change into an answer. */
final class MappingForm extends Div {
    private static final int MOST_IGNORED_COLUMNS_SHOWN = 100;

    private final SheetKind kind;
    private final ReadOptions options;
    private final Consumer<Choice> answer;

    MappingForm(SheetKind kind, Layout layout, ReadOptions options, Consumer<Choice> answer) {
        this.kind = kind;
        this.options = options;
        this.answer = answer;
        addClassName("stack");
        if (!layout.columns().isEmpty()) {
            add(columns(layout));
        }
        add(settings(layout));
    }

    private Div columns(Layout layout) {
        Div grid = Parts.box(
                "sheet-columns",
                Parts.muted("Column"),
                Parts.muted("First values"),
                Parts.muted("Stands for"),
                Parts.muted("Unit"));
        for (Column column : layout.columns()) {
            if (column.field() != null || column.index() < MOST_IGNORED_COLUMNS_SHOWN) {
                grid.add(
                        new Span(column.letter() + " · " + column.header()),
                        Parts.muted(String.join("  |  ", column.samples())),
                        field(column),
                        unit(column));
            }
        }
        return grid;
    }

    private Component field(Column column) {
        List<Choice> choices = meanings(kind, column);
        Field field = column.field();
        Choice current = field == null ? choices.get(0) : column.as(new Mapping(field, null), field.label());
        return select("Column " + column.letter() + " stands for", choices, Optional.of(current), answer);
    }

    /** To ignore the column comes first. */
    static List<Choice> meanings(SheetKind kind, Column column) {
        return Stream.concat(
                        Stream.of(column.as(Mapping.IGNORE, "(ignored)")),
                        kind.fields().stream().map(field -> column.as(new Mapping(field, null), field.label())))
                .toList();
    }

    private Component unit(Column column) {
        Field field = column.field();
        if (field == null || field.units().size() < 2) {
            return new Span();
        }
        Function<Unit, Choice> choice = unit -> column.as(new Mapping(field, unit), unit.label());
        return select(
                "Unit of column " + column.letter(),
                field.units().stream().map(choice).toList(),
                Optional.ofNullable(column.unit()).map(choice),
                answer);
    }

    private Div settings(Layout layout) {
        Div fields = Parts.fields();
        if (layout.sheets().size() > 1) {
            List<Choice> sheets = layout.sheets().stream()
                    .map(name -> new Choice(ReadOption.SHEET, name, name))
                    .toList();
            fields.add(setting("Sheet", sheets, Optional.ofNullable(layout.sheet())));
        }
        fields.add(
                typed("Header row", "0 if there is none", ReadOption.HEADER_ROW, String.valueOf(layout.headerRow())));
        if (layout.has(Field.UNIT_COST) && !layout.has(Field.HOLDING_RATE)) {
            fields.add(typed("Yearly holding rate", "For example 18%", ReadOption.HOLDING_RATE, ""));
        }
        fields.add(setting("Decimal mark", ReadOption.DECIMAL));
        if (layout.sheets().isEmpty()) {
            fields.add(setting("Delimiter", ReadOption.DELIMITER), setting("Encoding", ReadOption.ENCODING));
        }
        fields.add(typed("Leave out rows", "For example 5,12-14", ReadOption.SKIP_ROWS, ""));
        return fields;
    }

    private Component setting(String label, ReadOption option) {
        return setting(label, option.usualChoices(), options.get(option));
    }

    private Component setting(String label, List<Choice> choices, Optional<String> value) {
        Optional<Choice> current = choices.stream()
                .filter(choice -> choice.value().equalsIgnoreCase(value.orElse("")))
                .findFirst();
        Select<Choice> select = select(label, choices, current, answer);
        select.setLabel(label);
        select.setPlaceholder("From the file");
        return select;
    }

    private Component typed(String label, String hint, ReadOption option, String otherwise) {
        TextField field = new TextField(label);
        field.setHelperText(hint);
        field.setValue(option == ReadOption.SKIP_ROWS ? "" : options.get(option).orElse(otherwise));
        field.addValueChangeListener(change -> {
            if (!change.getValue().isBlank()) {
                answer.accept(new Choice(option, change.getValue(), change.getValue()));
            }
        });
        return field;
    }

    static Select<Choice> select(
            String label, List<Choice> choices, Optional<Choice> current, Consumer<Choice> answer) {
        Select<Choice> select = new Select<>();
        select.setAriaLabel(label);
        select.setItems(choices);
        select.setItemLabelGenerator(Choice::label);
        current.ifPresent(select::setValue);
        select.addValueChangeListener(
                change -> Optional.ofNullable(change.getValue()).ifPresent(answer));
        return select;
    }
}
