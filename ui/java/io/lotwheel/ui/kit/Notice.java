package io.lotwheel.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** A coloured message in the flow of a page, with what the user can do about it. */
public class Notice extends Div {
    public Notice(Tone tone, String text, Component... actions) {
        addClassNames("notice", tone.className());
        add(new Span(text), Parts.row(actions));
    }
}
