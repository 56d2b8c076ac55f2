package io.lotwheel.actuals.internal;

/**
 * The run that a record is about, with what was planned for it.
 *
 * @param inOrder whether it was the run that was due
 */
public record RunTarget(String order, String product, double quantity, double setupHours, boolean inOrder) {
    /** For downtime. */
    public static final RunTarget NONE = new RunTarget("", "", 0, 0, true);

    public static RunTarget of(FloorRecord record) {
        return new RunTarget(
                record.order(),
                record.product(),
                record.plannedQuantity(),
                record.plannedSetupHours(),
                record.inOrder());
    }
}
