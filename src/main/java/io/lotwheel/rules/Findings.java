package io.lotwheel.rules;

import io.lotwheel.engine.StrategyName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where rules put what they conclude. The first conclusion stands, so the rule with the highest salience wins. */
public final class Findings {
    private final List<String> reasons = new ArrayList<>();
    private @Nullable Object outcome;

    Findings() {}

    public void choose(StrategyName strategy, String reason) {
        conclude(strategy, reason);
    }

    public void requireManagers(int managers, String reason) {
        if (managers < 1) {
            throw new IllegalArgumentException("A plan needs at least one manager, but a rule asks for " + managers);
        }
        conclude(managers, reason);
    }

    /** Answers a question of yes or no, such as whether a recovery is urgent. */
    public void answer(boolean yes, String reason) {
        conclude(yes, reason);
    }

    /** Adds a reason that decides nothing. */
    public void note(String reason) {
        reasons.add(reason);
    }

    private void conclude(Object conclusion, String reason) {
        if (outcome == null) {
            outcome = conclusion;
            reasons.add(reason);
        }
    }

    <T> Decision<Optional<T>> decision(Class<T> type) {
        return new Decision<>(Optional.ofNullable(outcome).map(type::cast), reasons);
    }
}
