package io.lotwheel.assignment;

import io.lotwheel.engine.Solution;
import io.lotwheel.engine.model.Line;
import io.lotwheel.planning.StoredWheel;
import java.util.List;

/** The wheel that a line would run after the moves, replayed on the line as it would be. */
public record ProposedWheel(long lineId, Line line, String strategy, List<String> reasons, Solution solution) {

    /** The stored form. */
    record Stored(String strategy, List<String> reasons, StoredWheel wheel) {
        ProposedWheel replay(long lineId, Line line) {
            return new ProposedWheel(lineId, line, strategy, reasons, wheel.replay(line));
        }
    }

    Stored stored() {
        return new Stored(strategy, reasons, StoredWheel.of(line, solution));
    }
}
