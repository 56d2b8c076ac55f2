package io.lotwheel.sheets;

import io.lotwheel.sheets.internal.Internal;
import java.util.List;

/** Something that the file leaves open. Reading it again with one of the choices settles it. */
public record Question(String text, List<Choice> choices) {

    /** One answer: an option, the value to give it, and what that means. */
    public record Choice(ReadOption option, String value, String label) {}

    public Question {
        choices = List.copyOf(choices);
    }

    @Internal
    public static Question of(String text, Choice... choices) {
        return new Question(text, List.of(choices));
    }
}
