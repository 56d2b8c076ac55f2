package io.lotwheel.ui.kit;

import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Unit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A field for a number in the user's own notation. Use it in place of Vaadin's NumberField, which drops a foreign decimal mark. */
public class DecimalField extends TextField {
    private @Nullable Double shown;
    private String shownText = "";
    private Unit unit;
    private @Nullable WorkingTime time;

    /** The unit, which may be empty, stands after the number. */
    public DecimalField(String label, String unit) {
        super(label);
        setManualValidation(true);
        setAutoselect(true);
        setAutocomplete(Autocomplete.OFF);
        addThemeVariants(TextFieldVariant.LUMO_ALIGN_RIGHT);
        if (!unit.isEmpty()) {
            setSuffixComponent(Parts.muted(unit));
        }
        this.unit = unit.startsWith("%") ? Unit.PERCENT : Unit.UNITS;
        addValueChangeListener(change -> check());
    }

    /** A field for a time in hours, which also takes hours and minutes, as in 1:30. */
    public static DecimalField ofHours(String label, String unit) {
        DecimalField field = new DecimalField(label, unit);
        field.holdHours(true);
        return field;
    }

    /** Makes it a field of hours, or of plain numbers again. */
    public void holdHours(boolean hours) {
        hold(hours ? Unit.HOURS : Unit.UNITS);
    }

    /** Makes it a field in this unit, which also takes figures that name another, as files may: "45 min", "1200/h". */
    public DecimalField holdUnit(Unit other, WorkingTime workingTime) {
        time = workingTime;
        hold(other);
        return this;
    }

    private void hold(Unit other) {
        unit = other;
        shown = null;
        shownText = "";
        setPlaceholder(unit == Unit.HOURS ? "1:30 or " + TypedNumbers.write(1.5, Formats.locale()) : "");
        check();
    }

    /** Shows the number, or nothing for null or infinity. Unless the user changes it, it reads back to the last bit. */
    public DecimalField show(@Nullable Double number) {
        shown = number == null || !Double.isFinite(number) ? null : number;
        shownText = shown == null ? "" : write(shown);
        setValue(shownText);
        return this;
    }

    /**
     * The number, or empty for an empty field.
     *
     * @throws Refusal naming this field, if its text cannot be read
     */
    public Optional<Double> number() {
        if (getValue().isBlank()) {
            return Optional.empty();
        }
        if (getValue().equals(shownText)) {
            return Optional.ofNullable(shown);
        }
        try {
            return Optional.of(parse(getValue()));
        } catch (Refusal unreadable) {
            throw refuse(Problems.words(unreadable));
        }
    }

    /** As {@link #number}, but an empty field is refused too. */
    public double required() {
        return number().orElseThrow(() -> refuse("Enter a number."));
    }

    private String write(double number) {
        return TypedFigures.write(number, unit, Formats.locale());
    }

    private double parse(String text) {
        return TypedFigures.parse(text, unit, time, "", Formats.locale());
    }

    private void check() {
        try {
            number().ifPresentOrElse(readable -> setInvalid(false), () -> setInvalid(false));
        } catch (Refusal marked) {
            setInvalid(true);
        }
    }

    private Refusal refuse(String why) {
        setErrorMessage(why);
        setInvalid(true);
        return Refusal.badInput(getAriaLabel().orElseGet(this::getLabel) + ": " + why);
    }
}
