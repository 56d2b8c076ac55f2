package io.lotwheel.ui.products;

import com.vaadin.flow.component.combobox.ComboBox;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.internal.ChangeoverReasons;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The changeovers as they stand in the editor, and the dialog that changes one. */
final class ChangeoverEditor {
    private final Runnable changed;
    private final @Nullable String currency;
    private MasterData data;

    ChangeoverEditor(MasterData data, @Nullable String currency, Runnable changed) {
        this.data = data;
        this.currency = currency;
        this.changed = changed;
    }

    MasterData data() {
        return data;
    }

    void change(UnaryOperator<MasterData> edit) {
        data = edit.apply(data);
        changed.run();
    }

    /** Why the changeover between two products takes what it takes, or nothing for a family. */
    List<String> reasons(String from, String to) {
        return data.line().has(from) && data.line().has(to)
                ? ChangeoverReasons.of(data, from, to).reasons()
                : List.of();
    }

    Optional<Changeover> listed(String from, String to) {
        return data.line().changeovers().stream()
                .filter(entry -> entry.from().equals(from) && entry.to().equals(to))
                .findFirst();
    }

    /** Opens the dialog for a pair, or for a new one if the names are empty. */
    void open(String fromName, String toName) {
        Optional<Changeover> old = listed(fromName, toName);
        ComboBox<String> from = nameField("From", fromName);
        ComboBox<String> to = nameField("To", toName);
        SetupFields setup = new SetupFields(data, currency, old.map(Changeover::setup));
        FormDialog dialog = new FormDialog(
                "Changeover",
                Parts.fields(from, to),
                setup,
                Parts.onlyIf(
                        !reasons(fromName, toName).isEmpty(),
                        Parts.stack(Parts.muted("As it stands:"), Parts.bullets(reasons(fromName, toName)))));
        dialog.startIn(fromName.isEmpty() ? from : setup.time);
        old.ifPresent(entry -> dialog.alternative("Remove", () -> update(others(old))));
        dialog.open("Apply", () -> {
            if (from.isEmpty() || to.isEmpty()) {
                throw Refusal.badInput("Choose the product or family on each side.");
            }
            List<Changeover> all = others(old);
            all.add(
                    old.map(data.line().changeovers()::indexOf).orElse(all.size()),
                    new Changeover(from.getValue(), to.getValue(), setup.setup()));
            update(all);
        });
    }

    private List<Changeover> others(Optional<Changeover> old) {
        List<Changeover> others = new ArrayList<>(data.line().changeovers());
        old.ifPresent(others::remove);
        return others;
    }

    private void update(List<Changeover> changeovers) {
        change(old -> old.withChangeovers(changeovers));
    }

    private ComboBox<String> nameField(String label, String name) {
        ComboBox<String> field = new ComboBox<>(
                label,
                Line.namesOf(data.line().products()).stream()
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .toList());
        field.setItemLabelGenerator(item -> data.line().has(item) ? data.line().label(item) : item + " (family)");
        field.setValue(name.isEmpty() ? null : name);
        return field;
    }
}
