package io.lotwheel.engine.model;

/** The input cannot be planned. The message is for a planner: it names the place, the cause and the remedy. */
public class PlanningException extends RuntimeException {
    public PlanningException(String message) {
        super(message);
    }
}
