package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.Run;
import io.lotwheel.engine.model.internal.LotSizes;
import java.util.ArrayList;
import java.util.List;

/** The runs that a new list takes over from the last: those of the frozen window, and the rest of a batch under way. */
final class FrozenWindow {
    /** What is left of a run counts as done below this many days. */
    private static final double DONE_DAYS = 1e-6;

    private FrozenWindow() {}

    /** The lots to keep. They end before the first that the line's data no longer allows. */
    static List<Lots.Lot> lots(ListRequest request) {
        ListRequest.Previous previous = request.previous();
        List<Lots.Lot> lots = new ArrayList<>();
        if (previous == null) {
            return lots;
        }
        Line line = request.start().line();
        double now = previous.elapsedDays();
        double frozenDays = request.policy().frozenDays();
        Product last = line.product(request.start().setUpFor());
        for (Run run : previous.runs()) {
            if (run.end() <= now + DONE_DAYS) {
                continue;
            }
            if (run.setupStart() >= now + frozenDays || !line.has(run.product())) {
                break;
            }
            Product product = line.product(run.product());
            LotSizes sizes = LotSizes.of(product);
            boolean goesOn = lots.isEmpty() && product.equals(last);
            double left = run.start() >= now
                    ? run.quantity()
                    : run.quantity() * (run.end() - now) / (run.end() - run.start());
            boolean mustFinish = goesOn
                    && run.start() < now
                    && (product.batch() > 0 || run.quantity() - left < product.smallestLot());
            if ((frozenDays == 0 && !mustFinish)
                    || (!goesOn && line.setup(last, product).forbidden())) {
                break;
            }
            double quantity = goesOn ? Math.min(left, sizes.largest()) : sizes.roundUp(left);
            lots.add(new Lots.Lot(run.product(), quantity, run.start() - now));
            last = product;
        }
        return lots;
    }
}
