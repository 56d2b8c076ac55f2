package io.lotwheel.engine.model;

/** One lot: the setup lasts from {@code setupStart} to {@code start}, and production from there to {@code end}. */
public record Run(String product, double setupStart, double start, double end, double quantity) {

    /** The run that makes this quantity straight after its setup. */
    public static Run of(Product product, double setupStart, Setup setup, double quantity) {
        double start = setupStart + setup.days();
        return new Run(product.code(), setupStart, start, start + quantity / product.ratePerDay(), quantity);
    }

    public Run shiftedBy(double days) {
        return new Run(product, setupStart + days, start + days, end + days, quantity);
    }
}
