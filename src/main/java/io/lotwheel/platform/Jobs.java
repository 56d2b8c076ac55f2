package io.lotwheel.platform;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.OnStartup;
import com.github.kagkarlsson.scheduler.task.Task;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Runs every bean that is a db-scheduler task. Tasks whose name starts with "solve" share a few worker threads; the
 * others have threads of their own, so that a queue of solves delays no mail. A job whose node has died is taken up
 * again after about 20 seconds.
 */
@Singleton
class Jobs {
    static final String HEAVY = "solve";
    private static final int CHORE_THREADS = 2;
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;

    private final DataSource database;
    private final Instance<Task<?>> tasks;
    private final int workers;
    private final List<Scheduler> running = new CopyOnWriteArrayList<>();

    Jobs(
            DataSource database,
            @Any Instance<Task<?>> tasks,
            @ConfigProperty(name = "lotwheel.workers") Optional<Integer> workers) {
        this.database = database;
        this.tasks = tasks;
        this.workers = workers.orElse(Math.max(2, Runtime.getRuntime().availableProcessors() / 2));
    }

    /** For scheduling jobs, which joins the caller's transaction. It is never started itself. */
    @Produces
    @Singleton
    Scheduler client() {
        return builder(database, tasks.stream().toList()).threads(1).build();
    }

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent event) {
        run(task -> !task.getName().startsWith(HEAVY), CHORE_THREADS, Thread.NORM_PRIORITY, Duration.ofSeconds(1));
        if (workers > 0) {
            run(task -> task.getName().startsWith(HEAVY), workers, Thread.MIN_PRIORITY, Duration.ofMillis(250));
        }
    }

    void stop(@Observes ShutdownEvent event) {
        running.parallelStream().forEach(Scheduler::stop);
    }

    private void run(Predicate<Task<?>> which, int threads, int priority, Duration polling) {
        List<Task<?>> chosen = tasks.stream().filter(which).toList();
        Scheduler scheduler = builder(database, chosen)
                .threads(threads)
                .executorService(pool(threads, priority))
                .pollingInterval(polling)
                .build();
        chosen.stream()
                .filter(OnStartup.class::isInstance)
                .forEach(task -> ((OnStartup) task).onStartup(scheduler, Instant::now));
        scheduler.start();
        running.add(scheduler);
    }

    /** The threads that a job starts inherit its priority. On Linux it counts only with the flags that bin/lotwheel sets. */
    private static ExecutorService pool(int threads, int priority) {
        return Executors.newFixedThreadPool(
                threads,
                BasicThreadFactory.builder()
                        .namingPattern("job-%d")
                        .priority(priority)
                        .build());
    }

    /**
     * A job is claimed only when a thread is free for it, which leaves the rest to other nodes. Lock-and-fetch would also
     * claim jobs of the tasks that this runner does not know, and hold them until they count as dead.
     */
    static SchedulerBuilder builder(DataSource database, List<Task<?>> known) {
        return Scheduler.create(database, known)
                .schedulerName(new SchedulerName.Fixed(new SchedulerName.Hostname().getName() + ":"
                        + ProcessHandle.current().pid()))
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .pollUsingFetchAndLockOnExecute(0.5, 3.0)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .deleteUnresolvedAfter(Duration.ofDays(36_500))
                .shutdownMaxWait(Duration.ofSeconds(2));
    }
}
