package io.lotwheel.engine.lists.internal;

import io.lotwheel.engine.model.internal.DemandHistory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Chooses by trial on the past how quickly forecasts follow the level. One half-life serves the line, since a single
 * product's errors are mostly chance. A product gets its own only where that is far better.
 */
public final class ForecastChoice {
    /** The half-lives that are tried, in days. Zero weighs all days alike. */
    private static final double[] HALF_LIVES = {0, 80, 40, 20, 10};

    /** Following the level must cut the line's errors by this share, or it only follows noise. */
    private static final double WORTH_FOLLOWING = 0.03;

    /** The same for one product's own half-life. */
    private static final double WORTH_ITS_OWN = 0.2;

    private static final int REVIEWS_JUDGED = 3;

    private final Map<String, Forecast> forecasts = new HashMap<>();
    private final double halfLifeDays;

    /** Chooses for the products that have a weight, which is what an error of one unit costs. */
    public ForecastChoice(DemandHistory history, Map<String, Double> weights, int reviewDays) {
        Map<String, double[]> errors = new LinkedHashMap<>();
        double[] total = new double[HALF_LIVES.length];
        weights.forEach((code, weight) -> {
            double[] own = Arrays.stream(HALF_LIVES)
                    .map(halfLife -> Math.sqrt(
                            new Forecast(history.of(code), halfLife).meanSquareError(REVIEWS_JUDGED * reviewDays)))
                    .toArray();
            errors.put(code, own);
            Arrays.setAll(total, k -> total[k] + weight * own[k]);
        });
        int shared = best(total, 0, WORTH_FOLLOWING);
        halfLifeDays = HALF_LIVES[shared];
        errors.forEach((code, own) ->
                forecasts.put(code, new Forecast(history.of(code), HALF_LIVES[best(own, shared, WORTH_ITS_OWN)])));
    }

    private static int best(double[] errors, int usual, double worth) {
        int least = usual;
        for (int k = 0; k < errors.length; k++) {
            least = errors[k] < errors[least] ? k : least;
        }
        return errors[least] < (1 - worth) * errors[usual] ? least : usual;
    }

    /** The line's half-life. */
    public double halfLifeDays() {
        return halfLifeDays;
    }

    public Forecast of(String product) {
        return Objects.requireNonNull(forecasts.get(product));
    }
}
