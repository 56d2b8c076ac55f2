package io.lotwheel.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.kernel.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The text of the DRL files, by file name. DRL can run any code, so it comes only from the package or the operator's disk. */
public record RuleFiles(Map<String, String> texts) {
    private static final List<String> SHIPPED = List.of(
            "strategy.drl",
            "approval.drl",
            "recovery.drl",
            "plausibility.drl",
            "release.drl",
            "demand.drl",
            "replan.drl");
    private static final Pattern RULE_NAME = Pattern.compile("(?m)^\\s*rule\\s+\"([^\"]+)\"");

    public RuleFiles {
        texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    }

    public static RuleFiles shipped() {
        Map<String, String> texts = new TreeMap<>();
        for (String name : SHIPPED) {
            try (InputStream in = RuleFiles.class.getResourceAsStream("/rules/" + name)) {
                texts.put(name, new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new RuleFiles(texts);
    }

    /** These files with the folder's: one of the same name replaces its namesake, and the others are added. */
    public RuleFiles overlaidWith(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw Refusal.badInput("The rules folder " + folder + " does not exist.");
        }
        Map<String, String> all = new TreeMap<>(texts);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.drl")) {
            for (Path file : files) {
                all.put(file.getFileName().toString(), read(file));
            }
        } catch (IOException e) {
            throw Refusal.badInput("The rules folder " + folder + " cannot be read: " + e.getMessage());
        }
        return new RuleFiles(all);
    }

    /** The names of a file's rules, which read as sentences. */
    public List<String> ruleNames(String file) {
        return RULE_NAME
                .matcher(texts.getOrDefault(file, ""))
                .results()
                .map(rule -> rule.group(1))
                .toList();
    }

    private static String read(Path file) throws IOException {
        try {
            return Files.readString(file).replaceFirst("^\\uFEFF", "");
        } catch (CharacterCodingException e) {
            throw Refusal.badInput("The rule file " + file + " is not UTF-8 text. Save it as UTF-8.");
        }
    }
}
