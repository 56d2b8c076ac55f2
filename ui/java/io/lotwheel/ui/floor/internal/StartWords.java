package io.lotwheel.ui.floor.internal;

import io.lotwheel.floor.internal.FloorStatus;
import io.lotwheel.floor.internal.StartPreview;
import io.lotwheel.planning.PlanKind;
import io.lotwheel.planning.PlanSummary;
import io.lotwheel.ui.kit.Formats;
import io.lotwheel.ui.kit.Tone;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a manager is told of the stock from which a plan would start.
 *
 * @param countId the count behind the sentence, if there is one
 * @param needsTransition whether the stock is below what the wheel needs at every point of its cycle
 * @param confirmation what a signer must confirm, if the start is unknown or runs a product out
 */
public record StartWords(
        String sentence,
        Tone tone,
        @Nullable Long countId,
        boolean needsTransition,
        @Nullable String confirmation) {
    static StartWords of(PlanSummary plan, StartPreview start) {
        FloorStatus status = start.status();
        Instant counted = status.countedAt();
        if (plan.kind() == PlanKind.RECOVERY) {
            return new StartWords(StatusWords.sentence(status), StatusWords.tone(status), start.countId(), false, null);
        }
        if (start.countId() == null || counted == null) {
            return new StartWords(
                    "Starting stock: not known. "
                            + (counted == null
                                    ? "The line has no stock count"
                                    : "The last count lacks some of this plan's products")
                            + ", so the floor would begin with the plan's first run, whatever is about to run out. A scheduler can enter a count.",
                    Tone.WARNING,
                    null,
                    false,
                    "Start without a stock count");
        }
        boolean runsOut = status.kind() == FloorStatus.Kind.RUNS_OUT;
        String sentence = "Starting stock: the count of " + Formats.dayAndTime(counted)
                + (start.carried() ? ", carried forward along the floor's runs" : "")
                + ". The floor begins with " + start.firstRun() + ". " + StatusWords.sentence(status)
                + (start.covered()
                        ? ""
                        : " The stock is below what the wheel needs" + (runsOut ? "" : " later on")
                                + ", so it takes a run list or a transition plan to catch up.");
        return new StartWords(
                sentence,
                runsOut || start.covered() ? StatusWords.tone(status) : Tone.WARNING,
                start.countId(),
                !start.covered(),
                runsOut ? "Start from this stock, although products run out until a run list is released" : null);
    }
}
