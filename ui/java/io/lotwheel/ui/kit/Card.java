package io.lotwheel.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;

/** A titled part of a page. */
public class Card extends Section {
    private final Div heading = new Div();
    private final Div actions = Parts.row();

    public Card(String title, Component... content) {
        addClassName("card");
        if (!title.isEmpty()) {
            heading.add(new H2(title));
            add(Parts.box("heading", heading, actions));
        }
        add(content);
    }

    /** Adds a line under the title. */
    public Card note(String text) {
        heading.add(Parts.muted(text));
        return this;
    }

    /** Adds buttons or links beside the title. */
    public Card actions(Component... components) {
        actions.add(components);
        return this;
    }
}
