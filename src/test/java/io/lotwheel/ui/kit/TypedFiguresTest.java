package io.lotwheel.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.kernel.WorkingTime;
import io.lotwheel.sheets.Unit;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedFiguresTest {
    private static double parse(String typed, Unit unit) {
        return TypedFigures.parse(typed, unit, new WorkingTime(16, 5, 240), "cs", Locale.GERMANY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            45          | MINUTES   | 45
            45 min      | HOURS     | 0.75
            1h 30m      | MINUTES   | 90
            1:30        | HOURS     | 1.5
            0,5 days    | MINUTES   | 480
            100 cs/h    | PER_DAY   | 1600
            1200 / year | PER_MONTH | 100
            1.234,50 €  | MONEY     | 1234.5
            2E-03       | PER_DAY   | 0.002
            68%         | PERCENT   | 68
            """)
    void readsWhatAFileMayHold(String typed, Unit unit, double figure) {
        assertThat(parse(typed, unit)).isCloseTo(figure, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1:30|MINUTES",
                "2 t|UNITS",
                "45 min|MONEY",
                "45 min|PER_HOUR",
                "5%|HOURS",
                "5 €|HOURS",
                "1.375|UNITS",
                "1e400|UNITS",
                "soon|HOURS"
            })
    void refusesWhatItWouldHaveToGuess(String typed, Unit unit) {
        assertThatThrownBy(() -> parse(typed, unit)).isInstanceOf(Refusal.class);
    }
}
