package io.lotwheel.engine.cyclic.rotation;

/** Rearranges an order of products in place. */
public final class Orders {
    private Orders() {}

    /** Lets the stretch [from, middle) and the stretch [middle, to) change places. */
    public static void exchange(int[] order, int from, int middle, int to) {
        reverse(order, from, middle);
        reverse(order, middle, to);
        reverse(order, from, to);
    }

    private static void reverse(int[] order, int from, int to) {
        for (int left = from, right = to - 1; left < right; left++, right--) {
            int kept = order[left];
            order[left] = order[right];
            order[right] = kept;
        }
    }
}
