package io.lotwheel.ui.wheels;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.kernel.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An order of runs as text. A code may itself hold commas or spaces, so the text is only split where it must be. */
public final class TypedOrder {
    private static final List<Pattern> SEPARATORS =
            List.of(Pattern.compile("[\\r\\n\\t]+"), Pattern.compile("[,;→]|->|>"), Pattern.compile("\\h+"));

    private TypedOrder() {}

    /** Refuses a word that is no product of the line. Case matters only where it tells two products apart. */
    public static List<String> parse(String text, Line line) {
        return split(text, line, 0).toList();
    }

    static String write(List<String> order) {
        return String.join(
                order.stream().anyMatch(code -> SEPARATORS.get(1).matcher(code).find()) ? "\n" : ", ", order);
    }

    private static Stream<String> split(String text, Line line, int level) {
        return SEPARATORS
                .get(level)
                .splitAsStream(text)
                .map(String::strip)
                .filter(piece -> !piece.isEmpty())
                .flatMap(piece -> {
                    Optional<String> code = codeOf(piece, line);
                    if (code.isEmpty() && level == SEPARATORS.size() - 1) {
                        throw Refusal.badInput("\"" + text
                                + "\" is not a product of this line, or a list of them. Check the spelling.");
                    }
                    return code.isPresent() ? code.stream() : split(piece, line, level + 1);
                });
    }

    private static Optional<String> codeOf(String typed, Line line) {
        if (line.has(typed)) {
            return Optional.of(typed);
        }
        List<String> alike = line.products().stream()
                .map(Product::code)
                .filter(typed::equalsIgnoreCase)
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }
}
