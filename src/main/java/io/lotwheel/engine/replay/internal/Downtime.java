package io.lotwheel.engine.replay.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The breakdowns that a machine meets, and the clock of its time between them. */
public record Downtime(List<Stop> stops) {
    public static final Downtime NONE = new Downtime(List.of());

    /** Stops are in the order of time, and do not overlap. */
    public record Stop(double from, double to) {}

    /** From stops in any order. Where they overlap, the time counts once. */
    public static Downtime joined(List<Stop> stops) {
        List<Stop> joined = new ArrayList<>();
        for (Stop stop :
                stops.stream().sorted(Comparator.comparingDouble(Stop::from)).toList()) {
            int last = joined.size() - 1;
            if (last < 0 || stop.from() > joined.get(last).to()) {
                joined.add(stop);
            } else if (stop.to() > joined.get(last).to()) {
                joined.set(last, new Stop(joined.get(last).from(), stop.to()));
            }
        }
        return new Downtime(joined);
    }

    /** The days for which the machine has been up, by a day. */
    public double uptimeAt(double day) {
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
    public double dayOf(double uptime) {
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
