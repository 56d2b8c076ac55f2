package io.lotwheel.planning;

import org.jspecify.annotations.Nullable;

/**
 * The search behind a draft.
 *
 * @param overridden the strategy that the rules chose, if the user named another
 * @param requestedBy counts as an author, whoever saves the draft
 */
public record Provenance(
        int ruleSet,
        SolveOrder request,
        String requestedBy,
        @Nullable String overridden,
        @Nullable Long solveId,
        @Nullable Long offerId) {}
