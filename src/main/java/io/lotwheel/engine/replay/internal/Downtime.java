package io.lotwheel.engine.replay.internal;

import java.util.List;

/** The breakdowns that a simulated machine meets, and the clock of its time between them. */
public record Downtime(List<Stop> stops) {
    public static final Downtime NONE = new Downtime(List.of());

    /** Stops are in the order of time, and do not overlap. */
    public record Stop(double from, double to) {}

    /** The days for which the machine has been up, by a day. */
    double uptimeAt(double day) {
        double uptime = day;
        for (Stop stop : stops) {
            if (stop.from() >= day) {
                break;
            }
            uptime -= Math.min(day, stop.to()) - stop.from();
        }
        return uptime;
    }

    /** The first day by which it has been up for so long. */
    double dayOf(double uptime) {
        double day = uptime;
        for (Stop stop : stops) {
            if (stop.from() >= day) {
                break;
            }
            day += stop.to() - stop.from();
        }
        return day;
    }

    /** The day itself, or the end of the breakdown in which it lies. */
    double upAgainAt(double day) {
        return stops.stream()
                .filter(stop -> stop.from() < day && day < stop.to())
                .mapToDouble(Stop::to)
                .findFirst()
                .orElse(day);
    }
}
