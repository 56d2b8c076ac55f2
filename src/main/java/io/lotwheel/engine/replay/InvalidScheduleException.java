package io.lotwheel.engine.replay;

/** The runs cannot be carried out as written. The message names the run or the product, and the cause. */
public final class InvalidScheduleException extends RuntimeException {
    public InvalidScheduleException(String message) {
        super(message);
    }
}
