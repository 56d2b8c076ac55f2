package io.lotwheel.catalog;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.ChangeoverRule;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Setup;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Field;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Everything that a revision holds. */
public record MasterData(
        Line line, WorkingTime workingTime, @Nullable WorkCalendar calendar, EnteredUnits units) {

    public MasterData(Line line, WorkingTime workingTime, @Nullable WorkCalendar calendar) {
        this(line, workingTime, calendar, EnteredUnits.NONE);
    }

    public static MasterData empty(WorkingTime workingTime) {
        return new MasterData(new Line(List.of()), workingTime, null);
    }

    /** Changeovers that no longer name a product or a family are dropped. */
    public MasterData withProducts(List<Product> products) {
        return withLine(line.withProducts(products));
    }

    public MasterData withChangeovers(List<Changeover> changeovers) {
        return withLine(line.withChangeovers(changeovers));
    }

    public MasterData withRules(List<ChangeoverRule> rules) {
        return withLine(line.withSettings(line.settings().withRules(rules)));
    }

    public MasterData withSettings(SettingsRow settings) {
        return withLine(line.withSettings(settings.toSettings(line.settings().rules(), workingTime)));
    }

    public MasterData withUnits(EnteredUnits others) {
        return new MasterData(line, workingTime, calendar, others.checked());
    }

    public MasterData withLine(Line other) {
        return new MasterData(other, workingTime, calendar, units);
    }

    /** Figures stay as they were entered: 1,500 an hour is still that, and so more in a longer day. */
    public MasterData withWorkingTime(WorkingTime other) {
        ToDoubleFunction<Field> factor = figure -> units.factor(figure, workingTime, other);
        double setupFactor = factor.applyAsDouble(Field.SETUP_TIME);
        Line converted = line.withProducts(line.products().stream()
                        .map(product -> product.rescaled(
                                factor.applyAsDouble(Field.DEMAND),
                                factor.applyAsDouble(Field.RATE),
                                factor.applyAsDouble(Field.HOLDING_COST),
                                factor.applyAsDouble(Field.MAX_INTERVAL)))
                        .toList())
                .withEverySetup(setup -> new Setup(setup.days() * setupFactor, setup.cost()));
        return new MasterData(converted, other, calendar, units).withSettings(SettingsRow.of(this));
    }

    public MasterData withCalendar(@Nullable WorkCalendar other) {
        return new MasterData(line, workingTime, other, units);
    }
}
