package io.lotwheel.floor.internal;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A run list without its runs.
 *
 * @param number counts the line's lists from 1, edits included
 * @param derivedFrom the list that was edited to make this one
 * @param shortageCount how many products it lets run out
 * @param steps oldest first
 */
public record RunListSummary(
        long id,
        long lineId,
        String lineName,
        int number,
        RunListState state,
        long planId,
        long stockCountId,
        @Nullable Long derivedFrom,
        Instant startsAt,
        Instant endsAt,
        int runs,
        int shortageCount,
        String createdBy,
        Instant createdAt,
        List<Step> steps) {

    /** A submission, a release or a rejection, with the route that the rules gave. */
    public record Step(
            RunListState kind,
            String actor,
            Instant at,
            @Nullable String comment,
            String route) {}

    public String title() {
        return "Run list " + number;
    }

    /** For the middle of a sentence, as in "run list 3 of Line A". */
    public String fullName() {
        return "run list " + number + " of " + lineName;
    }

    public Optional<Step> step(RunListState kind) {
        return steps.stream().filter(step -> step.kind() == kind).findFirst();
    }
}
