package io.lotwheel.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recovery plan to save as a draft. The caller has replayed it.
 *
 * @param rejoinsPlanId the schedule into which it leads, which may still await approval
 * @param headline the verdict in a sentence, for lists
 * @param content a record, which is stored as JSON
 */
public record RecoveryDraft(
        long lineId,
        int revision,
        int ruleSet,
        long seed,
        List<String> reasons,
        boolean urgent,
        long stockCountId,
        @Nullable Long rejoinsPlanId,
        String headline,
        Object content) {}
