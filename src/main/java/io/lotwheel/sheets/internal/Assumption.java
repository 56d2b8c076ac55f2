package io.lotwheel.sheets.internal;

import io.lotwheel.kernel.Coded;
import io.lotwheel.sheets.Question;
import io.lotwheel.sheets.ReadOption;
import java.util.List;

/** What the user can say about a file that the file does not say itself. These are the values of the option assume. */
public enum Assumption implements Coded {
    ZERO_IS_NO_LIMIT(true),
    CODES_DIFFER(false),
    STORED_ZEROS(false),
    CODES_MATCH(true),
    ADD_UP(false),
    BLOCKED_LEFT_OUT(true),
    BLOCKED_COUNTED(true),
    BLOCKED_SUBTRACTED(true),
    BLOCKED_APART(true),
    OTHERS_LEFT_OUT(true),
    MISSING_IS_ZERO(false),
    NEGATIVE_IS_ZERO(false),
    UPDATE_ONLY(false),
    DECIMAL_HOURS(false),
    POINT_MINUTES(false);

    private final boolean lasting;

    Assumption(boolean lasting) {
        this.lasting = lasting;
    }

    /** Whether it is a habit of the system that wrote the file, and so holds for the line's next file too. */
    public boolean lasting() {
        return lasting;
    }

    public Question.Choice choice(String label) {
        return new Question.Choice(ReadOption.ASSUME, id(), label);
    }

    public static Assumption of(String id) {
        return ReadOption.oneOf("option assume", id, List.of(values()), Assumption::id);
    }
}
