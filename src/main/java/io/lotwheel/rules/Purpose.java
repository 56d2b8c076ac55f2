package io.lotwheel.rules;

import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.kernel.Coded;
import java.util.Arrays;

/** What the user wants a plan for. The rules turn it into a strategy. */
public enum Purpose implements Coded {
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

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }
}
