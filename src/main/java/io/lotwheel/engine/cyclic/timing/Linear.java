package io.lotwheel.engine.cyclic.timing;

/** A constant plus a few variables, each with a factor. It is built up in place. */
final class Linear {
    /** Stands for a variable that is fixed at zero. */
    static final int ZERO = -1;

    private static final int MOST_TERMS = 6;

    private final int[] variables = new int[MOST_TERMS];
    private final double[] factors = new double[MOST_TERMS];
    private int size;
    private double constant;

    Linear plus(double amount) {
        constant += amount;
        return this;
    }

    Linear plus(double factor, int variable) {
        if (variable != ZERO) {
            int term = 0;
            while (term < size && variables[term] != variable) {
                term++;
            }
            variables[term] = variable;
            factors[term] = factor + (term < size ? factors[term] : 0);
            size = Math.max(size, term + 1);
        }
        return this;
    }

    Linear plus(double factor, Linear other) {
        for (int term = 0; term < other.size; term++) {
            plus(factor * other.factors[term], other.variables[term]);
        }
        return plus(factor * other.constant);
    }

    Linear clear() {
        size = 0;
        constant = 0;
        return this;
    }

    int size() {
        return size;
    }

    int variable(int term) {
        return variables[term];
    }

    double factor(int term) {
        return factors[term];
    }

    double at(double[] point) {
        return constant + along(point);
    }

    /** How much the value changes in one step in this direction. */
    double along(double[] direction) {
        double sum = 0;
        for (int term = 0; term < size; term++) {
            sum += factors[term] * direction[variables[term]];
        }
        return sum;
    }

    /** Adds a multiple of the gradient to a vector. */
    void addTo(double[] vector, double multiple) {
        for (int term = 0; term < size; term++) {
            vector[variables[term]] += multiple * factors[term];
        }
    }
}
