package io.lotwheel.ui.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ValueChangeTest {
    @Test
    void fieldsAreNamedInWordsAndProductCodesStayAsWritten() {
        assertThat(ValueChange.within("", "timeLimitSeconds")).isEqualTo("time limit seconds");
        assertThat(ValueChange.within("Product minLot", "minLot")).isEqualTo("Product minLot › smallest lot");
        assertThat(ValueChange.within("", "Product minLot")).isEqualTo("Product minLot");
        assertThat(ValueChange.within("stock", "minLot")).isEqualTo("stock › minLot");
    }
}
