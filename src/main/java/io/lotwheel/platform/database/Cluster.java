package io.lotwheel.platform.database;

import io.lotwheel.access.Secrets;
import io.lotwheel.kernel.Refusal;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.FileUtils;

/** The files of an embedded PostgreSQL server. The caller holds the lock on the data folder. */
final class Cluster {
    /** The major version of the programs that this release holds. */
    static final String MAJOR_VERSION = "17";

    private static final int START_TIME_LINE = 2;
    private static final int PORT_LINE = 3;
    private static final Duration START_TIME_SLACK = Duration.ofSeconds(10);
    private static final Duration ORPHAN_WAIT = Duration.ofSeconds(20);

    private final Path folder;
    private final Path files;
    private final Path binaries;

    Cluster(Path folder, Path binaries) {
        this.folder = folder;
        this.files = folder.resolve("postgres");
        this.binaries = binaries;
    }

    boolean exists() {
        return Files.isDirectory(files);
    }

    /** Starts the server on a port, or on any free one for port 0. */
    EmbeddedPostgres start(int port) throws IOException {
        if (!exists()) {
            initialise();
        }
        requireSameVersion();
        stopOrphan();
        return WatchedStart.of(builder(files).setPort(port), logFile());
    }

    private void requireSameVersion() throws IOException {
        Path file = files.resolve("PG_VERSION");
        if (!Files.exists(file)) {
            throw Refusal.conflict(
                    file + " is missing, so the folder holds no whole database. Restore a backup into a new folder.");
        }
        String found = Files.readString(file, StandardCharsets.ISO_8859_1).strip();
        if (!found.equals(MAJOR_VERSION)) {
            throw Refusal.conflict("The data in " + folder + " is PostgreSQL " + found
                    + "'s, and this Lotwheel holds PostgreSQL " + MAJOR_VERSION
                    + ". Nothing was changed. Run 'lotwheel backup' on this folder with the release that last ran it, then 'lotwheel restore' into a new folder with this one."
                    + " If that release is the newer one, go on using it.");
        }
    }

    DatabaseLogin login(int port) throws IOException {
        return new DatabaseLogin(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                "postgres",
                Files.readString(passwordFile()).strip());
    }

    /** The port of the server, if it is running. */
    Optional<Integer> runningPort() throws IOException {
        List<String> lines = pidFile();
        return lines.size() > PORT_LINE && postmaster().isPresent()
                ? Optional.of(Integer.parseInt(lines.get(PORT_LINE).strip()))
                : Optional.empty();
    }

    /** Made aside and then renamed, so that a crash at the first start leaves no half of a database. */
    private void initialise() throws IOException {
        Path fresh = Files.createTempDirectory(folder, "postgres-new");
        PrivateFiles.keep(passwordFile(), Secrets::token);
        try {
            builder(fresh).start().close();
            Files.move(fresh, files, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileUtils.deleteDirectory(fresh.toFile());
        }
    }

    /** The library turns fsync off and trusts every local user unless told otherwise. */
    private EmbeddedPostgres.Builder builder(Path data) throws IOException {
        PrivateFiles.createFolder(binaries); // The library makes the folder that it is given writable for everyone.
        ProcessBuilder.Redirect log = ProcessBuilder.Redirect.appendTo(logFile().toFile());
        return EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setOverrideWorkingDirectory(binaries.resolve("unpacked").toFile())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPGStartupWait(Duration.ofMinutes(2))
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", passwordFile().toString())
                .setConnectConfig("password", Files.readString(passwordFile()).strip())
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("log_error_verbosity", "terse")
                .setServerConfig("jit", "off");
    }

    /** A server outlives a service that was killed. A killed server leaves a pid file, whose number may be in use again. */
    private void stopOrphan() throws IOException {
        Optional<ProcessHandle> orphan = postmaster();
        if (orphan.isPresent()) {
            orphan.get().destroy();
            if (!hasStopped()) {
                orphan.get().descendants().forEach(ProcessHandle::destroy);
            }
            if (!hasStopped()) {
                throw new IOException(
                        "The PostgreSQL process " + orphan.get().pid() + " of an earlier start does not stop.");
            }
        }
        Files.deleteIfExists(files.resolve("postmaster.pid"));
    }

    private boolean hasStopped() throws IOException {
        long deadline = System.nanoTime() + ORPHAN_WAIT.toNanos();
        while (postmaster().isPresent() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return postmaster().isEmpty();
    }

    /** The process that the pid file names, if it is a PostgreSQL server on these very files. */
    private Optional<ProcessHandle> postmaster() throws IOException {
        List<String> lines = pidFile();
        return lines.stream()
                .findFirst()
                .filter(pid -> pid.matches("\\d{1,10}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> isServer(process.info(), files, lines));
    }

    /** Windows tells no process's arguments. There the program and the start time in the pid file must do. */
    static boolean isServer(ProcessHandle.Info process, Path files, List<String> pidFile) {
        if (!process.command().orElse("").endsWith("postgres.exe")) {
            return process.commandLine().orElse("").contains("postgres -D " + files + " ");
        }
        String seconds =
                pidFile.size() > START_TIME_LINE ? pidFile.get(START_TIME_LINE).strip() : "";
        return seconds.matches("\\d{1,12}")
                && process.startInstant()
                        .filter(start -> Duration.between(start, Instant.ofEpochSecond(Long.parseLong(seconds)))
                                        .abs()
                                        .compareTo(START_TIME_SLACK)
                                < 0)
                        .isPresent();
    }

    private List<String> pidFile() throws IOException {
        try {
            return Files.readAllLines(files.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException e) {
            return List.of();
        }
    }

    private Path logFile() {
        return folder.resolve("postgres.log");
    }

    private Path passwordFile() {
        return folder.resolve("postgres-password");
    }
}
