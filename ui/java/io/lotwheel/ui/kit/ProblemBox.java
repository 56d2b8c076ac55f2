package io.lotwheel.ui.kit;

import com.vaadin.flow.component.html.Div;

/** The place in a form where a refusal appears. The form stays as it is, so nothing that was typed is lost. */
public class ProblemBox extends Div {
    public ProblemBox() {
        addClassName("problem");
        getElement().setAttribute("role", "alert");
    }

    /** Runs the action, and shows why if it fails. */
    public void attempt(Runnable action) {
        removeAll();
        try {
            action.run();
        } catch (RuntimeException failure) {
            show(failure);
        }
    }

    public void show(Throwable failure) {
        removeAll();
        add(new Notice(Tone.BAD, Problems.words(failure)));
        getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
    }
}
