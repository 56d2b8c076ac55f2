package io.lotwheel.ui.recovery;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.catalog.Revision;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Line;
import io.lotwheel.recovery.RecoveryOrder;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.ui.wheels.TypedOrder;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The three questions about a count: the way back, holding out until a day, and what one's own order of runs gives. */
final class QuestionForm extends Div {
    private final RecoveryOrder wayBack;
    private final Line line;
    private final @Nullable WorkCalendar calendar;
    private final Tab back = new Tab("Get back on plan");
    private final Tab holdOut = new Tab("Can we hold out?");
    private final Tab ownOrder = new Tab("Try my own order");
    private final Tabs tabs = new Tabs(back, holdOut, ownOrder);
    private final DecimalField days = new DecimalField("Extra capacity arrives in", "working days");
    private final DatePicker date = new DatePicker("Or on this date");
    private final TextField order = new TextField("Products in the order to run them");
    private final ProblemBox problem = new ProblemBox();

    /** @param ask gets the question, or nothing while it waits for the user's input */
    QuestionForm(RecoveryOrder wayBack, Revision revision, Consumer<Optional<RecoveryOrder>> ask) {
        this.wayBack = wayBack;
        line = revision.line();
        calendar = revision.data().calendar();
        days.setWidth("15rem");
        date.setVisible(calendar != null);
        date.addValueChangeListener(change -> days.setEnabled(date.isEmpty()));
        date.setClearButtonVisible(true);
        order.addClassName("order");
        order.setHelperText("Codes with commas between them. Lotwheel works out the lots.");
        Div holdOutFields = fields(days, date, submit("Ask", ask));
        Div orderFields = fields(order, submit("Work it out", ask));
        tabs.addSelectedChangeListener(change -> {
            holdOutFields.setVisible(holdOut.isSelected());
            orderFields.setVisible(ownOrder.isSelected());
            problem.attempt(() -> ask.accept(back.isSelected() ? Optional.of(wayBack) : Optional.empty()));
        });
        addClassName("stack");
        add(tabs, holdOutFields, orderFields, problem);
    }

    private Button submit(String text, Consumer<Optional<RecoveryOrder>> ask) {
        return Parts.primary(text, () -> problem.attempt(() -> ask.accept(Optional.of(question()))));
    }

    private static Div fields(Component... fields) {
        return Parts.onlyIf(false, Parts.box("row question", fields));
    }

    private RecoveryOrder question() {
        if (ownOrder.isSelected()) {
            return wayBack.withSequence(TypedOrder.parse(order.getValue(), line));
        }
        return calendar != null && !date.isEmpty()
                ? RecoveryOrder.holdOut(
                        date.getValue().atStartOfDay(calendar.zone()).toInstant())
                : RecoveryOrder.holdOut(days.required());
    }
}
