package io.lotwheel;

import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.cli.Main;
import io.lotwheel.rules.ApprovalFacts;
import io.lotwheel.rules.RuleBase;
import io.lotwheel.rules.Threshold;
import io.lotwheel.rules.Thresholds;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true. The commands that need a database are run by the tests of the packaged service. */
class ManualTest {
    private static final Path RULES = Path.of("docs", "rules.md");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"));
                Stream<Path> examples = Files.walk(Path.of("examples"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), Stream.concat(docs, examples))
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    static List<String> planningCommands() throws IOException {
        List<String> commands = new ArrayList<>();
        for (Path page : pages()) {
            commands.addAll(found(page, "(?m)^bin/lotwheel ((?:solve|recover) [^#\n]*)"));
        }
        return commands.stream().distinct().toList();
    }

    @ParameterizedTest
    @MethodSource("planningCommands")
    void everyPlanningCommandGivesAnAnswer(String command) {
        var out = new StringWriter();
        var err = new StringWriter();
        String quick = command.contains("--time-limit") ? command : command + " --time-limit 1";

        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), quick.split(" +", -1)))
                .as("%s", err)
                .isZero();
        assertThat(out.toString()).containsIgnoringCase("quantity");
    }

    @Test
    void everyCommandAndOptionInAnExampleExists() throws IOException {
        for (Path page : pages()) {
            for (String example : found(page, "bin/lotwheel ([a-z][^`#\n]*)")) {
                List<String> words = List.of(example.strip().split(" +", -1));
                var help = new StringWriter();

                assertThat(Main.run(new PrintWriter(help), new PrintWriter(help), words.get(0), "--help"))
                        .isZero();
                assertThat(help.toString()).contains("lotwheel " + words.get(0));
                words.stream()
                        .filter(word -> word.startsWith("--"))
                        .forEach(option ->
                                assertThat(help.toString()).as(example).contains(option));
            }
        }
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : pages()) {
            for (String link : found(page, "]\\((?!http)([^)]+)\\)")) {
                String[] parts = link.split("#", -1);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);

                assertThat(target).as("%s in %s", link, page).exists();
                if (parts.length > 1) {
                    assertThat(found(target, "(?m)^#+ (.*)").stream().map(ManualTest::anchor))
                            .as("%s in %s", link, page)
                            .contains(parts[1]);
                }
            }
        }
    }

    @Test
    void theExampleRuleWorks(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("plant.drl"),
                found(RULES, "(?s)```drl\n(.*?)```").get(0));

        assertThat(RuleBase.load(Optional.of(folder))
                        .with(Thresholds.STANDARD)
                        .managersNeeded(new ApprovalFacts(false, false, 0.25))
                        .outcome())
                .isEqualTo(3);
    }

    @Test
    void theStandardThresholdsAreAsStated() throws IOException {
        for (Threshold threshold : Threshold.values()) {
            String value = BigDecimal.valueOf(threshold.standard())
                    .stripTrailingZeros()
                    .toPlainString();

            assertThat(Files.readString(RULES)).contains("| `" + threshold.id() + "` | " + value + " |");
        }
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }

    private static List<String> found(Path page, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
