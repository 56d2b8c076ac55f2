package io.lotwheel.ui.products;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    double hours(Setup setup) {
        return setup.days() * data.workingTime().hoursPerDay();
    }

    Optional<Changeover> listed(String from, String to) {
        return data.line().changeovers().stream()
                .filter(entry -> entry.from().equals(from) && entry.to().equals(to))
                .findFirst();
    }

    /** Opens the dialog for a pair, or for a new one if the names are empty. */
    void open(String fromName, String toName) {
        Optional<Changeover> old = listed(fromName, toName);
        Optional<Setup> allowed = old.map(Changeover::setup).filter(setup -> !setup.forbidden());
        ComboBox<String> from = nameField("From", fromName);
        ComboBox<String> to = nameField("To", toName);
        DecimalField hours = DecimalField.ofHours("Setup time", "hours")
                .show(allowed.map(this::hours).orElse(null));
        DecimalField cost = new DecimalField(Formats.inCurrency("Setup cost", currency), "")
                .show(allowed.map(Setup::cost).orElse(null));
        Div figures = Parts.fields(hours, cost);
        Checkbox forbidden = new Checkbox("Forbidden: never run these in this order");
        forbidden.addValueChangeListener(change -> figures.setEnabled(!change.getValue()));
        forbidden.setValue(old.isPresent() && allowed.isEmpty());
        FormDialog dialog = new FormDialog("Changeover", Parts.fields(from, to), figures, forbidden);
        dialog.startIn(fromName.isEmpty() ? from : hours);
        old.ifPresent(entry -> dialog.alternative("Remove", () -> update(others(old))));
        dialog.open("Apply", () -> {
            if (from.isEmpty() || to.isEmpty()) {
                throw Refusal.badInput("Choose the product or family on each side.");
            }
            Setup setup = forbidden.getValue()
                    ? Setup.FORBIDDEN
                    : new Setup(days(hours.required(), allowed), cost.required());
            List<Changeover> all = others(old);
            all.add(
                    old.map(data.line().changeovers()::indexOf).orElse(all.size()),
                    new Changeover(from.getValue(), to.getValue(), setup));
            update(all);
        });
    }

    /** Hours that were left alone give back the very days that were stored. */
    private double days(double hours, Optional<Setup> stored) {
        return stored.filter(setup -> hours(setup) == hours)
                .map(Setup::days)
                .orElse(hours / data.workingTime().hoursPerDay());
    }

    private List<Changeover> others(Optional<Changeover> old) {
        List<Changeover> others = new ArrayList<>(data.line().changeovers());
        old.ifPresent(others::remove);
        return others;
    }

    private void update(List<Changeover> changeovers) {
        data = data.withChangeovers(changeovers);
        changed.run();
    }

    private ComboBox<String> nameField(String label, String name) {
        ComboBox<String> field = new ComboBox<>(
                label,
                Line.namesOf(data.line().products()).stream()
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .toList());
        field.setItemLabelGenerator(item -> data.line().has(item) ? item : item + " (family)");
        field.setValue(name.isEmpty() ? null : name);
        return field;
    }
}
