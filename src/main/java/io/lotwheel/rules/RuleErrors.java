package io.lotwheel.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kie.api.builder.Message;

/**
 * Puts Drools' compile errors at their place in the rule files. Drools itself gives a line only for bad syntax: for a
 * bad condition it quotes the text, and for a bad consequence it points into Java that it generated.
 */
final class RuleErrors {
    private static final String GENERATED_SOURCE = "Java source of ";

    private RuleErrors() {}

    static String describe(List<Message> errors, RuleFiles files) {
        return errors.stream()
                .filter(error -> !error.getText().startsWith(GENERATED_SOURCE))
                .map(error -> place(error, errors, files) + ": " + error.getText())
                .collect(Collectors.joining("\n", "The rules cannot be used:\n", ""));
    }

    private static String place(Message error, List<Message> errors, RuleFiles files) {
        String path = String.valueOf(error.getPath());
        String name = path.substring(path.lastIndexOf('/') + 1);
        String text = files.texts().get(name);
        if (text == null) {
            return generatedLine(error, errors)
                    .flatMap(line -> find(line, files.texts()))
                    .orElse("In a rule's consequence");
        }
        if (error.getLine() > 0) {
            return name + ", line " + error.getLine();
        }
        return find(error.getText().substring(error.getText().lastIndexOf(": ") + 1), Map.of(name, text))
                .orElse(name);
    }

    private static Optional<String> generatedLine(Message error, List<Message> errors) {
        return errors.stream()
                .filter(other -> other.getText().startsWith(GENERATED_SOURCE)
                        && other.getText().contains(String.valueOf(error.getPath())))
                .findFirst()
                .flatMap(source -> source.getText()
                        .lines()
                        .skip(Math.max(0, error.getLine()))
                        .findFirst());
    }

    private static Optional<String> find(String code, Map<String, String> texts) {
        String wanted = withoutSpaces(code);
        for (Map.Entry<String, String> file : texts.entrySet()) {
            List<String> lines = file.getValue().lines().toList();
            for (int i = 0; i < lines.size() && !wanted.isEmpty(); i++) {
                if (withoutSpaces(lines.get(i)).contains(wanted)) {
                    return Optional.of(file.getKey() + ", line " + (i + 1));
                }
            }
        }
        return Optional.empty();
    }

    private static String withoutSpaces(String code) {
        return code.replaceAll("\\s", "");
    }
}
