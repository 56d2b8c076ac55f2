package io.lotwheel.signals;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * Tells every node, this one included, that something has changed, through PostgreSQL's LISTEN and NOTIFY. A signal is
 * a hint to read the database again: it carries an id rather than data.
 */
@ApplicationScoped
public class Signals {
    private static final Logger LOG = Logger.getLogger(Signals.class);
    private static final String CHANNEL = "lotwheel";
    private static final int QUIET_MILLIS = 1000;
    private static final int PATIENCE_SECONDS = 5;
    private static final int RETRY_MILLIS = 1000;

    /** Stops the deliveries when closed. */
    public interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    private record Listener(String topic, Consumer<String> onSignal, Runnable onGap) {}

    private final DataSource database;
    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();
    private final CountDownLatch listening = new CountDownLatch(1);
    private final CountDownLatch stopped = new CountDownLatch(1);

    private final Thread thread = new Thread(this::listenUntilStopped, "signals");

    Signals(DataSource database) {
        this.database = database;
    }

    /** Delivered when the caller's transaction commits, or at once if there is none. The topic holds no space. */
    public void publish(String topic, String payload) {
        try (Connection connection = database.getConnection();
                PreparedStatement notify = connection.prepareStatement("select pg_notify(?, ?)")) {
            notify.setString(1, CHANNEL);
            notify.setString(2, topic + " " + payload);
            notify.execute();
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot publish a signal on " + topic, e);
        }
    }

    /** All listeners share one thread, so each must be quick. */
    public Subscription subscribe(String topic, Consumer<String> onSignal) {
        return subscribe(topic, onSignal, () -> {});
    }

    /** As above; {@code onGap} runs when the database is back after an absence in which signals may have been lost. */
    public Subscription subscribe(String topic, Consumer<String> onSignal, Runnable onGap) {
        Listener listener = new Listener(topic, onSignal, onGap);
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    void start(@Observes StartupEvent event) throws InterruptedException {

        thread.setDaemon(true);
        thread.start();
        if (!listening.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            LOG.warn("Live updates have not started yet.");
        }
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        stopped.countDown();
        thread.join(2L * QUIET_MILLIS);
    }

    private void listenUntilStopped() {
        try {
            do {
                try (Connection connection = database.getConnection()) {
                    listen(connection);
                } catch (SQLException e) {
                    LOG.debugf("No signals while the database is away: %s", e.getMessage());
                }
            } while (!stopped.await(RETRY_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void listen(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("listen " + CHANNEL);
            if (listening.getCount() == 0) {
                listeners.forEach(listener -> deliver(listener.topic(), listener.onGap()));
            }
            listening.countDown();
            while (stopped.getCount() > 0) {
                PGNotification[] received =
                        connection.unwrap(PGConnection.class).getNotifications(QUIET_MILLIS);
                if (received.length == 0 && !connection.isValid(PATIENCE_SECONDS)) {
                    statement.execute("select 1"); // The failure makes the pool drop the dead connection.
                }
                Arrays.stream(received).map(PGNotification::getParameter).forEach(this::dispatch);
            }
        }
    }

    private void dispatch(String message) {
        for (Listener listener : listeners) {
            String prefix = listener.topic() + " ";
            if (message.startsWith(prefix)) {
                deliver(listener.topic(), () -> listener.onSignal().accept(message.substring(prefix.length())));
            }
        }
    }

    private static void deliver(String topic, Runnable delivery) {
        try {
            delivery.run();
        } catch (RuntimeException e) {
            LOG.warnf(e, "A listener on %s failed", topic);
        }
    }
}
