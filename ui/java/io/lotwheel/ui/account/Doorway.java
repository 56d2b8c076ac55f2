package io.lotwheel.ui.account;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;

/** The frame of the pages that come before the application. */
@StyleSheet("context://styles/doorway.css")
class Doorway extends Main {
    Doorway() {
        addClassName("doorway");
    }

    final void show(Component... content) {
        removeAll();
        add(new H1(new Image("icons/lotwheel.svg", ""), new Span("Lotwheel")));
        add(content);
    }
}
