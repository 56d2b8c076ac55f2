package io.lotwheel.ui.lines;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.select.Select;
import io.lotwheel.catalog.EnteredUnits;
import io.lotwheel.catalog.MasterData;
import io.lotwheel.catalog.SettingsRow;
import io.lotwheel.engine.model.Combine;
import io.lotwheel.sheets.Field;
import io.lotwheel.sheets.Unit;
import io.lotwheel.ui.kit.Card;
import io.lotwheel.ui.kit.DecimalField;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Parts;
import io.lotwheel.ui.kit.ProblemBox;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The settings that are master data, and so are saved as a revision: hourly cost, cleaning and units. */
final class LineDataCards {
    private final MasterData data;
    private final @Nullable String currency;
    private final Consumer<MasterData> save;

    LineDataCards(MasterData data, @Nullable String currency, Consumer<MasterData> save) {
        this.data = data;
        this.currency = currency;
        this.save = save;
    }

    Card costAndCleaning() {
        SettingsRow old = SettingsRow.of(data);
        DecimalField hourly = money("Hourly cost", "an hour")
                .holdUnit(Unit.PER_HOUR, data.workingTime())
                .show(old.hourlyCost());
        hourly.setHelperText(
                "What an hour of the line and its crew costs. It is added for each hour of every setup and cleaning.");
        DecimalField after = hours("Clean after running for").show(old.cleaningAfterHours());
        DecimalField takes = hours("A cleaning takes").show(old.cleaningHours());
        DecimalField cost = money("A cleaning costs", "").show(old.cleaningCost());
        return card(
                "Hourly cost and cleaning",
                "Save cost and cleaning",
                () -> data.withSettings(new SettingsRow(
                        hourly.number().orElse(null),
                        old.combine(),
                        after.number().orElse(null),
                        takes.number().orElse(null),
                        cost.number().orElse(null))),
                hourly,
                Parts.fields(after, takes, cost),
                Parts.muted("Leave these empty if the line needs no cleaning by the clock. "
                        + (data.line().settings().combine() == Combine.SUM
                                ? "A cleaning adds to the setup before a run."
                                : "A cleaning is done during a setup, so a setup that is as long includes one.")));
    }

    private DecimalField hours(String label) {
        DecimalField field = new DecimalField(label, "hours").holdUnit(Unit.HOURS, data.workingTime());
        field.setPlaceholder("");
        return field;
    }

    private DecimalField money(String label, String unit) {
        return new DecimalField(Formats.inCurrency(label, currency), unit).holdUnit(Unit.MONEY, data.workingTime());
    }

    Card units() {
        Map<Field, Select<Unit>> choices = new LinkedHashMap<>();
        for (Field figure : EnteredUnits.FIGURES) {
            Select<Unit> choice = new Select<>();
            choice.setLabel(figure.label().substring(0, 1).toUpperCase(Locale.ROOT)
                    + figure.label().substring(1));
            choice.setItems(EnteredUnits.choices(figure));
            choice.setItemLabelGenerator(Unit::label);
            choice.setValue(data.units().shown(figure));
            choices.put(figure, choice);
        }
        Supplier<MasterData> edited = () -> {
            EnteredUnits units = data.units();
            for (Map.Entry<Field, Select<Unit>> choice : choices.entrySet()) {
                if (choice.getValue().getValue() != units.shown(choice.getKey())) {
                    units = units.with(choice.getKey(), choice.getValue().getValue());
                }
            }
            return data.withUnits(units);
        };
        return card("Units", "Save units", edited, Parts.fields(choices.values().toArray(Component[]::new)))
                .note("In which figures are shown and typed. An import sets them from its headers.");
    }

    private Card card(String title, String button, Supplier<MasterData> edited, Component... content) {
        ProblemBox problem = new ProblemBox();
        Card card = new Card(title, content);
        card.add(problem, Parts.button(button, () -> problem.attempt(() -> save.accept(edited.get()))));
        return card;
    }
}
