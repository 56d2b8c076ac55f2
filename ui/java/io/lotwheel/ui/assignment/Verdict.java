package io.lotwheel.ui.assignment;

import io.lotwheel.assignment.AssignmentProposal;
import io.lotwheel.assignment.AssignmentProposal.MovedProduct;
import io.lotwheel.assignment.AssignmentStatus;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Tone;
import java.util.Objects;

/** A search's state and result, in words. */
final class Verdict {
    private Verdict() {}

    static String state(AssignmentStatus search) {
        return switch (search.state()) {
            case QUEUED -> "Waiting";
            case RUNNING -> "Searching";
            case DONE -> "Done";
            case FAILED -> "Failed";
            case CANCELLED -> "Cancelled";
            case ACCEPTED -> "Accepted";
        };
    }

    static Tone tone(AssignmentStatus search) {
        return switch (search.state()) {
            case QUEUED, RUNNING, DONE -> Tone.INFO;
            case FAILED -> Tone.BAD;
            case CANCELLED -> Tone.NEUTRAL;
            case ACCEPTED -> Tone.GOOD;
        };
    }

    static String sentence(AssignmentStatus search) {
        AssignmentProposal proposal = search.proposal();
        if (proposal == null) {
            return Objects.requireNonNullElse(search.message(), "");
        }
        if (proposal.moves().isEmpty()) {
            return "Keep today's assignment: no cheaper one was found.";
        }
        String currency = search.request().currency();
        String moving = "Moving "
                + Formats.count(
                        proposal.moves().stream()
                                .map(MovedProduct::product)
                                .distinct()
                                .count(),
                        "product");
        Double saving = proposal.savingPerYear();
        return saving == null
                ? moving + " gives every line a wheel, for " + Formats.money(proposal.costPerYear(), currency)
                        + " a year in all."
                : moving + " saves " + Formats.money(saving, currency) + " a year, "
                        + Formats.percent(saving / (saving + proposal.costPerYear())) + " of what these lines cost.";
    }

    static String proof(AssignmentProposal proposal) {
        if (proposal.optimal()) {
            return "This is proven optimal for wheels of this kind: every other assignment was planned or ruled out.";
        }
        return proposal.exhaustive()
                ? "Every other assignment was planned or ruled out. The wheels themselves are not all proven the best, so a close rival could still win."
                : "This is the best that was found within the time limit. A longer search may find a cheaper one.";
    }
}
