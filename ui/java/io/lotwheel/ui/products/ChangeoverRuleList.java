package io.lotwheel.ui.products;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.internal.EditWarnings;
import io.lotwheel.engine.model.AttributeValues;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Combine;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Notice;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Table;
import io.lotwheel.ui.kit.Tone;
import io.lotwheel.ui.kit.TypedFigures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changeover rules by attribute, and the dialog that changes one. */
final class ChangeoverRuleList extends Div {
    private final ChangeoverEditor editor;
    private final @Nullable String currency;
    private final Table<ChangeoverRule> table = Table.of(List.of());
    private final Div warnings = Parts.stack();

    ChangeoverRuleList(ChangeoverEditor editor, @Nullable String currency, boolean editable) {
        this.editor = editor;
        this.currency = currency;
        MasterData data = editor.data();
        RadioButtonGroup<Combine> combine =
                new RadioButtonGroup<>("Of the product's own setup and each attribute's rule");
        combine.setItems(Combine.values());
        combine.setItemLabelGenerator(way -> way == Combine.SUM ? "all add up" : "the longest counts");
        combine.setValue(data.line().settings().combine());
        combine.setReadOnly(!editable);
        combine.addValueChangeListener(change -> editor.change(old ->
                old.withLine(old.line().withSettings(old.line().settings().withCombine(change.getValue())))));
        table.setEmptyStateText(
                "No rules yet. Give the products an attribute, such as an allergen, then import its matrix or add a rule.");
        table.text("Attribute", ChangeoverRule::attribute);
        table.text("From", rule -> words(rule.from()));
        table.text("To", rule -> words(rule.to()));
        table.number(
                "Setup time (" + TypedFigures.words(SetupFields.unit(data)) + ")",
                rule -> SetupFields.time(data, rule.setup()),
                time -> SetupFields.shortTime(data, time));
        table.number(
                Formats.inCurrency("Setup cost", currency),
                rule -> data.line().settings().priced(rule.setup()).cost(),
                Formats::money);
        table.badge("", rule -> rule.setup().forbidden() ? "Forbidden" : "", rule -> Tone.BAD);
        table.action(rule -> editable ? "Edit" : "", rule -> open(Optional.of(rule)));
        addClassName("stack");
        add(
                Parts.box(
                        "heading",
                        combine,
                        Parts.onlyIf(editable, Parts.button("Add a rule", () -> open(Optional.empty())))),
                warnings,
                table,
                Parts.muted(
                        "A rule applies where its attribute's value changes. Of several values, such as Milk, Nuts, each that is dropped takes its own rule. A listed pair outranks the rules."));
    }

    private static String words(String value) {
        return value.equals(ChangeoverRule.ANY) ? "any other" : value;
    }

    void redraw() {
        table.setRows(editor.data().line().settings().rules());
        warnings.removeAll();
        EditWarnings.unmatchedRules(editor.data().line())
                .forEach(warning -> warnings.add(new Notice(Tone.WARNING, warning)));
        warnings.setVisible(warnings.getComponentCount() > 0);
    }

    private void open(Optional<ChangeoverRule> old) {
        Line line = editor.data().line();
        ComboBox<String> attribute = field("Attribute");
        ComboBox<String> from = field("From");
        ComboBox<String> to = field("To");
        to.setHelperText("* is any other value");
        attribute.setItems(line.attributeNames());
        attribute.addValueChangeListener(change -> List.of(from, to)
                .forEach(side -> side.setItems(Stream.concat(
                                Stream.of(ChangeoverRule.ANY, AttributeValues.NONE),
                                line.products().stream()
                                        .map(product -> product.attribute(
                                                attribute.getOptionalValue().orElse("")))
                                        .sorted())
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .toList())));
        old.map(ChangeoverRule::attribute)
                .or(() -> line.attributeNames().stream().findFirst())
                .ifPresent(attribute::setValue);
        old.ifPresent(rule -> {
            from.setValue(rule.from());
            to.setValue(rule.to());
        });
        SetupFields setup = new SetupFields(editor.data(), currency, old.map(ChangeoverRule::setup));
        FormDialog dialog = new FormDialog("Changeover rule", attribute, Parts.fields(from, to), setup);
        old.ifPresent(rule -> dialog.alternative("Remove", () -> edit(rules -> rules.remove(rule))));
        dialog.startIn(old.isPresent() ? setup.time : from).open("Apply", () -> {
            if (attribute.isEmpty() || from.isEmpty() || to.isEmpty()) {
                throw Refusal.badInput("Choose the attribute, and its value on each side.");
            }
            var rule = new ChangeoverRule(attribute.getValue(), from.getValue(), to.getValue(), setup.setup());
            edit(rules ->
                    old.ifPresentOrElse(replaced -> rules.set(rules.indexOf(replaced), rule), () -> rules.add(rule)));
        });
    }

    private void edit(Consumer<List<ChangeoverRule>> change) {
        List<ChangeoverRule> rules =
                new ArrayList<>(editor.data().line().settings().rules());
        change.accept(rules);
        editor.change(data -> data.withRules(rules));
    }

    private static ComboBox<String> field(String label) {
        ComboBox<String> field = new ComboBox<>(label, List.of());
        field.addCustomValueSetListener(typed -> field.setValue(typed.getDetail()));
        return field;
    }
}
