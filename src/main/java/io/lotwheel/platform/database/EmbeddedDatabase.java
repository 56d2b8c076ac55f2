package io.lotwheel.platform.database;

import io.lotwheel.kernel.Refusal;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** A real PostgreSQL server in a data folder, which one process at a time may own. */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(EmbeddedDatabase.class);

    private final FileChannel lock;
    private final Cluster cluster;
    private final DatabaseLogin login;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    private EmbeddedPostgres server;

    private EmbeddedDatabase(FileChannel lock, Cluster cluster) throws IOException {
        this.lock = lock;
        this.cluster = cluster;
        this.server = cluster.start(0);
        this.login = cluster.login(server.getPort());
    }

    /**
     * Starts the server, creating it if need be; empty if another process owns the folder.
     *
     * @param binaries where PostgreSQL's programs are unpacked
     */
    public static Optional<EmbeddedDatabase> start(Path folder, Path binaries) throws IOException {
        PrivateFiles.createFolder(folder);
        FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (lock.tryLock() != null) {
                return Optional.of(new EmbeddedDatabase(lock, new Cluster(folder.toRealPath(), binaries)));
            }
        } catch (Refusal refusal) {
            lock.close();
            throw refusal;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw new IOException(
                    "PostgreSQL did not start (" + e.getMessage() + "). See " + folder.resolve("postgres.log") + ".",
                    e);
        }
        lock.close();
        return Optional.empty();
    }

    public static boolean existsIn(Path folder) {
        return new Cluster(folder, folder).exists();
    }

    /** The login for the server that another process runs in this folder. */
    static Optional<DatabaseLogin> running(Path folder) throws IOException {
        Cluster cluster = new Cluster(folder.toRealPath(), folder);
        Optional<Integer> port = cluster.runningPort();
        return port.isPresent() ? Optional.of(cluster.login(port.get())) : Optional.empty();
    }

    public DatabaseLogin login() {
        return login;
    }

    /** From now on, starts the server again on the same port whenever it has died. */
    public void keepAlive() {
        var unused = watch.scheduleWithFixedDelay(this::reviveIfDead, 2, 2, TimeUnit.SECONDS);
    }

    private synchronized void reviveIfDead() {
        try {
            if (!watch.isShutdown() && cluster.runningPort().isEmpty()) {
                LOG.warn("The embedded PostgreSQL has stopped. Starting it again.");
                server.close();
                server = cluster.start(server.getPort());
            }
        } catch (IOException | RuntimeException e) {
            LOG.errorf("The embedded PostgreSQL did not start: %s", e.getMessage());
        }
    }

    @Override
    public synchronized void close() throws IOException {
        watch.shutdown();
        try (lock) {
            server.close();
        }
    }
}
