package io.lotwheel.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lotwheel.kernel.Refusal;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            13,75        | en | 13.75
            13.75        | de | 13.75
            0,125        | en | 0.125
            1234,567     | en | 1234.567
            1.375        | en | 1.375
            1,375        | de | 1.375
            1,234.5      | de | 1234.5
            1.234,5      | en | 1234.5
            1,234,567    | de | 1234567
            1 234        | fr | 1234
            1'234.5      | de | 1234.5
            -,5          | en | -0.5
            """)
    void readsWhatHasOneMeaning(String typed, String language, double value) {
        assertThat(TypedNumbers.parse(typed, Locale.forLanguageTag(language))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,375|en|Write 1375 or 1.375.",
                "1.375|de|Write 1375 or 1,375.",
                "12,500|en|Write 12500 or 12.5.",
                "3.000|de|Write 3000 or 3."
            })
    void asksWhereAMarkCouldGroupThousands(String typed, String language, String advice) {
        assertThatThrownBy(() -> TypedNumbers.parse(typed, Locale.forLanguageTag(language)))
                .isInstanceOf(Refusal.class)
                .hasMessageEndingWith(advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-", ".", "1,2,3", "12,34.5", "1.234.5", "1 2", "NaN", "Infinity", "1e400", "5d", "0x10"})
    void refusesWhatIsNoNumber(String typed) {
        assertThatThrownBy(() -> TypedNumbers.parse(typed, Locale.US)).isInstanceOf(Refusal.class);
    }

    @Property(seed = "1", tries = 100)
    void readsBackWhatItWritesInEveryLocale(@ForAll @DoubleRange(min = 0.001, max = 1e9) @Scale(3) double value) {
        for (Locale locale : Locale.getAvailableLocales()) {
            assertThat(TypedNumbers.parse(TypedNumbers.write(value, locale), locale))
                    .isCloseTo(value, withinPercentage(1e-9));
        }
    }
}
