package io.lotwheel.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The guard itself: it fails on each kind of break, and lets additions pass. */
public class SurfaceBreaksTest {
    public record Lot(String product, double size) {}

    public record LotWithUnit(String product, double size, String unit) {}

    public record LotThatKeepsItsConstructor(String product, double size, String unit) {
        public LotThatKeepsItsConstructor(String product, double size) {
            this(product, size, "");
        }
    }

    public record CountedLot(String product, String size) {}

    public record SilentLot(String product, @JsonIgnore double size) {}

    public record Answer(List<Lot> items) {}

    public record SilentAnswer(List<SilentLot> items) {}

    public record WrappedAnswer(@JsonUnwrapped Answer answer, boolean more) {}

    public interface Hook {
        void start();
    }

    public interface WiderHook {
        void start();

        void stop();
    }

    private static List<String> breaks(String[] before, String[] after) {
        Surface released = new Surface();
        released.add("it", before);
        Surface later = new Surface();
        later.add("it", after);
        return released.brokenBy(later);
    }

    private static List<String> breaks(Class<?> before, Class<?> after) {
        return breaks(JavaSurface.facts(before), JavaSurface.facts(after));
    }

    private static List<String> jsonBreaks(Class<?> before, Class<?> after) {
        return breaks(JsonSurface.written("answer", before), JsonSurface.written("answer", after));
    }

    private static Surface command(OptionSpec.Builder option) {
        Surface surface = new Surface();
        Surfaces.addCommand(
                surface, new CommandLine(CommandSpec.create().name("solve").addOption(option.build())));
        return surface;
    }

    @Test
    void aMemberThatGoesOrChangesItsTypeIsABreak() {
        assertThat(breaks(Lot.class, LotWithUnit.class)).containsExactly("it has lost: new(String, double)");
        assertThat(breaks(Lot.class, CountedLot.class)).contains("it has lost: size(): double");
        assertThat(breaks(Lot.class, LotThatKeepsItsConstructor.class)).isEmpty();
    }

    @Test
    void aNewAbstractMethodIsABreak() {
        assertThat(breaks(Hook.class, WiderHook.class)).containsExactly("it has gained: demands stop()");
    }

    @Test
    void aJsonFieldCountsByItsPathAndNotByItsClass() {
        assertThat(jsonBreaks(Answer.class, SilentAnswer.class))
                .containsExactly("it has lost: answer.items[].size: Number");
        assertThat(jsonBreaks(Answer.class, WrappedAnswer.class)).isEmpty();
    }

    @Test
    void aFlagThatGoesOrBecomesRequiredIsABreak() {
        Surface released = command(OptionSpec.builder("--json"));

        assertThat(released.brokenBy(command(OptionSpec.builder("--as-json"))))
                .containsExactly("command solve has lost: --json");
        assertThat(released.brokenBy(command(OptionSpec.builder("--json").required(true))))
                .containsExactly("command solve has gained: demands --json");
    }

    @Test
    void aRouteOrClassOfTheFileThatTheBuildLacksIsABreak(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("surface.txt"),
                "class io.lotwheel.Oven\nroute GET /v1/lines\n  ?colour: String\n  ?limit: Number\nroute GET /v1/ovens\n");

        assertThat(Surface.read(file).brokenBy(Surfaces.ofThisBuild()))
                .containsExactly(
                        "class io.lotwheel.Oven is gone",
                        "route GET /v1/lines has lost: ?colour: String",
                        "route GET /v1/ovens is gone");
    }
}
