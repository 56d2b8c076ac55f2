package io.lotwheel.cli;

import io.lotwheel.kernel.Refusal;
import io.lotwheel.platform.database.Backup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Write the whole database to one file, whether the service runs or not.")
final class BackupCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The ZIP file to create.")
    Path file;

    @Mixin
    DatabaseOptions database;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        if (Files.exists(file)) {
            throw Refusal.conflict(file + " exists already, and a backup overwrites nothing.");
        }
        long rows = database.withConnection(connection -> Backup.write(connection, file, Instant.now()));
        spec.commandLine().getOut().println("Wrote " + rows + " rows to " + file + ".");
    }
}
