package io.lotwheel.engine.cyclic;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.Schedule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Equal lots at even intervals, in short form: a cycle can span thousands of basic periods. */
public record EvenPattern(double periodDays, List<Slot> slots) {

    /**
     * A product that runs every {@code multiplier} periods, first in period {@code offset}, counted from 0.
     *
     * @param startInPeriod the days from the start of such a period to the start of production, after the setup
     */
    public record Slot(String product, int multiplier, int offset, double startInPeriod) {}

    public EvenPattern {
        slots = List.copyOf(slots);
    }

    /** The basic periods in one cycle: the least common multiple of the multipliers. */
    public int periods() {
        return slots.stream()
                .map(slot -> BigInteger.valueOf(slot.multiplier()))
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)))
                .intValueExact();
    }

    /** The whole cycle. Each setup is placed so that it ends as its run starts. */
    public Schedule expand(Line line) {
        int periods = periods();
        List<Run> lots = new ArrayList<>();
        for (Slot slot : slots) {
            Product product = line.product(slot.product());
            double quantity = product.demandPerDay() * slot.multiplier() * periodDays;
            for (int period = slot.offset(); period < periods; period += slot.multiplier()) {
                double start = period * periodDays + slot.startInPeriod();
                lots.add(new Run(product.code(), start, start, start + quantity / product.ratePerDay(), quantity));
            }
        }
        lots.sort(Comparator.comparingDouble(Run::start));
        List<Run> runs = new ArrayList<>(lots.size());
        Run before = lots.get(lots.size() - 1);
        for (Run lot : lots) {
            double setupDays = line.setup(line.product(before.product()), line.product(lot.product()))
                    .days();
            runs.add(new Run(
                    lot.product(), Math.max(0, lot.start() - setupDays), lot.start(), lot.end(), lot.quantity()));
            before = lot;
        }
        return OpeningStock.leastFor(line, periods * periodDays, runs);
    }
}
