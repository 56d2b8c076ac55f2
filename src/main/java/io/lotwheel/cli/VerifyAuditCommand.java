package io.lotwheel.cli;

import io.lotwheel.audit.ChainVerifier;
import io.lotwheel.audit.Checkpoint;
import io.lotwheel.audit.Verification;
import io.lotwheel.kernel.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "verify-audit",
        description = "Verify the audit trail, whether the service runs or not. Exits with 1 if it is broken.")
final class VerifyAuditCommand implements Callable<Integer> {
    private static final int BROKEN = 1;

    @Option(names = "--checkpoint", paramLabel = "FILE", description = "Check against a checkpoint saved earlier.")
    @Nullable
    Path checkpointFile;

    @Option(
            names = "--save-checkpoint",
            paramLabel = "FILE",
            description = "If the trail is intact, save its end here.")
    @Nullable
    Path nextCheckpointFile;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Mixin
    DatabaseOptions database;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        try {
            Checkpoint checkpoint = checkpointFile == null
                    ? null
                    : Checkpoint.parse(new String(Files.readAllBytes(checkpointFile), StandardCharsets.UTF_8));
            Verification outcome = database.withConnection(connection -> ChainVerifier.verify(connection, checkpoint));
            spec.commandLine().getOut().println(json ? Json.write(outcome) : outcome.message());
            if (nextCheckpointFile != null && outcome.checkpoint() != null) {
                Files.writeString(nextCheckpointFile, outcome.checkpoint() + "\n");
            }
            return outcome.intact() ? 0 : BROKEN;
        } catch (IOException e) {
            throw DatabaseOptions.refusal(e);
        }
    }
}
