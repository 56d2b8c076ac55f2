package io.lotwheel.engine.cyclic.rotation;

import io.lotwheel.engine.bound.SetupTable;
import io.lotwheel.engine.model.Changeover;
import io.lotwheel.engine.model.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The successors that a tour considers for each product: all others, or on a line too large for a table of setups, those
 * that a changeover names and the next few in the product list.
 */
final class Candidates {
    private static final int NEXT_FEW = 30;

    private final int size;
    private final boolean all;
    private final Map<Integer, List<Integer>> named = new HashMap<>();

    Candidates(Line line, SetupTable setups) {
        size = line.size();
        all = setups.tabulated();
        for (Changeover entry : all ? List.<Changeover>of() : line.changeovers()) {
            if (line.has(entry.from()) && line.has(entry.to()) && !entry.from().equals(entry.to())) {
                named.computeIfAbsent(line.indexOf(entry.from()), from -> new ArrayList<>())
                        .add(line.indexOf(entry.to()));
            }
        }
    }

    int[] after(int product) {
        List<Integer> listed = named.getOrDefault(product, List.of());
        int[] others = new int[listed.size() + (all ? size - 1 : Math.min(NEXT_FEW, size - 1))];
        for (int i = 0; i < others.length; i++) {
            int next = product + 1 + i - listed.size();
            others[i] = i < listed.size() ? listed.get(i) : next < size ? next : next - size;
        }
        return others;
    }
}
