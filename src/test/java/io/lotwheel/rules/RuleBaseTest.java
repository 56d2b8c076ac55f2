package io.lotwheel.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.kernel.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleBaseTest {
    private static final String THREE_MANAGERS = """
            package io.lotwheel.rules;
            global Findings findings;
            rule "Three managers" salience 99
            when
                ApprovalFacts(costIncrease > 0.5)
            then
                findings.requireManagers(3, "Très cher.");
            end
            """;

    @TempDir
    Path folder;

    @Test
    void anOperatorsFileIsAddedToTheShippedOnes() throws IOException {
        Files.writeString(folder.resolve("plant.drl"), "\uFEFF" + THREE_MANAGERS.replace("\n", "\r\n"));
        RuleBook book = RuleBase.load(Optional.of(folder)).with(Thresholds.STANDARD);

        assertThat(book.managersNeeded(new ApprovalFacts(false, false, 0.6)).reasons())
                .containsExactly("Très cher.");
        assertThat(book.managersNeeded(new ApprovalFacts(false, false, 0.1)).outcome())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"'> 0.5)', '> 0.5', line 6", "costIncrease, costRise, line 5", "requireManagers, needManagers, line 7"})
    void aBrokenFileIsRefusedWithItsPlace(String right, String wrong, String place) throws IOException {
        Files.writeString(folder.resolve("plant.drl"), THREE_MANAGERS.replace(right, wrong));

        assertThatThrownBy(() -> RuleBase.load(Optional.of(folder)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("plant.drl", place);
    }

    @Test
    void aMissingFolderIsRefused() {
        assertThatThrownBy(() -> RuleBase.load(Optional.of(folder.resolve("none"))))
                .hasMessageContaining("none does not exist");
    }
}
