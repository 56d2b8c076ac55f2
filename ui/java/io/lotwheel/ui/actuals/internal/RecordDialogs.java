package io.lotwheel.ui.actuals.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import io.lotwheel.actuals.internal.FloorEntry;
import io.lotwheel.actuals.internal.FloorRecord;
import io.lotwheel.actuals.internal.FloorRecord.Kind;
import io.lotwheel.actuals.internal.Reason;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.floor.internal.FloorLog;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.floor.internal.RunTables;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The forms with which the floor records. Each asks for no more than it needs, and its time starts as now. */
final class RecordDialogs {
    private static final int MINUTES = 60;

    private final Line line;
    private final Consumer<FloorEntry> save;

    private final DateTimePicker at = moment("When");
    private final DateTimePicker until = moment("Down until");
    private final DecimalField quantity = new DecimalField("Good quantity", "");
    private final DecimalField setup = new DecimalField("The changeover took", "minutes");
    private final RadioButtonGroup<Reason> reason = new RadioButtonGroup<>("Reason", List.of(Reason.values()));
    private final TextField note = new TextField("Note");

    /** For one dialog. */
    RecordDialogs(Line line, Consumer<FloorEntry> save) {
        this.line = line;
        this.save = save;
        at.setHelperText("Empty means now");
        reason.setItemLabelGenerator(Reason::label);
        quantity.getElement().setAttribute("inputmode", "decimal");
    }

    void start(FloorLog.Order order, boolean due) {
        FloorRun run = order.run();
        setup.setHelperText(
                "Planned: " + Formats.hoursAndMinutes(run.setupHours()) + ". Leave it empty if nobody timed it.");
        reason.setLabel("Why is this run out of turn?");
        reason.setVisible(!due);
        dialog("Start " + run.label(), reason, setup, at, note)
                .open("Record the start", () -> save(Kind.STARTED, order.order(), null, null));
    }

    void done(String order, String product, double planned, boolean due) {
        askQuantity(product);
        quantity.setHelperText("Planned: " + RunTables.quantity(planned, product, line));
        reason.setLabel(due ? "If it fell short, why?" : "Why was this run out of turn?");
        dialog(label(product, line) + " is done", quantity, reason, at, note)
                .open("Record the quantity", () -> save(Kind.DONE, order, null, null));
    }

    void skip(FloorLog.Order order) {
        dialog("Skip " + order.run().label(), reason, note)
                .open("Skip the run", () -> save(Kind.SKIPPED, order.order(), null, null));
    }

    void unplanned() {
        ComboBox<Product> product = new ComboBox<>("Product", line.products());
        product.setItemLabelGenerator(Product::label);
        product.addValueChangeListener(
                change -> product.getOptionalValue().ifPresent(picked -> askQuantity(picked.code())));
        quantity.setLabel("Quantity to make");
        dialog("Start a run that is not planned", product, quantity, reason, setup, at, note)
                .open(
                        "Record the start",
                        () -> save(
                                Kind.STARTED,
                                null,
                                product.getOptionalValue()
                                        .orElseThrow(() -> Refusal.badInput("Choose the product."))
                                        .code(),
                                null));
    }

    void downtime(Instant now) {
        at.setLabel("Down since");
        until.setHelperText("An estimate will do. It can be corrected later.");
        show(until, now.plus(Duration.ofHours(1)));
        dialog("Record downtime", reason, at, until, note)
                .open("Record the downtime", () -> save(Kind.DOWNTIME, null, null, null));
    }

    void correct(FloorRecord wrong) {
        at.setHelperText("Empty leaves it at " + Formats.dayAndTime(wrong.at()));
        until.setHelperText("Empty leaves it at " + Formats.dayAndTime(wrong.until()));
        until.setVisible(wrong.kind() == Kind.DOWNTIME);
        askQuantity(wrong.product());
        quantity.show(wrong.kind() == Kind.DONE ? wrong.quantity() : null).setVisible(wrong.kind() == Kind.DONE);
        Double hours = wrong.setupHours();
        setup.show(hours == null ? null : Math.rint(hours * MINUTES)).setVisible(wrong.kind() == Kind.STARTED);
        reason.setValue(wrong.reason());
        note.setLabel("What was wrong?");
        dialog("Correct the record", quantity, setup, at, until, reason, note)
                .alternative("Withdraw it", () -> save(Kind.WITHDRAWAL, null, null, wrong.id()))
                .open("Save the correction", () -> save(wrong.kind(), null, null, wrong.id()));
    }

    static String label(String product, Line line) {
        return line.has(product) ? line.label(product) : product;
    }

    private void askQuantity(String product) {
        quantity.setSuffixComponent(
                Parts.muted(line.has(product) ? line.product(product).details().unit() : ""));
    }

    private static FormDialog dialog(String title, Component... fields) {
        Div form = Parts.stack(fields);
        form.addClassName("touch");
        return new FormDialog(title, form);
    }

    private void save(Kind kind, @Nullable String order, @Nullable String product, @Nullable Long corrects) {
        save.accept(new FloorEntry(
                kind,
                order,
                product,
                read(at),
                read(until),
                quantity.number().orElse(null),
                setup.number().map(minutes -> minutes / MINUTES).orElse(null),
                reason.getValue(),
                note.getValue(),
                corrects));
    }

    private static DateTimePicker moment(String label) {
        DateTimePicker field = new DateTimePicker(label);
        field.setStep(Duration.ofMinutes(15));
        return field;
    }

    private static void show(DateTimePicker field, Instant moment) {
        field.setValue(LocalDateTime.ofInstant(moment, Formats.zone()).truncatedTo(ChronoUnit.MINUTES));
    }

    private static @Nullable Instant read(DateTimePicker field) {
        if (field.isInvalid()) {
            throw Refusal.badInput("Give both the date and the time, or neither.");
        }
        return field.getOptionalValue()
                .map(time -> time.atZone(Formats.zone()).toInstant())
                .orElse(null);
    }
}
