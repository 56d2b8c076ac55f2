package io.lotwheel.whatif;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.Revisions;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.engine.model.Figures;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to try on a line. Every part is optional.
 *
 * @param changes applied in order, and before any change of working time
 * @param daysPerYear follows the days per week if it is left out
 * @param setupCutPercent by how much the ranking shortens each product's setup
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Scenario(
        @Nullable List<Adjustment> changes,
        @Nullable Double hoursPerDay,
        @Nullable Double daysPerWeek,
        @Nullable Double daysPerYear,
        @Nullable Double setupCutPercent) {
    public static final Scenario NO_CHANGE = new Scenario(null, null, null, null, null);
    public static final double DEFAULT_SETUP_CUT_PERCENT = 50;

    private static final int MOST_CHANGES = 5000;
    private static final int DAYS_IN_A_YEAR = 365;

    public static Scenario of(Adjustment... changes) {
        return new Scenario(List.of(changes), null, null, null, null);
    }

    public List<Adjustment> allChanges() {
        return Objects.requireNonNullElse(changes, List.of());
    }

    /** The share that the ranking cuts from a setup. */
    double setupCut() {
        double percent = Objects.requireNonNullElse(setupCutPercent, DEFAULT_SETUP_CUT_PERCENT);
        if (!(percent > 0 && percent <= 100)) {
            throw Refusal.badInput(
                    "The cut in setup time must be above 0% and at most 100%, but is " + Figures.plain(percent) + "%.");
        }
        return percent / 100;
    }

    MasterData applyTo(MasterData data) {
        if (allChanges().size() > MOST_CHANGES) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, "At most " + MOST_CHANGES + " changes can be tried at once.");
        }
        Line line = data.line();
        for (int i = 0; i < allChanges().size(); i++) {
            try {
                line = Objects.requireNonNullElse(allChanges().get(i), new Adjustment(null, null, null, null))
                        .applyTo(line);
            } catch (PlanningException | Refusal e) {
                throw Refusal.badInput("Change " + (i + 1) + ": " + e.getMessage());
            }
        }
        WorkingTime time = workingTime(data.workingTime());
        MasterData changed = new MasterData(
                        converted(line, data.workingTime(), time), time, data.calendar(), data.units())
                .withSettings(SettingsRow.of(data));
        Revisions.check(changed);
        return changed;
    }

    private WorkingTime workingTime(WorkingTime today) {
        double week = Objects.requireNonNullElse(daysPerWeek, today.daysPerWeek());
        double year = Math.min(
                today.daysPerYear() * (week / today.daysPerWeek()), Math.max(DAYS_IN_A_YEAR, today.daysPerYear()));
        return new WorkingTime(
                Objects.requireNonNullElse(hoursPerDay, today.hoursPerDay()),
                week,
                Objects.requireNonNullElse(daysPerYear, year));
    }

    /** Demand, holding cost and shelf life stay the same by the year; rates and setup times stay the same by the hour. */
    private static Line converted(Line line, WorkingTime from, WorkingTime to) {
        double longerDay = to.hoursPerDay() / from.hoursPerDay();
        double longerYear = to.daysPerYear() / from.daysPerYear();
        return line.withProducts(line.products().stream()
                        .map(row -> row.rescaled(1 / longerYear, longerDay, 1 / longerYear, longerYear))
                        .toList())
                .withEverySetup(setup -> new Setup(setup.days() / longerDay, setup.cost()));
    }
}
