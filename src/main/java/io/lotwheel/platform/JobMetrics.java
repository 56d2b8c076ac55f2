package io.lotwheel.platform;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** The state of the job queue that all nodes share. */
@Singleton
class JobMetrics implements MeterBinder {
    private static final String SOLVES = "starts_with(task_name, '" + Jobs.HEAVY + "')";

    private final DataSource database;

    JobMetrics(DataSource database) {
        this.database = database;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        count(registry, "lotwheel.solves.queued", "Solves that wait for a worker", SOLVES + " and not picked");
        count(registry, "lotwheel.solves.running", "Solves that a worker has taken", SOLVES + " and picked");
        count(registry, "lotwheel.jobs.failing", "Jobs whose last attempt failed", "consecutive_failures > 0");
    }

    private void count(MeterRegistry registry, String name, String description, String condition) {
        Gauge.builder(name, () -> count(condition)).description(description).register(registry);
    }

    private double count(String condition) {
        try (Connection connection = database.getConnection();
                Statement query = connection.createStatement();
                ResultSet row = query.executeQuery("select count(*) from scheduled_tasks where " + condition)) {
            row.next();
            return row.getLong(1);
        } catch (SQLException databaseAway) {
            return Double.NaN;
        }
    }
}
