package io.lotwheel.ui.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import io.lotwheel.ui.kit.Formats;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ValueChangeTest {
    @Test
    void valuesAreWrittenAsTheBrowserWouldAndUsersTextStaysAsItIs() {
        UI ui = new UI();
        UI.setCurrent(ui);
        try {
            Formats.adopt(ui, Locale.GERMANY, ZoneId.of("Europe/Berlin"));
            assertThat(ValueChange.flattened("""
                            {"countedAt": "2026-03-01T05:30:00Z", "note": "2026-03-01T05:30:00Z", "downDays": 1.5, "urgent": true}"""))
                    .isEqualTo(Map.of(
                            "counted at",
                            "01.03.2026, 06:30",
                            "note",
                            "2026-03-01T05:30:00Z",
                            "down days",
                            "1,5",
                            "urgent",
                            "yes"));
        } finally {
            UI.setCurrent(null);
        }
    }

    @Test
    void fieldsAreNamedInWordsAndProductCodesStayAsWritten() {
        assertThat(ValueChange.within("", "timeLimitSeconds")).isEqualTo("time limit seconds");
        assertThat(ValueChange.within("Product minLot", "minLot")).isEqualTo("Product minLot › smallest lot");
        assertThat(ValueChange.within("", "Product minLot")).isEqualTo("Product minLot");
        assertThat(ValueChange.within("stock", "minLot")).isEqualTo("stock › minLot");
    }
}
