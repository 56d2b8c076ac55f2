package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.Forecast;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Product;
import io.lotwheel.engine.model.internal.Demand;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.replay.internal.Downtime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each product's forecast, and streams of demand around it.
 *
 * <p>Streams are a moving block bootstrap (Künsch 1989) of whole days for all products at once, so that peaks stay
 * together. Each day of a block is divided by the forecast that stood when the block began, so a stream holds the errors
 * of forecasts made at the time. Each stream also misses every level by a draw from that level's own error. A product
 * with too little history draws gamma demand instead.
 */
final class DemandModel {
    /** The half-lives that are tried on the past. Zero weighs all days alike. */
    private static final double[] HALF_LIVES = {0, 80, 40, 20, 10};

    /** A forecast that follows the level must cut the past errors by this share, or it only follows noise. */
    private static final double WORTH_FOLLOWING = 0.03;

    private static final int BLOCK_REVIEWS = 3;

    /** A forecast is taken as at least this share of the product's mean, or a quiet spell would blow up what follows. */
    private static final double LOWEST_FORECAST = 0.3;

    final double halfLifeDays;
    private final Line line;
    private final PolicyRequest request;
    private final int historyDays;

    private final int blockDays;
    private final Source[] sources;
    private final int firstBlock;

    /**
     * Where one product's demand comes from.
     *
     * @param forecast null if it has no history
     * @param meanRatio the mean of its days over their forecasts, or zero if it has too few to resample
     */
    private record Source(double level, int days, @Nullable Forecast forecast, double lowest, double meanRatio) {}

    DemandModel(Line line, PolicyRequest request) {
        this.line = line;
        this.request = request;
        DemandHistory history = request.history() == null ? new DemandHistory(Map.of(), 1) : request.history();
        historyDays = history.days();

        blockDays = (int) Math.max(BLOCK_REVIEWS * request.reviewDays(), Math.ceil(history.periodDays()));
        halfLifeDays = bestHalfLife(history);
        double[] rates = Demand.ratesOf(line);
        sources = IntStream.range(0, line.size())
                .mapToObj(i -> source(
                        history.of(line.product(i).code()),
                        line.product(i).makeToOrder() ? line.product(i).demandPerDay() : rates[i]))
                .toArray(Source[]::new);
        firstBlock = Forecast.firstJudgedDay(historyDays);
    }

    private double bestHalfLife(DemandHistory history) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double halfLife : HALF_LIVES) {
            double error = 0;
            for (Product product : line.products()) {
                double square = new Forecast(history.of(product.code()), halfLife).meanSquareError(blockDays);
                error += product.holdingCostPerDay() * Math.sqrt(square);
            }
            error *= halfLife == 0 ? 1 - WORTH_FOLLOWING : 1;
            if (error < least) {
                least = error;
                best = halfLife;
            }
        }
        return best;
    }

    private Source source(double[] units, double tableDemand) {
        if (units.length == 0) {
            return new Source(tableDemand, 0, null, 0, 0);
        }
        var forecast = new Forecast(units, halfLifeDays);
        double lowest = LOWEST_FORECAST * Arrays.stream(units).average().orElse(0);
        double sum = 0;
        int count = 0;
        for (int day = Forecast.firstJudgedDay(units.length); day + blockDays <= units.length && lowest > 0; day++) {
            for (int ahead = 0; ahead < blockDays; ahead++) {
                sum += units[day + ahead] / Math.max(lowest, forecast.levelAfter(day));
                count++;
            }
        }
        boolean enough = count >= 2 * blockDays * blockDays;
        return new Source(forecast.level(), units.length, forecast, lowest, enough ? sum / count : 0);
    }

    double level(int product) {
        return sources[product].level();
    }

    /** The days of history that a product has. */
    int daysOf(int product) {
        return sources[product].days();
    }

    /** The standard deviation of the forecast's error over so many days. */
    double spread(int product, double days) {
        Forecast forecast = sources[product].forecast();
        return forecast == null ? request.variation() * level(product) * Math.sqrt(days) : forecast.spread(days);
    }

    /** For each day, the units of each product. */
    double[][] stream(int days, SplittableRandom random) {
        int[] blocks = new int[(days + blockDays - 1) / blockDays];
        Arrays.setAll(
                blocks, block -> firstBlock + random.nextInt(Math.max(1, historyDays - blockDays - firstBlock + 1)));
        double[][] demand = new double[days][line.size()];
        for (int i = 0; i < line.size(); i++) {
            Source source = sources[i];
            if (source.level() > 0) {
                double variation = spread(i, 1) / source.level();
                double level = source.level()
                        * (source.forecast() == null ? 1 : Gamma.draw(variation / Math.sqrt(source.days()), random));
                double[] shape = source.meanRatio() > 0 ? resampled(source, blocks, random) : null;

                for (int day = 0; day < days; day++) {
                    demand[day][i] = level * (shape == null ? Gamma.draw(variation, random) : shape[day]);
                }
            }
        }
        return demand;
    }

    /** A block from before the product's launch is replaced by one of its own. */
    private double[] resampled(Source source, int[] blocks, SplittableRandom random) {

        Forecast forecast = Objects.requireNonNull(source.forecast());
        int first = Forecast.firstJudgedDay(source.days());
        double[] shape = new double[blocks.length * blockDays];
        for (int block = 0; block < blocks.length; block++) {
            int from = blocks[block] - (historyDays - source.days());
            from = from >= first ? from : random.nextInt(first, source.days() - blockDays + 1);
            double expected = Math.max(source.lowest(), forecast.levelAfter(from)) * source.meanRatio();
            for (int day = 0; day < blockDays; day++) {
                shape[block * blockDays + day] = forecast.unitsOn(from + day) / expected;
            }
        }
        return shape;
    }

    Downtime downtime(int days, SplittableRandom random) {
        PolicyRequest.Breakdowns breakdowns = request.breakdowns();
        List<Downtime.Stop> stops = new ArrayList<>();
        for (double day = 0; breakdowns.share() > 0; ) {
            double from = day + random.nextExponential() * (1 - breakdowns.share()) / breakdowns.perDay();
            if (from >= days) {
                break;
            }
            day = from + random.nextExponential() * breakdowns.days();
            stops.add(new Downtime.Stop(from, day));
        }
        return new Downtime(stops);
    }
}
