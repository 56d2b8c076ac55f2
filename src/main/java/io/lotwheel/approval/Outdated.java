package io.lotwheel.approval;

import io.lotwheel.kernel.Detailed;
import io.lotwheel.kernel.Refusal;
import java.util.Map;

/** The plan rests on something that has changed since. The remedy is to solve again on current data. */
public final class Outdated extends Refusal implements Detailed {
    Outdated(String message) {
        super(Kind.CONFLICT, message);
    }

    @Override
    public Map<String, Object> members() {
        return Map.of("outdated", true);
    }
}
