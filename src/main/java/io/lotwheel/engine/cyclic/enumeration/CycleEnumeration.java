package io.lotwheel.engine.cyclic.enumeration;

import io.lotwheel.engine.cyclic.Proposal;
import io.lotwheel.engine.cyclic.SolveOptions;
import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.basicperiod.ExactStrategy;
import io.lotwheel.engine.cyclic.frequency.Ideals;
import io.lotwheel.engine.cyclic.starts.Starts;
import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.cyclic.timing.Shortlist;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.search.Budget;
import java.util.List;

/**
 * Fitz-Gerald and Billington's search: every distinct cycle, from the shortest up, each timed optimally. The paper
 * leaves out cycles in which a product follows itself; at low load those can be the best, so short ones are tried too.
 * The cheaper methods' plans stand in for cycles that are too long to reach.
 */
public final class CycleEnumeration implements Strategy {
    /** The longest cycle for one product, two, three, and more. */
    private static final int[] LONGEST = {1, 16, 16, 14};

    /** The same, for cycles in which a product follows itself. These are far more numerous. */
    private static final int[] LONGEST_WITH_REPEATS = {1, 16, 10, 8};

    @Override
    public Proposal propose(Line line, SolveOptions options, Budget budget) {
        LineTable table = new LineTable(line, options);
        Shortlist shortlist = Starts.of(new Ideals(table), List.of(ExactStrategy.BASIC_PERIOD), budget);
        int kind = Math.min(line.size(), LONGEST.length) - 1;
        int longest = Math.min(LONGEST[kind], options.maxRuns());
        CycleSearch search = new CycleSearch(table, shortlist, budget);
        int covered = line.size() - 1;
        while (covered < longest && search.cover(covered + 1, covered < LONGEST_WITH_REPEATS[kind])) {
            covered++;
            shortlist.report("Tried every cycle of up to " + covered + " runs", budget);
        }
        shortlist.neverFallBehind(covered);
        if (covered < line.size()) {
            return shortlist
                    .propose(false)
                    .withNote("There are too many cycles of " + line.size() + " products to try them all. This is the"
                            + " best wheel that quicker methods found; time-varying suits such a line better.");
        }
        Proposal proposal = shortlist.propose(covered == longest && search.proven());
        return proposal.withNote(coverage(covered, longest, LONGEST_WITH_REPEATS[kind])
                + (proposal.schedule().runs().size() > covered
                        ? " This longer one, from a quicker method, is cheaper than all of them."
                        : ""));
    }

    private static String coverage(int covered, int longest, int withRepeats) {
        return (covered < longest ? "The search stopped early. " : "") + "Every cycle of up to " + covered
                + (covered == 1 ? " run" : " runs") + " was tried"
                + (withRepeats < covered ? " (up to " + withRepeats + " where a product follows itself)." : ".");
    }
}
