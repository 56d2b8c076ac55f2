package io.lotwheel.recovery;

import io.lotwheel.engine.model.Situation;
import io.lotwheel.engine.recovery.Goal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a recovery is sought for.
 *
 * @param planName of the stored plan whose cycle is the goal, as in "plan 3"; null for any other goal
 * @param sequence the products to run in this order; null to search all orders
 * @param reasons why this is the goal, where that needs saying
 */
public record RecoveryQuestion(
        Situation situation,
        Goal goal,
        @Nullable String planName,
        @Nullable List<String> sequence,
        double hoursPerDay,
        List<String> reasons) {}
