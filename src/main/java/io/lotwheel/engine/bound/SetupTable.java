package io.lotwheel.engine.bound;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Setup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line's setups by product index, for hot loops. Products that no changeover tells apart as predecessors share a
 * row, so thousands of products in a few families take little room.
 */
public final class SetupTable {
    private final int[] rowOf;
    private final Setup[][] rows;
    private final Setup[] repeats;

    public SetupTable(Line line) {
        int size = line.size();
        rowOf = line.setupClasses();
        Map<Integer, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            alike.computeIfAbsent(rowOf[i], row -> new ArrayList<>()).add(i);
        }
        rows = alike.values().stream().map(members -> rowFor(line, members)).toArray(Setup[][]::new);
        repeats = IntStream.range(0, size).mapToObj(i -> line.setup(i, i)).toArray(Setup[]::new);
    }

    private static Setup[] rowFor(Line line, List<Integer> members) {
        Setup[] row = new Setup[line.size()];
        for (int after = 0; after < row.length; after++) {
            int before = members.get(members.get(0) == after ? members.size() - 1 : 0);
            row[after] = before == after ? Setup.FORBIDDEN : line.setup(before, after);
        }
        return row;
    }

    public int size() {
        return rowOf.length;
    }

    public Setup between(int before, int after) {
        return before == after ? repeats[after] : rows[rowOf[before]][after];
    }

    /** The distinct allowed setups for this product, after any product, itself included. */
    public List<Setup> into(int product) {
        return Stream.concat(Stream.of(rows).map(row -> row[product]), Stream.of(repeats[product]))
                .filter(setup -> !setup.forbidden())
                .distinct()
                .toList();
    }

    /** No run of this product has a shorter setup. Infinite if every changeover to it is forbidden. */
    public double shortestDaysInto(int product) {
        double shortest = repeats[product].days();
        for (Setup[] row : rows) {
            shortest = Math.min(shortest, row[product].days());
        }
        return shortest;
    }
}
