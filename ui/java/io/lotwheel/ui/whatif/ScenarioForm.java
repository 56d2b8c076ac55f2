package io.lotwheel.ui.whatif;

import com.vaadin.flow.component.html.Div;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import io.lotwheel.whatif.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The changes to try, the working time, and the button that compares. */
final class ScenarioForm extends Card {
    private final MasterData data;
    private final @Nullable String currency;
    private final List<AdjustmentRow> rows = new ArrayList<>();
    private final Div rowBox = Parts.stack();
    private final DecimalField hours = new DecimalField("Hours a day", "");
    private final DecimalField week = new DecimalField("Days a week", "");
    private final DecimalField year = new DecimalField("Days a year", "");
    private final DecimalField cut = new DecimalField("Try each setup shorter by", "%");

    ScenarioForm(MasterData data, @Nullable String currency, Scenario scenario, Consumer<Scenario> compare) {
        super("The change");
        this.data = data;
        this.currency = currency;
        scenario.allChanges().stream().filter(Objects::nonNull).forEach(change -> addRow().show(change));
        if (rows.isEmpty()) {
            addRow();
        }
        WorkingTime today = data.workingTime();
        hours.show(scenario.hoursPerDay()).setHelperText("Now " + Formats.exact(today.hoursPerDay()));
        week.show(scenario.daysPerWeek()).setHelperText("Now " + Formats.exact(today.daysPerWeek()));
        year.show(scenario.daysPerYear())
                .setHelperText("Now " + Formats.exact(today.daysPerYear()) + "; follows the week if empty");
        cut.show(Objects.requireNonNullElse(scenario.setupCutPercent(), Scenario.DEFAULT_SETUP_CUT_PERCENT));
        cut.setHelperText("To list where it pays most");
        ProblemBox problem = new ProblemBox();
        add(
                rowBox,
                Parts.row(Parts.quiet("Add another change", this::addRow)),
                Parts.fields(hours, week, year, cut),
                problem,
                Parts.row(Parts.primary("Compare", () -> problem.attempt(() -> compare.accept(scenario())))));
    }

    private AdjustmentRow addRow() {
        AdjustmentRow row = new AdjustmentRow(data, currency, removed -> {
            rows.remove(removed);
            rowBox.remove(removed);
        });
        rows.add(row);
        rowBox.add(row);
        return row;
    }

    private Scenario scenario() {
        return new Scenario(
                rows.stream().flatMap(row -> row.adjustment().stream()).toList(),
                hours.number().orElse(null),
                week.number().orElse(null),
                year.number().orElse(null),
                cut.number().orElse(null));
    }
}
