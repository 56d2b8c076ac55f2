package io.lotwheel.engine.model.internal;

import java.util.List;

/**
 * What is known of coming demand, on the working days from a count.
 *
 * @param forecast takes the place of the steady demand for its days; the part before day 0 is over
 * @param orders open orders, each due at its end; they use up the forecast, and one that is overdue is a backlog
 * @param duringClosures what customers draw while the line's clock stands still, beyond any forecast
 */
public record Outlook(List<Draw> forecast, List<Draw> orders, List<Draw> duringClosures) {
    public static final Outlook NONE = new Outlook(List.of(), List.of(), List.of());

    public Outlook {
        forecast = List.copyOf(forecast);
        orders = List.copyOf(orders);
        duringClosures = List.copyOf(duringClosures);
    }
}
