package io.lotwheel.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.engine.calendar.WorkCalendar;
import io.lotwheel.engine.model.Product;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each file says the same as the plain one, in a planner's own way. It is read right, at once or after one refusal that names the cause. */
class AwkwardFilesTest {

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/sheets/awkward/answers.txt", delimiter = '|')
    void isReadRight(String name, String cause, String answers) {
        byte[] file = Sauces.bytes("awkward/" + name);
        String[] options = answers == null ? new String[0] : answers.split("&", -1);
        Function<String[], Reading<?>> reader = switch (SheetKind.of(name.substring(0, name.indexOf('-')))) {
            case PRODUCTS -> given -> Samples.read(file, given);
            case STOCK -> given -> Sauces.stock(file, given);
            case CHANGEOVERS -> given -> Sauces.changeoverMinutes(file, given);
            default -> given -> Sauces.calendar(file, given);
        };

        if (cause != null) {
            assertThat(Sauces.refusal(reader.apply(new String[0]))).contains(cause);
        }
        Object read = reader.apply(options).orRefuse();

        if (read instanceof StockSheet.Figures figures) {
            assertThat(figures.stock()).isEqualTo(Sauces.STOCK);
        } else if (read instanceof WorkCalendar calendar) {
            assertThat(calendar.shifts())
                    .containsExactlyInAnyOrderElementsOf(Sauces.weekdays("06:00", "10:00", "10:30", "14:30"));
            assertThat(calendar.closures()).isEmpty();
        } else if (read instanceof List<?> products) {
            Sauces.assertSame(products.stream().map(Product.class::cast).toList(), Sauces.PRODUCTS);
        } else {
            assertThat(read).isEqualTo(Sauces.CHANGEOVER_MINUTES);
        }
    }
}
