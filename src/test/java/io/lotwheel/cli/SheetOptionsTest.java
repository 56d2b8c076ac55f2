package io.lotwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lotwheel.engine.Lines;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SheetOptionsTest {
    private static final String PRODUCTS =
            "SKU;Sales plan;Rate/h;Setup (min);Setup cost;Holding cost/day\nA;1.500;100;90;5;1\n";

    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @CommandLine.Command
    static class Reader {
        @CommandLine.Mixin
        SheetOptions sheets;
    }

    private SheetOptions options(String... arguments) {
        var reader = new Reader();
        new CommandLine(reader).setErr(new PrintWriter(err)).parseArgs(arguments);
        return reader.sheets;
    }

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void aQuestionNamesTheFlagThatSettlesIt() throws IOException {
        Path products = file("p.csv", PRODUCTS);
        assertThatThrownBy(() -> options().line(products, null)).hasMessageContaining("--column 'Sales plan=demand'");
        assertThatThrownBy(() -> options("--column", "Sales plan=demand").line(products, null))
                .hasMessageContainingAll("--decimal comma", "--column 'Sales plan=demand:per-week'");

        Line line = options(
                        "--column",
                        "Sales plan=demand:per-week",
                        "--decimal",
                        "comma",
                        "--hours-per-day",
                        "12",
                        "--days-per-week",
                        "6")
                .line(products, null);

        assertThat(line.products()).containsExactly(Product.of("A", 250, 1200, 0.125, 5, 1));
        assertThat(err.toString()).contains("p.csv", "12 working hours a day");
    }

    @Test
    void anOptionCanBeAimedAtAnotherFile() throws IOException {
        Line line = Lines.example("anderson");
        Path count = file("s.csv", "product;Varasto\nP1;1.500\nP2;2\nP3;3\n");
        assertThatThrownBy(() -> options("--column", "Varasto=stock").stock(count, line))
                .hasMessageContaining("--column stock:Varasto=stock");

        assertThat(options("--column", "stock:Varasto=stock", "--decimal", "comma")
                        .stock(count, line)
                        .stock())
                .containsEntry("P1", 1500.0);
    }
}
