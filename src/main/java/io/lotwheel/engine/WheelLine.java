package io.lotwheel.engine;

import static io.lotwheel.engine.model.Figures.percent;
import static io.lotwheel.engine.model.Figures.plain;

import io.lotwheel.engine.model.Checks;
import io.lotwheel.engine.model.Cleaning;
import io.lotwheel.engine.model.Limits;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.LineSettings;
import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.ProductDetails;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A line as the strategies see it: nothing but rates, setups and limits on lots. The hourly cost is part of each setup,
 * cleanings lower the rates, a largest stock limits the lots, and batches leave the lots free. A product that is made to
 * order keeps its holding cost here, which stands for its customers' waiting and so gives it a rhythm.
 */
final class WheelLine {
    /** Each attempt after the first leaves this much of the room under a largest stock or a longest interval. */
    private static final double TIGHTENING = 0.85;

    private WheelLine() {}

    /** Whether a wheel for the plain line is one for the line itself, as it stands. */
    static boolean exact(Line line) {
        return line.settings().cleaning() == null
                && line.products().stream()
                        .noneMatch(product -> product.demandPerDay() > 0
                                && (product.makeToOrder()
                                        || product.details().batchSize() > 0
                                        || Double.isFinite(product.details().maxStock())));
    }

    /** Whether a product has one size of lot, which a wheel may or may not be able to keep to. */
    static boolean hasFixedLots(Line line) {
        return line.products().stream().anyMatch(product -> product.demandPerDay() > 0 && product.batch() > 0);
    }

    /** The line with the hourly cost in its setups, and its limits as they are. */
    static Line priced(Line line) {
        LineSettings settings = line.settings();
        return settings.costPerSetupDay() == 0
                ? line
                : line.withSettings(settings.withCostPerSetupDay(0)).withEverySetup(settings::priced);
    }

    /**
     * @param attempt from 0. Later ones leave more margin, for a wheel that broke a limit once it was completed.
     * @param delayCover the stock that whole batches took of each product in the attempt before
     */
    static Line of(Line line, int attempt, ToDoubleFunction<Product> delayCover) {
        Cleaning cleaning = line.settings().cleaning();
        double reserve = cleaning == null ? 0 : reserve(line, cleaning, attempt);
        double share = Math.pow(TIGHTENING, attempt);
        Line priced = priced(line);
        return priced.withSettings(priced.settings().withCleaning(null))
                .withProducts(priced.products().stream()
                        .map(product -> plainProduct(
                                product,
                                product.demandPerDay() == 0
                                        ? product.limits()
                                        : limits(product, cleaning, share, delayCover.applyAsDouble(product)),
                                reserve))
                        .toList());
    }

    /** The days of cleaning to allow for each day of running. */
    private static double reserve(Line line, Cleaning cleaning, int attempt) {
        double least = cleaning.setup().days() / cleaning.afterDays();
        double most = 1 / line.load() - 1;
        if (least >= most * (1 - 1e-6)) {
            throw new PlanningException("Production takes " + percent(line.load())
                    + " of the machine's time and its cleanings " + percent(line.load() * least)
                    + ", which leaves none for setups. Clean less often or more quickly, or cut demand.");
        }
        return Math.min(least * (1 + attempt / 2.0), (least + most) / 2);
    }

    private static Product plainProduct(Product product, Limits limits, double reserve) {
        return product.withDetails(
                        ProductDetails.NONE.withAttributes(product.details().attributes()))
                .withRate(product.ratePerDay() / (1 + reserve))
                .withLimits(limits);
    }

    private static Limits limits(Product product, @Nullable Cleaning cleaning, double share, double delayCover) {
        Limits limits = product.limits();
        double covered = product.smallestLot() / product.demandPerDay();
        if (covered > limits.maxIntervalDays() * (1 + 1e-9)) {
            throw refusal(
                    product,
                    "lasts " + plain(covered) + " days, but the longest interval is " + plain(limits.maxIntervalDays())
                            + " days. Lower the batch size or lengthen the interval.");
        }
        double least = product.smallestWheelLot();
        double most = Math.min(product.largestLot(), withinLargestStock(product, share, delayCover));
        double interval = limits.maxIntervalDays();
        if (cleaning != null) {
            most = Math.min(most, betweenCleanings(product, cleaning));
            interval = Math.max(interval * share, covered);
        }
        return new Limits(limits.safetyStock(), least, Math.max(least, most), interval);
    }

    /** Stock rises by (1 − ρ) of a lot while it is made, and rounding up can add a whole batch. */
    private static double withinLargestStock(Product product, double share, double delayCover) {
        double room = product.details().maxStock() - product.limits().safetyStock() - product.batch();
        if (room <= 0 || room < product.smallestWheelLot() * (1 - product.load()) * (1 - 1e-9)) {
            throw refusal(
                    product,
                    "does not fit under the largest stock of "
                            + plain(product.details().maxStock())
                            + " beside the safety stock and what is left of a batch. Raise the largest stock, or lower the lot.");
        }
        double lot = Math.max(room - delayCover, room / 4) * share / (1 - product.load());
        return product.makeToOrder() || lot > Checks.LARGEST ? Double.POSITIVE_INFINITY : lot;
    }

    /** A longer lot is split round a cleaning, unless its parts could be too small or no whole batches. */
    private static double betweenCleanings(Product product, Cleaning cleaning) {
        double lot = product.ratePerDay() * cleaning.afterDays();
        if (product.smallestLot() > lot * (1 + 1e-9)) {
            throw refusal(
                    product,
                    "takes longer to make than the line may run between cleanings. Lower the lot, or clean less often.");
        }
        if (product.batch() > 0) {
            return Math.min(Checks.LARGEST, Math.floor(lot / product.batch() + 1e-9) * product.batch());
        }
        return product.smallestLot() > lot / 2 ? lot : Double.POSITIVE_INFINITY;
    }

    private static PlanningException refusal(Product product, String cause) {
        return new PlanningException("Product " + product.label() + ": "
                + (product.smallestLot() > 0 ? "the smallest lot (" + plain(product.smallestLot()) + ") " : "a lot ")
                + cause);
    }
}
