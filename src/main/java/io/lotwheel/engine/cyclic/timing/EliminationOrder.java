package io.lotwheel.engine.cyclic.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The minimum-degree order for a sparse Cholesky factor: always eliminate the variable that is tied to the fewest
 * others, until those that are left are so entangled that a dense block is quicker.
 */
final class EliminationOrder {
    private static final double DENSE_SHARE = 0.3;
    private static final int SMALL_BLOCK = 16;

    private final int[] places;
    private final List<int[]> laterNeighbours = new ArrayList<>();

    /** The variables of each form are tied to one another. */
    EliminationOrder(int variables, List<Linear> forms) {
        places = new int[variables];
        Arrays.fill(places, -1);
        eliminate(ties(variables, forms));
        int place = laterNeighbours.size();
        for (int variable = 0; variable < variables; variable++) {
            if (places[variable] < 0) {
                places[variable] = place++;
            }
        }
        for (int[] neighbours : laterNeighbours) {
            Arrays.setAll(neighbours, i -> places[neighbours[i]]);
            Arrays.sort(neighbours);
        }
    }

    private static BitSet[] ties(int variables, List<Linear> forms) {
        BitSet[] ties = new BitSet[variables];
        Arrays.setAll(ties, variable -> new BitSet(variables));
        for (Linear form : forms) {
            for (int one = 0; one < form.size(); one++) {
                for (int other = 0; other < form.size(); other++) {
                    if (one != other) {
                        ties[form.variable(one)].set(form.variable(other));
                    }
                }
            }
        }
        return ties;
    }

    private void eliminate(BitSet[] ties) {
        int[] degrees = new int[ties.length];
        Arrays.setAll(degrees, variable -> ties[variable].cardinality());
        for (int left = ties.length; left > SMALL_BLOCK; left--) {
            int next = 0;
            for (int variable = 1; variable < degrees.length; variable++) {
                next = degrees[variable] < degrees[next] ? variable : next;
            }
            if (degrees[next] > DENSE_SHARE * left) {
                return;
            }
            int[] neighbours = ties[next].stream().toArray();
            for (int neighbour : neighbours) {
                ties[neighbour].or(ties[next]);
                ties[neighbour].clear(neighbour);
                ties[neighbour].clear(next);
                degrees[neighbour] = ties[neighbour].cardinality();
            }
            degrees[next] = Integer.MAX_VALUE;
            places[next] = laterNeighbours.size();
            laterNeighbours.add(neighbours);
        }
    }

    int place(int variable) {
        return places[variable];
    }

    /** For each place before the dense block, the later places in its row of the factor, in rising order. */
    int[][] sparseRows() {
        return laterNeighbours.toArray(int[][]::new);
    }

    int denseSize() {
        return places.length - laterNeighbours.size();
    }
}
