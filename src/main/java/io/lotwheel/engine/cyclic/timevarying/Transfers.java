package io.lotwheel.engine.cyclic.timevarying;

import io.lotwheel.engine.cyclic.timing.LineTable;
import io.lotwheel.engine.model.Setup;
import java.util.SplittableRandom;

/**
 * Draws moves, and estimates each in time proportional to its block. The changeovers and the block's own lots are
 * costed exactly. The effect on all other lots is the days moved, times the {@link PricedWheel}'s price of time.
 */
final class Transfers {
    /** Of all moves, the shares that take a whole campaign and that take any stretch. The rest take one run. */
    private static final double CAMPAIGNS = 0.2;

    private static final double STRETCHES = 0.15;

    /** The shares that drop their block and that copy it. The rest move it. */
    private static final double DROPS = 0.15;

    private static final double COPIES = 0.25;

    /** A block goes to the place with the cheapest changeovers among at most this many neighbouring ones. */
    private static final int PLACES_COMPARED = 24;

    /** The share of the second-order term that is counted. Too high an estimate would lose good moves for ever. */
    private static final double SURE_SHARE = 0.5;

    /** The share of the cycle by which starts and covers may disagree. */
    private static final double ROUNDING = 1e-4;

    private static final int MOVES_PER_ONE_OUT_OF_FOCUS = 4;
    private static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    private final Transfer move = new Transfer();

    private final LineTable table;
    private final LotCosts lots;
    private final Focus focus;
    private final Detours detours;
    private final SplittableRandom random;
    private final long[] inBlock;

    private long draws;
    private PricedWheel wheel;

    /** The days from the block's old start to its new one, and whether it goes forwards. */
    private double shiftDays;

    private boolean forwards;

    /** The days of work that the move takes from one place to another, and the days of setup that it adds. */
    private double movedDays;

    private double addedDays;

    Transfers(
            LineTable table, LotCosts lots, Detours detours, Focus focus, SplittableRandom random, PricedWheel wheel) {
        this.table = table;
        this.lots = lots;
        this.focus = focus;
        this.detours = detours;
        this.random = random;
        this.wheel = wheel;
        inBlock = new long[table.size()];
    }

    /** A new move, good until the next is drawn. Its change is infinite or not a number if it cannot be made. */
    Transfer draw(PricedWheel current) {
        return draw(current, random.nextDouble());
    }

    Transfer drawCampaign(PricedWheel current) {
        return draw(current, 0);
    }

    private Transfer draw(PricedWheel current, double kindOfBlock) {
        wheel = current;
        drawBlock(kindOfBlock);
        double kind = random.nextDouble();
        move.leaves = kind < DROPS || kind >= DROPS + COPIES;
        move.arriving = 0;
        movedDays = 0;
        addedDays = 0;
        shiftDays = wheel.cycleDays;
        if (kind < DROPS) {
            move.change = drop();
        } else if (!drawPlace()) {
            move.change = IMPOSSIBLE;
        } else {
            move.change = move.leaves ? relocate() : copy();
        }
        double usualCover = wheel.costPerDay / wheel.curvatureOfShift;
        double crossed = move.leaves ? Math.min(1, Math.abs(shiftDays) / usualCover) : 1;
        move.secondOrder = wheel.curvatureOfShift * crossed * movedDays * movedDays
                + wheel.curvatureOfGrowth * addedDays * addedDays / 2;
        move.change += SURE_SHARE * move.secondOrder;
        return move;
    }

    /** A whole number from 0 to below the bound. It is much quicker than the exact draw, and as good for this. */
    private int below(int bound) {
        return (int) (((random.nextInt() & 0xFFFFFFFFL) * bound) >>> 32);
    }

    /** A campaign reaches in both directions up to a changeover as dear as one that is drawn from the wheel. */
    private void drawBlock(double kind) {
        move.first = drawRun();
        move.length = 1;
        if (kind >= CAMPAIGNS + STRETCHES) {
            return;
        }
        inBlock[wheel.product[move.first]] = ++draws;
        int longest = Math.min(Transfer.LONGEST_BLOCK, wheel.size - 2);
        double dear = IMPOSSIBLE;
        if (kind < CAMPAIGNS) {
            dear = 0;
            for (int drawn = below(8); drawn >= 0; drawn--) {
                dear = Math.max(dear, pricedLink(below(wheel.size)));
            }
            dear *= 0.95;
            for (int before = wheel.wrap(move.first - 1);
                    move.length < longest && pricedLink(before) < dear && joins(before);
                    before = wheel.wrap(before - 1)) {
                move.first = before;
            }
        } else {
            longest = Math.min(longest, 2 + below(1 + below(1 + below(Transfer.LONGEST_BLOCK))));
        }
        for (int last = last(); move.length < longest && pricedLink(last) < dear; last = last()) {
            if (!joins(wheel.wrap(last + 1))) {
                return;
            }
        }
    }

    private int drawRun() {
        if (focus.size() == 0 || below(MOVES_PER_ONE_OUT_OF_FOCUS) == 0) {
            return below(wheel.size);
        }
        int run = wheel.latest[focus.product(below(focus.size()))];
        for (int steps = below(1 + (int) Math.min(wheel.size, wheel.cycleDays / wheel.cover[run]));
                steps > 0;
                steps--) {
            run = wheel.next[run];
        }
        return run;
    }

    private boolean joins(int run) {
        boolean joins = inBlock[wheel.product[run]] != draws;
        inBlock[wheel.product[run]] = draws;
        move.length += joins ? 1 : 0;
        return joins;
    }

    /** The cheaper of the changeovers at the two ends of the last move's block. */
    double cheaperEnd() {
        return Math.min(pricedLink(last()), pricedLink(wheel.wrap(move.first - 1)));
    }

    private int last() {
        return wheel.wrap(move.first + move.length - 1);
    }

    private double pricedLink(int run) {
        return wheel.pricedLink[run];
    }

    /** A copy may go anywhere. A block moves about as far as its first product's next run, and mostly less. */
    private boolean drawPlace() {
        if (!move.leaves) {
            int from = below(wheel.size);
            return cheapestPlace(from, Math.min(wheel.size, 1 + below(PLACES_COMPARED)));
        }
        forwards = random.nextBoolean();
        int own = forwards ? wheel.next[move.first] - move.first : move.first - wheel.previous[move.first];
        int reach = Math.min(wheel.size - move.length - 1, (own > 0 ? own : own + wheel.size) * (1 + below(5) / 4));
        int nearest = 1 + below(1 + below(reach));
        int furthest = Math.min(reach, nearest + below(PLACES_COMPARED));
        if (!cheapestPlace(forwards ? last() + nearest : move.first - 1 - furthest, furthest - nearest + 1)) {
            return false;
        }
        shiftDays = forwards ? between(last() + 1, move.place + 1) : -between(move.place + 1, move.first);
        return true;
    }

    /** Chooses, of so many places in a row, the one where the block adds least to the setups. */
    private boolean cheapestPlace(int from, int count) {
        float[] intoHead = detours.into(wheel.product[move.first]);
        float[] fromTail = detours.from(wheel.product[last()]);
        int place = wheel.wrap(from);
        int cheapest = -1;
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            int following = place + 1 == wheel.size ? 0 : place + 1;
            float added = intoHead[wheel.classOf[place]] + fromTail[wheel.product[following]] - wheel.detour[place];
            boolean cheaper = forwards ? added < least : added <= least;
            cheapest = cheaper ? place : cheapest;
            least = cheaper ? added : least;
            place = following;
        }
        move.place = cheapest;
        return least < IMPOSSIBLE;
    }

    private double between(int run, int later) {
        double days = wheel.start[later] - wheel.start[run];
        return later < run ? days + wheel.cycleDays : days;
    }

    private double drop() {
        double change = closeGap();
        for (int i = 0; i < move.length; i++) {
            int run = wheel.wrap(move.first + i);
            change += without(run);
            movedDays += lotDays(run);
        }
        return change;
    }

    /** Copies those of the block's products that save more stock at the new place than their setup costs. */
    private double copy() {
        double change = 0;

        for (int i = 0; i < move.length; i++) {
            int run = wheel.wrap(move.first + i);
            double saving = withOneMore(run);
            if (move.length == 1 || saving + cheapestEntry(run) < 0) {
                move.arrivals[move.arriving++] = wheel.product[run];
                movedDays += lotDays(run) / 2;
                change += saving;
            }
        }
        return move.arriving == 0 ? IMPOSSIBLE : change + openGap();
    }

    /** Moves the block. Now and then it leaves out the runs that would come too near their product's next. */
    private double relocate() {
        boolean mayThin = move.length > 1 && random.nextBoolean();
        double change = closeGap();
        int edge = forwards ? last() : wheel.wrap(move.first - 1);
        double dearer = wheel.priceOfTime[move.place] - wheel.priceOfTime[edge];
        for (int i = 0; i < move.length; i++) {
            int run = wheel.wrap(move.first + i);
            double moved = shifted(run) + lotDays(run) * dearer;
            movedDays += i > 0 ? wheel.link[wheel.wrap(run - 1)].days() : 0;
            double dropped = mayThin ? without(run) : IMPOSSIBLE;
            if (dropped - (mayThin ? cheapestEntry(run) : 0) < moved) {
                change += dropped;
            } else {
                change += moved;
                move.arrivals[move.arriving++] = wheel.product[run];
            }
            movedDays += lotDays(run);
        }
        return move.arriving == 0 ? change : change + openGap();
    }

    /** The cheaper of the changeovers on either side of a run: about what the run adds to its campaign. */
    private double cheapestEntry(int run) {
        return Math.min(pricedLink(run), pricedLink(wheel.wrap(run - 1)));
    }

    private double lotDays(int run) {
        return table.load(wheel.product[run]) * wheel.cover[run];
    }

    private double added(Setup setup, int run) {
        addedDays += setup.days();
        return wheel.priced(setup, run);
    }

    private double removed(Setup setup, int run) {
        addedDays -= setup.days();
        return wheel.priced(setup, run);
    }

    /** The change in setups where the block leaves. */
    private double closeGap() {
        int before = wheel.wrap(move.first - 1);
        Setup bridge = table.setup(wheel.product[before], wheel.product[wheel.wrap(last() + 1)]);
        double change = added(bridge, before);
        for (int i = -1; i < move.length; i++) {
            change -= removed(wheel.link[wheel.wrap(move.first + i)], before);
        }
        return change;
    }

    /** The change in setups where the arrivals go. */
    private double openGap() {
        double change = -removed(wheel.link[move.place], move.place);
        int before = wheel.product[move.place];
        for (int i = 0; i < move.arriving; i++) {
            change += added(table.setup(before, move.arrivals[i]), move.place);
            before = move.arrivals[i];
        }
        return change + added(table.setup(before, wheel.product[wheel.wrap(move.place + 1)]), move.place);
    }

    /** The change in stock when the product's previous lot takes over this run's. */
    private double without(int run) {
        int previous = wheel.previous[run];
        return previous == run ? IMPOSSIBLE : handOver(run, previous, wheel.cover[run]);
    }

    /** The change in stock when so many days of cover pass from one lot of a product to another. */
    private double handOver(int giver, int taker, double days) {
        int product = wheel.product[giver];
        double given = wheel.cover[giver];
        double taken = wheel.cover[taker];
        double left = given - days;
        return (left == 0 ? 0 : lots.cost(product, left))
                + lots.cost(product, taken + days)
                - lots.cost(product, given)
                - lots.cost(product, taken)
                + table.load(product) * days * (wheel.priceOfTime[taker] - wheel.priceOfTime[wheel.wrap(giver - 1)]);
    }

    /** The change in stock from one more run of this run's product at the move's place. */
    private double withOneMore(int run) {
        double days = between(run, move.place + 1);
        days -= days > wheel.cycleDays / 2 ? wheel.cycleDays : 0;
        int split = run;
        while (days <= ROUNDING * wheel.cycleDays) {
            split = wheel.previous[split];
            days += wheel.cover[split];
        }
        while (days > wheel.cover[split] + 2 * ROUNDING * wheel.cycleDays) {
            days -= wheel.cover[split];
            split = wheel.next[split];
        }
        int product = wheel.product[run];
        days = (days - lotDays(split)) / (1 - table.load(product));
        double rest = wheel.cover[split] - days;
        return lots.cost(product, days)
                + lots.cost(product, rest)
                - lots.cost(product, wheel.cover[split])
                + table.load(product) * rest * (wheel.priceOfTime[move.place] - wheel.priceOfTime[split]);
    }

    /** The change in stock when the run starts {@link #shiftDays} later. */
    private double shifted(int run) {
        int previous = wheel.previous[run];
        if (previous == run) {
            return 0;
        }
        double stretch = 1 / (1 - table.load(wheel.product[run]));
        double days = shiftDays * stretch;
        if (wheel.next[run] == previous) {
            double round = wheel.cover[previous] + wheel.cover[run] + lotDays(previous) * stretch;
            days += days > wheel.cover[run] ? -round : days < -wheel.cover[previous] ? round : 0;
        }
        if (days < wheel.cover[run] && days > -wheel.cover[previous]) {
            return handOver(run, previous, days);
        }
        return without(run) + withOneMore(run);
    }
}
