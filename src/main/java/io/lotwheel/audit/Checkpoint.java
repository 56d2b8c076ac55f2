package io.lotwheel.audit;

import io.lotwheel.kernel.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The end of the chain at one time. Kept outside the database, it exposes a chain that was rewritten or shortened. */
public record Checkpoint(long eventId, String hash) {
    private static final Pattern FORM = Pattern.compile("\\uFEFF?\\s*([1-9]\\d{0,17}):([0-9a-f]{64})\\s*");

    public static Checkpoint parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw Refusal.badInput("That is no checkpoint. One is an event's number, a colon and 64 hexadecimal digits,"
                    + " as an earlier verification gave it.");
        }
        return new Checkpoint(Long.parseLong(form.group(1)), form.group(2));
    }

    /** The form that {@link #parse} reads. */
    public String text() {
        return eventId + ":" + hash;
    }
}
