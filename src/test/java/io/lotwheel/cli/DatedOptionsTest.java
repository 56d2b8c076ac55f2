package io.lotwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.Draw;
import io.lotwheel.engine.model.internal.Outlook;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

class DatedOptionsTest {
    private static final String PRODUCTS =
            "product,rate_per_day,setup_days,setup_cost,holding_cost_per_day\nA,100,0.1,5,1\n";

    @TempDir
    Path folder;

    @Command
    static final class Reader {
        @Mixin
        SheetOptions sheets;

        @Mixin
        DatedOptions dated;
    }

    private static Reader reader(String... arguments) {
        var reader = new Reader();
        new CommandLine(reader).setErr(new PrintWriter(new StringWriter())).parseArgs(arguments);
        return reader;
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private DatedOptions.Sales sales(String history, String... arguments) throws IOException {
        Reader reader = reader(arguments);
        return reader.dated.sales(reader.sheets, file("p.csv", PRODUCTS), null, file("h.csv", history));
    }

    @Test
    void aProductTableWithoutDemandTakesItFromTheHistory() throws IOException {
        String fridayToMonday = "date,product,quantity\n2024-01-05,A,10\n2024-01-06,A,6\n2024-01-08,A,4\n";
        DatedOptions.Sales week = sales(fridayToMonday, "--days-per-week", "7");

        assertThat(week.history().of("A")).containsExactly(10, 6, 0, 4);
        assertThat(week.line().products()).containsExactly(Product.of("A", 5, 100, 0.1, 5, 1));
        assertThat(week.dayZero()).isEqualTo(LocalDate.of(2024, 1, 9));
        assertThat(sales(fridayToMonday).history().of("A")).containsExactly(16, 4);
    }

    @Test
    void aQuestionIsAnsweredByTheFlagThatItNames() throws IOException {
        String history = "Date,SKU,Amount\n2024-01-05,A,10\n";

        assertThatThrownBy(() -> sales(history)).hasMessageContaining("--column history:Amount=quantity");
        assertThat(sales(history, "--column", "history:Amount=quantity")
                        .history()
                        .of("A"))
                .containsExactly(10);
    }

    @Test
    void ordersAreCountedFromTheDayAfterTheHistory() throws IOException {
        DatedOptions.Sales sales = sales("date,product,quantity\n2024-01-05,A,10\n");
        Reader reader = reader();
        Outlook outlook = reader.dated.outlook(
                reader.sheets,
                sales.line(),
                sales.dayZero(),
                null,
                file("o.csv", "date,product,quantity\n2024-01-09,A,70\n"));

        assertThat(outlook.orders()).containsExactly(Draw.at("A", 2, 70));
    }
}
