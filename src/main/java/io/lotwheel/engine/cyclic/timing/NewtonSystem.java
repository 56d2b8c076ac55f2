package io.lotwheel.engine.cyclic.timing;

import java.util.Arrays;

/**
 * A sum of weighted outer products, factored as LDLᵀ with sparse rows first and a dense block last. Near its optimum an
 * interior-point method makes this matrix almost singular, where a library's Cholesky would give up; here a pivot that
 * rounding has wiped out only freezes its variable for one step.
 */
final class NewtonSystem {
    private static final double LOST_PIVOT = 1e-15;

    private final EliminationOrder order;
    private final int[][] columns;
    private final double[][] sparse;
    private final double[][] dense;
    private final int denseFrom;
    private final double[] diagonal;
    private final double[] inversePivots;
    private final double[] work;

    NewtonSystem(EliminationOrder order) {
        this.order = order;
        columns = order.sparseRows();
        denseFrom = columns.length;
        sparse = new double[denseFrom][];
        Arrays.setAll(sparse, row -> new double[columns[row].length]);
        dense = new double[order.denseSize()][order.denseSize()];
        diagonal = new double[denseFrom + dense.length];
        inversePivots = new double[diagonal.length];
        work = new double[diagonal.length];
    }

    void clear() {
        Arrays.fill(diagonal, 0);
        for (double[] row : sparse) {
            Arrays.fill(row, 0);
        }
        for (double[] row : dense) {
            Arrays.fill(row, 0);
        }
    }

    /** Adds weight·a·aᵀ, where a is the form's gradient. */
    void add(Linear form, double weight) {
        for (int one = 0; one < form.size(); one++) {
            int place = order.place(form.variable(one));
            double weighted = weight * form.factor(one);
            diagonal[place] += weighted * form.factor(one);
            for (int other = 0; other < one; other++) {
                int otherPlace = order.place(form.variable(other));
                add(Math.min(place, otherPlace), Math.max(place, otherPlace), weighted * form.factor(other));
            }
        }
    }

    private void add(int row, int column, double amount) {
        if (row >= denseFrom) {
            dense[row - denseFrom][column - denseFrom] += amount;
        } else {
            sparse[row][Arrays.binarySearch(columns[row], column)] += amount;
        }
    }

    void factor() {
        System.arraycopy(diagonal, 0, work, 0, work.length);
        for (int row = 0; row < diagonal.length; row++) {
            inversePivots[row] = diagonal[row] > LOST_PIVOT * work[row] ? 1 / diagonal[row] : 0;
            if (row < denseFrom) {
                eliminateSparse(row);
            } else {
                eliminateDense(row - denseFrom);
            }
        }
    }

    private void eliminateSparse(int row) {
        int[] places = columns[row];
        double[] values = sparse[row];
        for (int i = 0; i < places.length; i++) {
            int target = places[i];
            double multiple = values[i] * inversePivots[row];
            diagonal[target] -= multiple * values[i];
            if (target >= denseFrom) {
                double[] targetRow = dense[target - denseFrom];
                for (int j = i + 1; j < places.length; j++) {
                    targetRow[places[j] - denseFrom] -= multiple * values[j];
                }
            } else {
                for (int j = i + 1, slot = 0; j < places.length; slot++) {
                    if (columns[target][slot] == places[j]) {
                        sparse[target][slot] -= multiple * values[j++];
                    }
                }
            }
        }
    }

    private void eliminateDense(int row) {
        double[] values = dense[row];
        for (int target = row + 1; target < values.length; target++) {
            double multiple = values[target] * inversePivots[denseFrom + row];
            diagonal[denseFrom + target] -= multiple * values[target];
            double[] targetRow = dense[target];
            for (int column = target + 1; column < values.length; column++) {
                targetRow[column] -= multiple * values[column];
            }
        }
    }

    /** Replaces the right-hand side by the solution. */
    void solve(double[] vector) {
        for (int variable = 0; variable < vector.length; variable++) {
            work[order.place(variable)] = vector[variable];
        }
        for (int row = 0; row < work.length; row++) {
            subtractRow(row, work[row] * inversePivots[row]);
        }
        for (int row = work.length - 1; row >= 0; row--) {
            work[row] = (work[row] - rowTimesWork(row)) * inversePivots[row];
        }
        for (int variable = 0; variable < vector.length; variable++) {
            vector[variable] = work[order.place(variable)];
        }
    }

    private void subtractRow(int row, double multiple) {
        if (row < denseFrom) {
            for (int i = 0; i < columns[row].length; i++) {
                work[columns[row][i]] -= multiple * sparse[row][i];
            }
        } else {
            double[] values = dense[row - denseFrom];
            for (int column = row + 1; column < work.length; column++) {
                work[column] -= multiple * values[column - denseFrom];
            }
        }
    }

    private double rowTimesWork(int row) {
        double sum = 0;
        if (row < denseFrom) {
            for (int i = 0; i < columns[row].length; i++) {
                sum += sparse[row][i] * work[columns[row][i]];
            }
        } else {
            double[] values = dense[row - denseFrom];
            for (int column = row + 1; column < work.length; column++) {
                sum += values[column - denseFrom] * work[column];
            }
        }
        return sum;
    }
}
