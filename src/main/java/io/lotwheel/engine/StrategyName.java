package io.lotwheel.engine;

import static io.lotwheel.engine.Feature.CAPS;
import static io.lotwheel.engine.Feature.CHANGEOVERS;
import static io.lotwheel.engine.Feature.LOT_LIMITS;
import static io.lotwheel.engine.Feature.PERIOD_STEP;

import io.lotwheel.engine.cyclic.Strategy;
import io.lotwheel.engine.cyclic.basicperiod.ExactStrategy;
import io.lotwheel.engine.cyclic.enumeration.CycleEnumeration;
import io.lotwheel.engine.cyclic.frequency.FrequencyRounding;
import io.lotwheel.engine.cyclic.rotation.Rotation;
import io.lotwheel.engine.cyclic.rounding.PowerOfTwoRounding;
import io.lotwheel.engine.cyclic.timevarying.TimeVarying;
import io.lotwheel.engine.cyclic.twogroup.TwoGroup;
import io.lotwheel.engine.model.PlanningException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Every strategy, with the words that a planner sees and the features that it honours. */
public enum StrategyName {
    ROTATION("Rotation", "Every product once per cycle, in the best order."),
    TWO_GROUP("Two groups", "A quick estimate: some products run every period, and the others take turns."),
    POWER_OF_TWO_ROUNDING("Power of two, rounded", "Each product's ideal interval, rounded to 1, 2, 4, … periods."),
    POWER_OF_TWO("Power of two", "Equal lots every 1, 2, 4 or 8 periods, and with changeovers up to every 64."),
    POWER_OF_PRIMES("Power of primes", "Equal lots every 1, 2, 3, 4, 5, 7, 8 or 9 periods."),
    BASIC_PERIOD("Basic period", "Equal lots every whole number of periods."),
    FREQUENCY_ROUNDING("Frequency rounding", "Ideal frequencies, rounded and spread evenly, with unequal lots."),
    CYCLE_ENUMERATION("Cycle enumeration", "Tries every order of runs up to a length. For very few products."),
    TIME_VARYING("Time-varying lots", "Searches over frequencies and orders, with unequal lots, for the lowest cost.");

    private final String title;
    private final String description;

    StrategyName(String title, String description) {
        this.title = title;
        this.description = description;
    }

    /** The strategy with this {@link #id}. */
    public static StrategyName of(String id) {
        return Arrays.stream(values())
                .filter(name -> name.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new PlanningException(
                        "There is no strategy \"" + id + "\". Choose one of: " + ids(List.of(values())) + "."));
    }

    /** The strategies that honour all of these features. */
    public static List<StrategyName> honouring(Set<Feature> features) {
        return Arrays.stream(values())
                .filter(name -> features.stream().allMatch(name::honours))
                .toList();
    }

    static String ids(List<StrategyName> names) {
        return names.stream().map(StrategyName::id).collect(Collectors.joining(", "));
    }

    /** The name on the command line, in the API and in stored plans, such as "power-of-two". */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    public boolean honours(Feature feature) {
        Set<Feature> honoured = switch (this) {
            case ROTATION, POWER_OF_TWO -> Set.of(CHANGEOVERS, LOT_LIMITS, CAPS, PERIOD_STEP);
            case TWO_GROUP, POWER_OF_TWO_ROUNDING, POWER_OF_PRIMES, BASIC_PERIOD ->
                Set.of(LOT_LIMITS, CAPS, PERIOD_STEP);
            case FREQUENCY_ROUNDING, CYCLE_ENUMERATION, TIME_VARYING -> Set.of(CHANGEOVERS, LOT_LIMITS, CAPS);
        };
        return honoured.contains(feature);
    }

    Strategy strategy() {
        return switch (this) {
            case ROTATION -> new Rotation();
            case TWO_GROUP -> new TwoGroup();
            case POWER_OF_TWO_ROUNDING -> new PowerOfTwoRounding();
            case POWER_OF_TWO -> ExactStrategy.POWER_OF_TWO;
            case POWER_OF_PRIMES -> ExactStrategy.POWER_OF_PRIMES;
            case BASIC_PERIOD -> ExactStrategy.BASIC_PERIOD;
            case FREQUENCY_ROUNDING -> new FrequencyRounding();
            case CYCLE_ENUMERATION -> new CycleEnumeration();
            case TIME_VARYING -> new TimeVarying();
        };
    }
}
