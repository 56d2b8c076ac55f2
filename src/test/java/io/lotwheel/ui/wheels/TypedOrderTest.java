package io.lotwheel.ui.wheels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypedOrderTest {
    private static final List<String> CODES = List.of("A", "B", "Cola 0,5 l", "Still water", "x", "X", "0017");
    private static final Line LINE = new Line(
            CODES.stream().map(code -> Product.of(code, 1, 100, 0, 1, 1)).toList());

    @Test
    void readsAnyUsualSeparator() {
        assertThat(TypedOrder.parse(" a b; still water -> X,x\r\nCola 0,5 l\t0017\n", LINE))
                .containsExactly("A", "B", "Still water", "X", "x", "Cola 0,5 l", "0017");
    }

    @Test
    void readsBackWhatItWrites() {
        assertThat(TypedOrder.parse(TypedOrder.write(CODES), LINE)).isEqualTo(CODES);
    }

    @Test
    void namesWhatIsNoProduct() {
        assertThatThrownBy(() -> TypedOrder.parse("A, 17, B", LINE)).hasMessageStartingWith("\"17\" is not a product");
    }
}
