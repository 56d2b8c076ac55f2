package io.lotwheel.ui.assignment;

import com.vaadin.flow.component.combobox.ComboBox;
import io.lotwheel.assignment.Capabilities;
import io.lotwheel.catalog.LineSummary;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Actor;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.FormDialog;
import io.lotwheel.ui.kit.Parts;
import java.util.List;
import java.util.function.Supplier;

/** Says that a line could also make another line's product. */
final class CapabilityDialog {
    private CapabilityDialog() {}

    static void open(
            List<LineSummary> lines,
            Revisions revisions,
            Capabilities capabilities,
            Supplier<Actor> actor,
            Runnable done) {
        ComboBox<LineSummary> from = new ComboBox<>("Made today on", lines);
        ComboBox<String> product = new ComboBox<>("Product", List.of());
        ComboBox<LineSummary> to = new ComboBox<>("Could also be made on", lines);
        from.setItemLabelGenerator(LineSummary::name);
        to.setItemLabelGenerator(LineSummary::name);
        from.addValueChangeListener(change -> {
            Line made = from.getOptionalValue()
                    .map(line ->
                            revisions.current(actor.get(), line.id()).line().withDemandOnly())
                    .orElse(new Line(List.of()));
            product.setItems(made.products().stream().map(Product::code).toList());
            product.setItemLabelGenerator(made::label);
        });
        DecimalField rate = new DecimalField("Production rate there", "a day");
        DecimalField hours = DecimalField.ofHours("Setup time there", "hours");
        DecimalField cost = new DecimalField("Setup cost there", "");
        new FormDialog(
                        "Add a product to a line",
                        from,
                        product,
                        to,
                        rate,
                        hours,
                        cost,
                        Parts.muted(
                                "It is listed with zero demand, and its holding cost, family and limits are copied. That makes a new"
                                        + " revision, so plans that wait for approval on that line become outdated."))
                .open("Add", () -> {
                    long source = chosen(from).id();
                    String code = chosen(product);
                    long target = chosen(to).id();
                    double hoursPerDay = revisions
                            .current(actor.get(), target)
                            .data()
                            .workingTime()
                            .hoursPerDay();
                    capabilities.add(
                            actor.get(),
                            target,
                            code,
                            source,
                            rate.required(),
                            new Setup(hours.required() / hoursPerDay, cost.required()));
                    done.run();
                });
    }

    private static <T> T chosen(ComboBox<T> box) {
        return box.getOptionalValue()
                .orElseThrow(() -> Refusal.badInput(box.getLabel() + ": Choose one from the list."));
    }
}
