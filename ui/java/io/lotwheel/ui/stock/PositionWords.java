package io.lotwheel.ui.stock;

import io.lotwheel.stock.Position;
import io.lotwheel.ui.kit.Tone;

/** A count's place in the feasible region, in a word and a colour. It is what replanning could achieve, so it is never green. */
final class PositionWords {
    private PositionWords() {}

    static String word(Position position) {
        return switch (position) {
            case OUTSIDE -> "Stock-out unavoidable";
            case UNDECIDED -> "Stock-out possible";
            case NEAR_EDGE -> "Near the edge";
            case RECOUNT -> "Count again";
            case INSIDE -> "Can recover";
        };
    }

    static Tone tone(Position position) {
        return switch (position) {
            case OUTSIDE, UNDECIDED -> Tone.BAD;
            case NEAR_EDGE, RECOUNT -> Tone.WARNING;
            case INSIDE -> Tone.NEUTRAL;
        };
    }
}
