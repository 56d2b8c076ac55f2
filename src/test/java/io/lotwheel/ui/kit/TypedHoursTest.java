package io.lotwheel.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.kernel.Refusal;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedHoursTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1:30|1.5|1:30", "1,5|1.5|1:30", "0|0|0:00", "36:15|36.25|36:15", "0,0125|0.0125|0,0125"})
    void readsBothNotationsAndWritesMinutesOnlyWhereTheyAreWhole(String typed, double hours, String written) {
        assertThat(TypedHours.parse(typed, Locale.GERMANY)).isEqualTo(hours);
        assertThat(TypedHours.write(hours, Locale.GERMANY)).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1:5", "1:60", ":30", "1:", "-1:30", "1:30:00", "1.5:30"})
    void refusesMinutesThatCouldBeMisread(String typed) {
        assertThatThrownBy(() -> TypedHours.parse(typed, Locale.US))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("1:30");
    }

    @Property(seed = "1", tries = 200)
    void wholeMinutesSurviveBeingStoredAsDays(
            @ForAll @IntRange(max = 10_000) int minutes, @ForAll @IntRange(min = 2, max = 48) int halfHoursPerDay) {
        double hoursPerDay = halfHoursPerDay / 2.0;
        double days = minutes / 60.0 / hoursPerDay;
        String text = TypedHours.write(days * hoursPerDay, Locale.US);
        assertThat(text).contains(":");
        assertThat(TypedHours.parse(text, Locale.US) * 60).isCloseTo(minutes, within(1e-9));
    }
}
