package io.lotwheel.floor.internal;

import io.lotwheel.audit.SealedTable;
import io.lotwheel.engine.calendar.Course;
import io.lotwheel.engine.model.Line;
import io.lotwheel.engine.model.Schedule;
import io.lotwheel.engine.model.Situation;
import io.lotwheel.kernel.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "wheel_start")
class WheelStartRow extends PanacheEntityBase {
    static final SealedTable SEAL =
            SealedTable.of("wheel_start", "stock_count_id", "entry_day", "set_up_for", "down_days", "stock");

    private record Units(Map<String, Double> units) {}

    /** The plan's. */
    @Id
    long id;

    long stockCountId;
    double entryDay;
    String setUpFor = "";
    double downDays;
    String stock = "";

    static WheelStartRow of(long planId, long countId, CycleEntryChoice entry) {
        WheelStartRow row = new WheelStartRow();
        row.id = planId;
        row.stockCountId = countId;
        row.entryDay = entry.day();
        row.setUpFor = entry.start().setUpFor();
        row.downDays = entry.start().downDays();
        row.stock = Json.write(new Units(entry.start().stock()));
        return row;
    }

    Course course(Line line, Schedule wheel) {
        var start = new Situation(line, Json.read(stock, Units.class).units(), setUpFor, downDays);
        return new Course(start, List.of(), downDays, wheel, entryDay);
    }
}
