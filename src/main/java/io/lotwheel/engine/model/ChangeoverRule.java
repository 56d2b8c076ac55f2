package io.lotwheel.engine.model;

import java.util.List;

/**
 * The setup that a change of one attribute's value calls for, such as the wash from "Milk" to "None".
 *
 * @param from a value, several with commas between them, or {@link #ANY}; likewise {@code to}
 */
public record ChangeoverRule(String attribute, String from, String to, Setup setup) {
    /** Stands for any other value. */
    public static final String ANY = "*";

    public ChangeoverRule {
        attribute = attribute.strip();
        from = from.isBlank() ? AttributeValues.NONE : from.strip();
        to = to.isBlank() ? AttributeValues.NONE : to.strip();
        if (attribute.isEmpty()) {
            throw new PlanningException("A changeover rule needs an attribute.");
        }
    }

    /** The same for two rules about the same change, however each is spelled. */
    public List<String> key() {
        return List.of(AttributeValues.fold(attribute), AttributeValues.key(from), AttributeValues.key(to));
    }

    public ChangeoverRule withSetup(Setup other) {
        return new ChangeoverRule(attribute, from, to, other);
    }

    /** As in "Allergen: Milk → None". */
    public String title() {
        return attribute + ": " + from + " → " + to;
    }
}
