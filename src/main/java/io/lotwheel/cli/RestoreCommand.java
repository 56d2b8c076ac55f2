package io.lotwheel.cli;

import io.lotwheel.audit.ChainVerifier;
import io.lotwheel.audit.Verification;
import io.lotwheel.kernel.Refusal;
import io.lotwheel.platform.database.Restore;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = "Load a backup into a new data folder or an empty database, and verify its audit trail.")
final class RestoreCommand implements Callable<Integer> {
    private static final int BROKEN_TRAIL = 1;

    @Parameters(paramLabel = "FILE", description = "A file from 'lotwheel backup'.")
    Path file;

    @Mixin
    DatabaseOptions database;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        if (!Files.isRegularFile(file)) {
            throw Refusal.notFound("file", file);
        }
        PrintWriter out = spec.commandLine().getOut();
        Verification trail = database.withNewDatabase(connection -> {
            out.println("Restored the backup of " + Restore.read(connection, file) + ".");
            return ChainVerifier.verify(connection, null);
        });
        out.println(trail.message());
        return trail.intact() ? 0 : BROKEN_TRAIL;
    }
}
