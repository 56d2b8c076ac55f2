package io.lotwheel.ui.admin;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.access.Profile;
import io.lotwheel.access.User;
import io.lotwheel.catalog.Catalog;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.Role;
import io.lotwheel.ui.account.RoleWords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The fields of a user's profile. */
class ProfileForm extends Div {
    private final TextField displayName = new TextField("Full name");
    private final TextField email = new TextField("E-mail");
    private final CheckboxGroup<Role> roles = new CheckboxGroup<>("Roles");
    private final Checkbox limited = new Checkbox("Limit to certain lines");
    private final MultiSelectComboBox<Long> lines = new MultiSelectComboBox<>("Lines");
    private final Map<Long, String> lineNames;

    ProfileForm(Map<Long, String> lineNames) {
        this.lineNames = lineNames;
        addClassName("stack");
        displayName.setHelperText("It stands on the plans that they approve.");
        email.setHelperText("Optional. Managers get a mail when a plan waits.");
        roles.setItems(Role.values());
        roles.setItemLabelGenerator(RoleWords::explained);
        roles.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        lines.setItems(lineNames.keySet());
        lines.setItemLabelGenerator(id -> lineNames.getOrDefault(id, "Line " + id));
        lines.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        lines.setVisible(false);
        limited.addValueChangeListener(change -> lines.setVisible(change.getValue()));
        add(displayName, email, roles, limited, lines);
    }

    /** Every line's name, by its id. */
    static Map<Long, String> lineNames(Catalog catalog, Actor actor) {
        Map<Long, String> names = new LinkedHashMap<>();
        catalog.linesEver(actor).forEach(line -> names.put(line.id(), line.name()));
        return names;
    }

    void show(User user) {
        displayName.setValue(user.displayName());
        email.setValue(Objects.toString(user.email(), ""));
        roles.setValue(Set.copyOf(user.roles()));
        limited.setValue(user.lineIds() != null);
        lines.setValue(Objects.requireNonNullElse(user.lineIds(), List.<Long>of()).stream()
                .filter(lineNames::containsKey)
                .toList());
        if (user.singleSignOn()) {
            roles.setReadOnly(true);
            roles.setHelperText("They come from the user's groups at the sign-on provider.");
        }
    }

    Profile profile(boolean disabled) {
        if (limited.getValue() && lines.isEmpty()) {
            throw Refusal.badInput("Choose at least one line, or take the limit off.");
        }
        return new Profile(
                displayName.getValue(),
                email.getValue(),
                roles.getValue(),
                limited.getValue() ? lines.getValue() : null,
                disabled);
    }
}
