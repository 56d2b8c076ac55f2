package io.lotwheel.rules;

import io.lotwheel.engine.model.PlanningException;
import java.util.Arrays;
import java.util.Locale;

/** What the user wants a plan for. The rules turn it into a strategy. */
public enum Purpose {
    ESTIMATE("Quick estimate", "A fast and a slow group of products: a first idea of the cost."),
    REGULAR("Regular wheel", "Equal lots at even intervals: easy to run and to explain."),
    CHEAPEST("Cheapest wheel", "Lots and intervals may vary wherever that saves money.");

    private final String title;
    private final String description;

    Purpose(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public static Purpose of(String id) {
        return Arrays.stream(values())
                .filter(purpose -> purpose.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new PlanningException(
                        "There is no purpose '" + id + "'. Choose estimate, regular or cheapest."));
    }

    /** The name on the command line and in the API. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }
}
