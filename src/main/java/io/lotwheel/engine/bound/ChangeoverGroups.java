package io.lotwheel.engine.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/**
 * Finds nested groups of products that are dear to enter, by the dual ascent of Chu, Liu and Edmonds. No changeover
 * weighs less than the surcharges of all the groups that it enters. Families need not be declared to be found.
 */
final class ChangeoverGroups {
    private ChangeoverGroups() {}

    private static final class Group {
        final List<Integer> members = new ArrayList<>();

        /** By product: what is left of its lightest changeover into this group. */
        final double[] entries;

        boolean onPath;

        Group(int product, double[] entries) {
            members.add(product);
            this.entries = entries;
        }
    }

    /**
     * Tells each group of two or more products its surcharge, inner groups first.
     *
     * @param weightsInto by product and then by predecessor, with a zero in every row; this uses them up
     */
    static void find(double[][] weightsInto, ObjDoubleConsumer<List<Integer>> listener) {
        Group[] groupOf = new Group[weightsInto.length];
        Arrays.setAll(groupOf, product -> new Group(product, weightsInto[product]));
        Deque<Group> path = new ArrayDeque<>();
        Group group = groupOf[0];
        while (group.members.size() < groupOf.length) {
            int from = lightestEntry(group, groupOf);
            double surcharge = group.entries[from];
            if (surcharge > 0) {
                listener.accept(group.members, surcharge);
                for (int product = 0; product < groupOf.length; product++) {
                    group.entries[product] -= surcharge;
                }
            }
            group.onPath = true;
            path.push(group);
            group = groupOf[from];
            if (group.onPath) {
                for (Group inner = path.pop(); inner != group; inner = path.pop()) {
                    absorb(group, inner, groupOf);
                }
            }
        }
    }

    private static int lightestEntry(Group group, Group[] groupOf) {
        int lightest = -1;
        for (int product = 0; product < groupOf.length; product++) {
            if (groupOf[product] != group && (lightest < 0 || group.entries[product] < group.entries[lightest])) {
                lightest = product;
            }
        }
        return lightest;
    }

    private static void absorb(Group group, Group inner, Group[] groupOf) {
        inner.members.forEach(product -> groupOf[product] = group);
        group.members.addAll(inner.members);
        for (int product = 0; product < groupOf.length; product++) {
            group.entries[product] = Math.min(group.entries[product], inner.entries[product]);
        }
    }
}
