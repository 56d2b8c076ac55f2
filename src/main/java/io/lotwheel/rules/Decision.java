package io.lotwheel.rules;

import java.util.List;

/** What the rules decided, with the rules that fired in words. */
public record Decision<T>(T outcome, List<String> reasons) {
    public Decision {
        reasons = List.copyOf(reasons);
    }
}
