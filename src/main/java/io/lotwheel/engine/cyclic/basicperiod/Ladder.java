package io.lotwheel.engine.cyclic.basicperiod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Multipliers for which even spacing is certain. Beside 1 they form chains such as 2, 4, 8 and 3, 9: each divides the
 * next, and different chains share no factor. Each chain gets a fixed window in the period, where its products run by
 * rising multiplier, so whatever precedes a run is the same every time.
 */
public record Ladder(List<List<Integer>> chains) {
    public static final Ladder POWERS_OF_TWO = powersOfTwoUpTo(8);
    public static final Ladder POWERS_OF_PRIMES =
            new Ladder(List.of(List.of(2, 4, 8), List.of(3, 9), List.of(5), List.of(7)));

    /** The multipliers 1 and one other. */
    public static Ladder twoLevels(int multiplier) {
        return new Ladder(List.of(List.of(multiplier)));
    }

    public static Ladder powersOfTwoUpTo(int highest) {
        return new Ladder(List.of(Stream.iterate(2, power -> power <= Math.max(2, highest), power -> 2 * power)
                .toList()));
    }

    /** In rising order, from 1. */
    int[] multipliers() {
        return IntStream.concat(IntStream.of(1), rungs().mapToInt(Integer::intValue))
                .sorted()
                .toArray();
    }

    private Stream<Integer> rungs() {
        return chains.stream().flatMap(List::stream);
    }

    int periodsPerCycle() {
        return (int) Lots.periodsPerCycle(multipliers());
    }

    /** This ladder and all that are left when chains are cut short or dropped, shortest cycle first. */
    List<Ladder> parts() {
        List<List<List<Integer>>> parts = List.of(List.of());
        for (List<Integer> chain : chains) {
            List<List<List<Integer>>> grown = new ArrayList<>(parts);
            for (List<List<Integer>> part : parts) {
                for (int length = 1; length <= chain.size(); length++) {
                    grown.add(Stream.concat(part.stream(), Stream.of(chain.subList(0, length)))
                            .toList());
                }
            }
            parts = grown;
        }
        return parts.stream()
                .skip(1)
                .map(Ladder::new)
                .sorted(Comparator.comparingInt(Ladder::periodsPerCycle))
                .toList();
    }

    /** The products in the order that they take within a period. */
    int[] order(int[] multipliers) {
        int[] order = new int[multipliers.length];
        int[] sequence =
                Stream.concat(Stream.of(1), rungs()).mapToInt(Integer::intValue).toArray();
        int filled = 0;
        for (int multiplier : sequence) {
            for (int product = 0; product < multipliers.length; product++) {
                if (multipliers[product] == multiplier) {
                    order[filled++] = product;
                }
            }
        }
        return order;
    }

    /** The members of this multiplier's chain, from 1 up to itself. */
    int[] stepsTo(int multiplier) {
        return Arrays.stream(multipliers())
                .filter(rung -> multiplier % rung == 0)
                .toArray();
    }
}
