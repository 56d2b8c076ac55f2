package io.lotwheel.platform;

import io.lotwheel.access.DemoStarted;
import io.lotwheel.access.InitialUsers;
import io.lotwheel.access.Secrets;
import io.lotwheel.platform.database.PrivateFiles;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeSet;

/** Sees to it that somebody can log in, and keeps the words that tell the operator how. */
@Singleton
class FirstStart {
    private final InitialUsers users;
    private final Event<DemoStarted> demoStarted;
    private String logins = "";

    FirstStart(InitialUsers users, Event<DemoStarted> demoStarted) {
        this.users = users;
        this.demoStarted = demoStarted;
    }

    String logins() {
        return logins;
    }

    /** After the jobs have started, since the demo may wait for one. */
    void prepare(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER + 1) StartupEvent event) throws IOException {
        String folder = System.getProperty(Server.DATA);
        if (folder != null && !Boolean.getBoolean(Server.WORKER_ONLY)) {
            logins = Boolean.getBoolean(Server.DEMO) ? demo(Path.of(folder)) : firstAdmin(Path.of(folder));
        }
    }

    private String demo(Path folder) throws IOException {
        Optional<String> chosen = Environment.get("LOTWHEEL_DEMO_PASSWORD");
        String password = chosen.isPresent()
                ? chosen.get()
                : PrivateFiles.keep(folder.resolve("demo-password"), Secrets::password);
        users.createDemoUsers(password);
        demoStarted.fire(new DemoStarted(password));
        return "Users: " + String.join(", ", new TreeSet<>(InitialUsers.DEMO.keySet())) + "\nPassword: "
                + (chosen.isPresent() ? "as in LOTWHEEL_DEMO_PASSWORD" : password) + "\n";
    }

    /** The password goes to a file, since a service's output usually ends up in a log. */
    private String firstAdmin(Path folder) {
        Optional<String> chosen = Environment.get("LOTWHEEL_ADMIN_PASSWORD");
        Path file = folder.resolve("admin-password");
        if (users.createFirstAdmin(chosen, () -> temporaryPassword(file))) {
            return "Log in as " + InitialUsers.ADMIN + ", with the "
                    + (chosen.isPresent() ? "password in LOTWHEEL_ADMIN_PASSWORD" : "temporary password in " + file)
                    + "\n";
        }
        return users.isDemo()
                ? "This database was made by --demo, and its users still share one password. Start a real installation in a new folder, with --data.\n"
                : "";
    }

    private static String temporaryPassword(Path file) {
        String password = Secrets.password();
        try {
            PrivateFiles.write(file, password + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return password;
    }
}
