package io.lotwheel.engine.cyclic.timevarying;

/** The products that a kick has disturbed, directly or through the moves that followed. A repair looks mostly at them. */
final class Focus {
    private final boolean[] contains;
    private final int[] products;
    private int size;

    Focus(int products) {
        contains = new boolean[products];
        this.products = new int[products];
    }

    int size() {
        return size;
    }

    int product(int index) {
        return products[index];
    }

    void clear() {
        for (; size > 0; size--) {
            contains[products[size - 1]] = false;
        }
    }

    /** Adds the move's block, and the runs beside the changeovers that it alters. */
    void add(PricedWheel wheel, Transfer move) {
        for (int i = -1; i <= move.length; i++) {
            add(wheel.product[wheel.wrap(move.first + i)]);
        }
        if (move.arriving > 0) {
            add(wheel.product[move.place]);
            add(wheel.product[wheel.wrap(move.place + 1)]);
        }
    }

    private void add(int product) {
        if (!contains[product]) {
            contains[product] = true;
            products[size++] = product;
        }
    }
}
