package io.lotwheel.engine.recovery;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Small random changes to an order and to where it rejoins the cycle. */
final class Moves {
    private final Problem problem;
    private final Finishes finishes;
    private final SplittableRandom random;

    /** An order that has yet to be timed. */
    static final class Neighbour {
        final int[] order;
        final int finish;

        Neighbour(int[] order, int finish) {
            this.order = order;
            this.finish = finish;
        }
    }

    Moves(Problem problem, Finishes finishes, SplittableRandom random) {
        this.problem = problem;
        this.finishes = finishes;
        this.random = random;
    }

    Neighbour vary(Candidate parent) {
        if (finishes.size() > 1 && random.nextInt(10) == 0) {
            return random.nextBoolean() ? slide(parent) : new Neighbour(parent.order, otherFinish(parent));
        }
        int[] order = parent.worstProduct >= 0 && random.nextInt(6) == 0
                ? help(parent.order, parent.worstProduct)
                : edit(parent.order);
        return new Neighbour(random.nextInt(5) == 0 ? edit(order) : order, parent.finish);
    }

    private int[] edit(int[] order) {
        if (order.length == 0) {
            return new int[] {random.nextInt(problem.machine.size)};
        }
        int at = random.nextInt(order.length);
        int stretch = 1 + random.nextInt(Math.min(order.length - at, 1 + problem.machine.size));
        return switch (random.nextInt(12)) {
            case 0, 1 -> Orders.splice(order, at, at + 1);
            case 2, 3 -> Orders.insert(order, random.nextInt(order.length + 1), someProduct(order));
            case 4, 5, 6 -> Orders.move(order, at, 1, near(at, order.length));
            case 7 -> swap(order, at, near(at, order.length));
            case 8 -> merge(order, at);
            case 9 -> Orders.move(order, at, stretch, near(at, order.length));
            case 10 -> Orders.splice(order, at, at + 1, someProduct(order));
            default ->
                random.nextBoolean()
                        ? Orders.splice(order, at, at + stretch)
                        : Orders.insert(order, at, Arrays.copyOfRange(order, at, at + stretch));
        };
    }

    /** Starts a late product sooner, or gives it one more run. */
    private int[] help(int[] order, int product) {
        int first = next(order, 0, product);
        if (first < order.length && random.nextBoolean()) {
            return Orders.move(order, first, 1, Math.min(first - 1, near(first, order.length)));
        }
        return Orders.insert(order, random.nextInt((random.nextBoolean() ? first : order.length) + 1), product);
    }

    /** One run in place of a run and its product's next, somewhere between them. */
    private int[] merge(int[] order, int at) {
        int second = next(order, at + 1, order[at]);
        if (second == order.length) {
            return Orders.splice(order, at, at + 1);
        }
        return Orders.move(Orders.splice(order, second, second + 1), at, 1, random.nextInt(at, second));
    }

    /** Rejoins some runs later or earlier, taking over the runs between from the cycle or leaving them to it. */
    private Neighbour slide(Candidate parent) {
        int steps = random.nextInt(-4, 5);
        int finish = Math.floorMod(parent.finish + steps, finishes.size());
        int runs = Math.floorDiv(parent.finish + steps + 1, 2) - (parent.finish + 1) / 2;
        int length = parent.order.length;
        return new Neighbour(
                runs >= 0
                        ? Orders.insert(parent.order, length, finishes.cycleBefore(finish, runs))
                        : Arrays.copyOf(parent.order, Math.max(0, length + runs)),
                finish);
    }

    private int otherFinish(Candidate parent) {
        return random.nextBoolean()
                ? random.nextInt(finishes.size())
                : Math.floorMod(parent.finish + random.nextInt(-3, 4), finishes.size());
    }

    private int someProduct(int[] order) {
        return random.nextBoolean() ? order[random.nextInt(order.length)] : random.nextInt(problem.machine.size);
    }

    /** Mostly close by, sometimes anywhere. */
    private int near(int position, int length) {
        int distance = (int) StrictMath.pow(length + 1.0, random.nextDouble());
        return Math.max(0, Math.min(length - 1, position + (random.nextBoolean() ? distance : -distance)));
    }

    private static int[] swap(int[] order, int one, int other) {
        int[] swapped = order.clone();
        swapped[one] = order[other];
        swapped[other] = order[one];
        return swapped;
    }

    private static int next(int[] order, int from, int product) {
        int position = from;
        while (position < order.length && order[position] != product) {
            position++;
        }
        return position;
    }
}
