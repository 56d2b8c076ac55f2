package io.lotwheel.ui.solves;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.engine.Feature;
import io.lotwheel.engine.StrategyName;
import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.policy.internal.PolicyPlanner;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.planning.SolveOrder;
import io.lotwheel.rules.Purpose;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.promise.internal.PromiseForm;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a scheduler asks of a solve: a purpose, and the options that few need. */
final class SolveForm extends Div {
    private static final double USUAL_SHIFT_HOURS = 8;
    private static final double MINUTES_PER_HOUR = 60;

    private record Step(String title, @Nullable Double days) {}

    private final RadioButtonGroup<Purpose> purpose = new RadioButtonGroup<>();
    private final Select<StrategyName> strategy = new Select<>();
    private final Select<Step> step = new Select<>();
    private final DecimalField longestCycle = new DecimalField("Longest cycle", "days");
    private final DecimalField mostRuns = new DecimalField("Most runs per cycle", "runs");
    private final DecimalField seconds =
            new DecimalField("Time limit", "seconds").show((double) SolveOrder.DEFAULT_SECONDS);

    private final PromiseForm promise;

    SolveForm(MasterData data, PromiseForm promise) {
        this.promise = promise;
        purpose.setAriaLabel("Purpose");
        purpose.addClassName("choices");
        purpose.setItems(Purpose.REGULAR, Purpose.CHEAPEST, Purpose.ESTIMATE);
        purpose.setRenderer(
                new ComponentRenderer<>(item -> new Div(new H3(item.title()), Parts.muted(item.description()))));
        purpose.setValue(Purpose.REGULAR);
        offerStrategies(data.line());
        List<Step> steps = steps(data);
        step.setLabel("Basic period");
        step.setItems(steps);
        step.setItemLabelGenerator(Step::title);
        step.setValue(steps.get(0));
        step.setHelperText("For equal lots. The plan says what it costs.");
        longestCycle.setHelperText("Empty means no limit.");
        mostRuns.setHelperText("Fewer runs make a simpler wheel.");
        seconds.setHelperText("More time may find a cheaper wheel.");
        double usual = (double) PolicyPlanner.usualTime(data.line()).toSeconds();
        promise.watch(wanted -> seconds.show(wanted ? usual : SolveOrder.DEFAULT_SECONDS));
        addClassName("stack");
        add(
                purpose,
                promise,
                new Details("More options", Parts.fields(strategy, step, longestCycle, mostRuns, seconds)));
    }

    private void offerStrategies(Line line) {
        List<StrategyName> able = StrategyName.honouring(Feature.of(line, SolveOptions.NONE));
        strategy.setLabel("Strategy");
        strategy.setItems(StrategyName.values());
        strategy.setEmptySelectionAllowed(true);
        strategy.setEmptySelectionCaption("Let the rules choose");
        strategy.setItemLabelGenerator(name -> name == null
                ? "Let the rules choose"
                : name.title() + (able.contains(name) ? "" : " (not for this line)"));
        strategy.setItemEnabledProvider(name -> name == null || able.contains(name));
        strategy.setHelperText("Your own choice is recorded.");
        strategy.addValueChangeListener(change -> strategy.setHelperText(
                strategy.getOptionalValue().map(StrategyName::description).orElse("Your own choice is recorded.")));
    }

    private static List<Step> steps(MasterData data) {
        WorkingTime time = data.workingTime();
        double shiftHours = Math.min(time.hoursPerDay(), shiftHours(data.calendar()));
        return List.of(
                new Step("Any length", null),
                new Step("Whole shifts of " + Formats.hours(shiftHours), shiftHours / time.hoursPerDay()),
                new Step("Whole days", 1.0),
                new Step("Whole weeks of " + Formats.days(time.daysPerWeek()), time.daysPerWeek()));
    }

    /** The length of the calendar's first shift, which may pass midnight. */
    private static double shiftHours(@Nullable WorkCalendar calendar) {
        if (calendar == null || calendar.shifts().isEmpty()) {
            return USUAL_SHIFT_HOURS;
        }
        WorkCalendar.Shift shift = calendar.shifts().get(0);
        Duration length = Duration.between(shift.start(), shift.end());
        return (shift.end().isAfter(shift.start()) ? length : length.plusDays(1)).toMinutes() / MINUTES_PER_HOUR;
    }

    /** The order for one plan, or without a strategy for a comparison of all. */
    SolveOrder order(boolean comparison) {
        Optional<Double> runs = mostRuns.number();
        if (runs.filter(count -> count != Math.rint(count)).isPresent()) {
            throw Refusal.badInput("The most runs per cycle must be a whole number.");
        }
        return new SolveOrder(
                comparison
                        ? null
                        : strategy.getOptionalValue().map(StrategyName::id).orElse(null),
                purpose.getValue().id(),
                seconds.required(),
                null,
                longestCycle.number().orElse(null),
                runs.map(Double::intValue).orElse(null),
                step.getValue().days(),
                comparison ? null : promise.order().orElse(null));
    }
}
