package io.lotwheel.ui.kit;

import java.util.Locale;

/** What a colour means. Words always say it too. */
public enum Tone {
    NEUTRAL,
    INFO,
    GOOD,
    WARNING,
    BAD;

    String className() {
        return "tone-" + name().toLowerCase(Locale.ROOT);
    }
}
