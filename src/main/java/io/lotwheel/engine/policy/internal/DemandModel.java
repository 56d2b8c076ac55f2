package io.lotwheel.engine.policy.internal;

import io.lotwheel.engine.lists.internal.Forecast;
import io.lotwheel.engine.lists.internal.ForecastChoice;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.internal.DemandHistory;
import io.lotwheel.engine.replay.internal.Downtime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Each product's forecast, and streams of demand around it.
 *
 * <p>Streams are a moving block bootstrap (Künsch 1989) of whole days for all products at once, so that peaks stay
 * together. Each day of a block is divided by the forecast that stood when the block began, so a stream holds the errors
 * of forecasts made at the time. Each stream also misses every level by a draw from that level's own error, which
 * fades as new days would correct it. A product
 * with too little history draws gamma demand instead.
 */
final class DemandModel {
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
        Map<String, Double> weights = new LinkedHashMap<>();
        line.products().forEach(product -> weights.put(product.code(), product.holdingCostPerDay()));
        var forecasts = new ForecastChoice(history, weights, request.reviewDays());
        halfLifeDays = forecasts.halfLifeDays();
        sources = line.products().stream()
                .map(product ->
                        source(history.of(product.code()), forecasts.of(product.code()), product.demandPerDay()))
                .toArray(Source[]::new);
        firstBlock = Forecast.firstJudgedDay(historyDays);
    }

    private Source source(double[] units, Forecast forecast, double tableDemand) {
        if (units.length == 0) {
            return new Source(tableDemand, 0, null, 0, 0);
        }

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
                double memory =
                        source.forecast() == null ? 0 : source.forecast().memoryDays();
                double error = memory > 0 ? Gamma.draw(variation / Math.sqrt(source.days()), random) - 1 : 0;
                double[] shape = source.meanRatio() > 0 ? resampled(source, blocks, random) : null;

                for (int day = 0; day < days; day++) {
                    double level = source.level() * (1 + error * memory / (memory + day + 1));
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
