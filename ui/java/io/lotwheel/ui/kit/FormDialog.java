package io.lotwheel.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.shared.Registration;
import java.util.stream.Stream;

/** A form in a dialog. It closes once its action has succeeded, and otherwise stays open and says why. */
public class FormDialog extends Dialog {
    private final ProblemBox problem = new ProblemBox();
    private final Component form;
    private Component start;

    public FormDialog(String title, Component... content) {
        setHeaderTitle(title);
        setWidth("32rem");
        setCloseOnOutsideClick(false);
        form = Parts.stack(content);
        start = form;
        add(form, problem);
        addAttachListener(attach -> {
            Registration leaving = attach.getUI().addAfterNavigationListener(navigation -> close());
            addDetachListener(detach -> leaving.remove());
        });
        getFooter().add(Parts.button("Cancel", this::close));
    }

    /** Starts the cursor in this part, if it has a field, and not in the form's first field. */
    public FormDialog startIn(Component part) {
        start = part;
        return this;
    }

    /** Adds another way to finish. */
    public FormDialog alternative(String buttonText, Runnable action) {
        getFooter().add(Parts.button(buttonText, () -> finish(action)));
        return this;
    }

    /** Adds the main button, which Enter in a one-line field presses too, and opens the dialog. */
    public void open(String buttonText, Runnable action) {
        Button main = Parts.primary(buttonText, () -> finish(action));
        getFooter().add(main);
        // A field sends its value as it loses focus, which must happen before the click.
        getElement().executeJs("""
                this.$.overlay.addEventListener('keydown', event => {
                  if (event.key === 'Enter' && event.target.matches('input:not([role=combobox])')) {
                    event.preventDefault(); event.target.blur(); $0.focus(); $0.click();
                  }
                })""", main);
        Stream.of(start, form).flatMap(FormDialog::fields).findFirst().ifPresent(Focusable::focus);
        open();
    }

    private static Stream<Focusable<?>> fields(Component part) {
        if (!part.isVisible()) {
            return Stream.empty();
        }
        return part instanceof HasValue && part instanceof Focusable<?> field
                ? Stream.of(field)
                : part.getChildren().flatMap(FormDialog::fields);
    }

    private void finish(Runnable action) {
        if (isOpened()) {
            problem.attempt(() -> {
                action.run();
                close();
            });
        }
    }
}
