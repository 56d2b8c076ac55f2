package io.lotwheel.ui.floor.internal;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.LotSizes;
import io.lotwheel.floor.internal.FloorRun;
import io.lotwheel.floor.internal.RunEdit;
import io.lotwheel.floor.internal.RunListDetail;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms that change a run list. Each stays open, with the reason, if the edit cannot be run. */
final class RunDialogs {
    private final RunListDetail list;
    private final Line line;
    private final Consumer<RunEdit> apply;

    RunDialogs(RunListDetail list, Consumer<RunEdit> apply) {
        this.list = list;
        this.apply = apply;
        line = list.start().line();
    }

    void move(FloorRun run) {
        ComboBox<Integer> place = place(list.runs().runs().stream()
                .filter(other -> other.number() != run.number())
                .toList());
        place.setValue(run.number());
        DateTimePicker start = start();
        new FormDialog("Move " + run.label(), place, start)
                .open("Move", () -> apply.accept(RunEdit.move(run.number(), chosen(place), moment(start))));
    }

    void resize(FloorRun run) {
        DecimalField quantity = new DecimalField("Quantity", RunTables.unit(run.product(), line)).show(run.quantity());
        quantity.setHelperText(sizes(line.product(run.product())));
        new FormDialog("Resize " + run.label(), quantity)
                .open("Resize", () -> apply.accept(RunEdit.resize(run.number(), quantity.required())));
    }

    void drop(FloorRun run) {
        apply.accept(RunEdit.drop(run.number()));
    }

    void add() {
        ComboBox<Product> product = new ComboBox<>("Product", line.products());
        product.setItemLabelGenerator(Product::label);
        DecimalField quantity = new DecimalField("Quantity", "");
        product.addValueChangeListener(change -> product.getOptionalValue().ifPresent(picked -> {
            quantity.setSuffixComponent(Parts.muted(picked.details().unit()));
            quantity.setHelperText(sizes(picked));
        }));
        ComboBox<Integer> place = place(list.runs().runs());
        place.setValue(list.frozenRuns() + 1);
        DateTimePicker start = start();
        new FormDialog("Add a run", product, quantity, place, start)
                .open(
                        "Add",
                        () -> apply.accept(RunEdit.add(
                                chosen(product).code(), quantity.required(), chosen(place), moment(start))));
    }

    /** The places among these other runs, outside the frozen window. */
    private ComboBox<Integer> place(List<FloorRun> others) {
        ComboBox<Integer> place = new ComboBox<>(
                "Place",
                IntStream.rangeClosed(list.frozenRuns() + 1, others.size() + 1)
                        .boxed()
                        .toList());
        place.setItemLabelGenerator(number -> number == 1
                ? "First"
                : "After run " + others.get(number - 2).number() + ", "
                        + others.get(number - 2).label());
        return place;
    }

    private static DateTimePicker start() {
        DateTimePicker start = new DateTimePicker("Not before");
        start.setStep(Duration.ofMinutes(30));
        start.setHelperText("Empty means as soon as the machine is free");
        return start;
    }

    private static String sizes(Product product) {
        LotSizes sizes = LotSizes.of(product);
        return Stream.of(
                        sizes.smallest() > 0 ? "at least " + Formats.exact(sizes.smallest()) : "",
                        Double.isFinite(sizes.largest()) ? "at most " + Formats.exact(sizes.largest()) : "",
                        sizes.step() > 0 ? "in multiples of " + Formats.exact(sizes.step()) : "")
                .filter(limit -> !limit.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static <T> T chosen(ComboBox<T> field) {
        return field.getOptionalValue()
                .orElseThrow(
                        () -> Refusal.badInput("Choose the " + field.getLabel().toLowerCase(Locale.ROOT) + "."));
    }

    private static @Nullable Instant moment(DateTimePicker field) {
        if (field.isInvalid()) {
            throw Refusal.badInput("Give both the date and the time, or neither.");
        }
        return field.getOptionalValue()
                .map(time -> time.atZone(Formats.zone()).toInstant())
                .orElse(null);
    }
}
