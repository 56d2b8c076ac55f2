package io.lotwheel.ui.promise.internal;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import io.lotwheel.demand.internal.HistoryVersion;
import io.lotwheel.demand.table.internal.Subject;
import io.lotwheel.engine.lists.internal.Policy;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.RunOrder;
import io.lotwheel.engine.policy.internal.PolicyRequest;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.planning.internal.PromiseOrder;
import io.lotwheel.ui.demand.internal.DemandUrls;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.Urls;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Whether a plan is to promise a fill rate, and under which conditions. A line with a history starts with it on. */
public final class PromiseForm extends Div {
    private static final double PERCENT = 100;

    private final Checkbox wanted = new Checkbox("Promise a fill rate under real demand");
    private final DecimalField fillRate =
            new DecimalField("Fill rate", "%").show(PERCENT * PolicyRequest.USUAL_FILL_RATE);
    private final DecimalField reviewDays =
            new DecimalField("Stock is counted every", "working days").show((double) Policy.USUAL_REVIEW_DAYS);
    private final Select<RunOrder> order = new Select<>();
    private final DecimalField variability = new DecimalField("A day's demand varies by", "% of its mean");
    private final DecimalField breakdowns = new DecimalField("Breakdowns", "a month");
    private final DecimalField breakdownHours = DecimalField.ofHours("A breakdown lasts", "hours");
    private final DecimalField frozenDays =
            new DecimalField("A run list is frozen for", "working days").show(PromiseOrder.USUAL_FROZEN_DAYS);
    private final DecimalField holdingRate =
            new DecimalField("Holding rate", "% a year").show(PERCENT * PolicyRequest.USUAL_HOLDING_RATE_PER_YEAR);

    public PromiseForm(long lineId, Line line, Optional<HistoryVersion> history) {
        long own = line.products().stream()
                .filter(product -> product.details().fillRate() > 0)
                .count();
        fillRate.setHelperText("The share of the units ordered that ship on their day.");
        reviewDays.setHelperText("Each count gives a new run list.");
        order.setLabel("Order of runs");
        order.setItems(RunOrder.values());
        order.setEmptySelectionAllowed(true);
        order.setEmptySelectionCaption("Let the rules choose");
        order.setItemLabelGenerator(each -> each == null
                ? "Let the rules choose"
                : each == RunOrder.KEEP ? "Keep the wheel's order" : "Free order");
        order.setHelperText("A free order brings forward what runs low.");
        variability.setHelperText(
                history.isPresent()
                        ? "For products without a history."
                        : "The standard deviation: about 30 for daily orders from many customers, 100 or more for lumpy ones.");
        breakdowns.setHelperText("Empty means none.");
        breakdownHours.setHelperText("On average.");
        frozenDays.setHelperText("After each count.");
        holdingRate.setHelperText("Only to state the stock's value.");
        Div fields = Parts.fields(fillRate, reviewDays, order);
        Div more = Parts.fields(breakdowns, breakdownHours, frozenDays, holdingRate);
        (history.isPresent() ? more : fields).add(variability);
        Div body = Parts.stack(
                fields,
                Parts.row(
                        Parts.muted(
                                own == 0
                                        ? "A product can have a fill rate of its own."
                                        : "Own fill rates, which hold instead, are set for "
                                                + Formats.count(own, "product") + "."),
                        Parts.link("Edit products", Urls.products(lineId))),
                new Details("Breakdowns and more", more));
        wanted.addValueChangeListener(change -> body.setVisible(change.getValue()));
        body.setVisible(false);
        wanted.setValue(history.isPresent());
        addClassName("stack");
        add(
                Parts.row(
                        wanted,
                        Parts.muted(history.map(known -> "From the sales of " + Formats.date(known.firstDay()) + " to "
                                        + Formats.date(known.lastDay()) + ".")
                                .orElse("The line has no sales history. Without one, you say how much demand varies.")),
                        Parts.onlyIf(
                                history.isEmpty(),
                                Parts.link("Import sales", DemandUrls.importing(lineId, Subject.HISTORY)))),
                body);
    }

    /** Tells the listener now, and after each change, whether a promise is wanted. */
    public void watch(Consumer<Boolean> listener) {
        listener.accept(wanted.getValue());
        wanted.addValueChangeListener(change -> listener.accept(change.getValue()));
    }

    /** Empty for a plan for steady demand. */
    public Optional<PromiseOrder> order() {
        if (!wanted.getValue()) {
            return Optional.empty();
        }
        double target = fillRate.required();
        if (!(target >= 50 && target <= 99.99)) {
            throw Refusal.badInput(
                    "The fill rate must be from 50% to 99.99%. No stock is enough for all of a random demand.");
        }
        double days = reviewDays.required();
        if (days != Math.rint(days)) {
            throw Refusal.badInput("The days between two counts must be a whole number.");
        }
        return Optional.of(new PromiseOrder(
                target / PERCENT,
                (int) days,
                order.getOptionalValue().map(RunOrder::id).orElse(null),
                frozenDays.required(),
                share(variability),
                breakdowns.number().orElse(null),
                breakdownHours.number().orElse(null),
                share(holdingRate)));
    }

    private static @Nullable Double share(DecimalField percent) {
        return percent.number().map(value -> value / PERCENT).orElse(null);
    }
}
