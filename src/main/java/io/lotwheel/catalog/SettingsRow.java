package io.lotwheel.catalog;

import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.Combine;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.LineSettings;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line's hourly cost, way of combining rules, and cleaning, as they are stored and as the API shows them. They are by
 * the hour, and so stay as they are when the working day changes.
 *
 * @param combine "longest", which is the default, or "sum"
 * @param cleaningAfterHours the most running time between two cleanings, or null if the line needs none
 */
public record SettingsRow(
        @Nullable Double hourlyCost,
        @Nullable String combine,
        @Nullable Double cleaningAfterHours,
        @Nullable Double cleaningHours,
        @Nullable Double cleaningCost) {

    static final SettingsRow NONE = new SettingsRow(null, Combine.LONGEST.id(), null, null, null);

    public static SettingsRow of(MasterData data) {
        LineSettings settings = data.line().settings();
        double hours = data.workingTime().hoursPerDay();
        Cleaning cleaning = settings.cleaning();
        return new SettingsRow(
                settings.costPerSetupDay() == 0 ? null : Figures.asEntered(settings.costPerSetupDay() / hours),
                settings.combine().id(),
                cleaning == null ? null : Figures.asEntered(cleaning.afterDays() * hours),
                cleaning == null ? null : Figures.asEntered(cleaning.setup().days() * hours),
                cleaning == null ? null : cleaning.setup().cost());
    }

    public SettingsRow withHourlyCost(@Nullable Double cost) {
        return new SettingsRow(cost, combine, cleaningAfterHours, cleaningHours, cleaningCost);
    }

    LineSettings toSettings(List<ChangeoverRule> rules, WorkingTime time) {
        double hours = time.hoursPerDay();
        double hourly = hourlyCost == null ? 0 : hourlyCost;
        Checks.figure("The hourly cost", hourly);
        Cleaning cleaning = null;
        if (cleaningAfterHours != null && cleaningHours != null) {
            cleaning = new Cleaning(
                    cleaningAfterHours / hours,
                    new Setup(cleaningHours / hours, cleaningCost == null ? 0 : cleaningCost));
        } else if (cleaningAfterHours != null || cleaningHours != null || cleaningCost != null) {
            throw Refusal.badInput(
                    "A cleaning needs both the hours of running after which it is due, and the hours that it takes.");
        }
        return new LineSettings(
                rules, combine == null ? Combine.LONGEST : Combine.of(combine), hourly * hours, cleaning);
    }
}
