package io.lotwheel.cli;

import io.lotwheel.access.OperatorReset;
import java.time.Clock;
import java.time.ZoneOffset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "reset-password",
        description = "Enable a user and print a temporary password, for when no admin can log in.")
final class ResetPasswordCommand implements Runnable {
    @Parameters(paramLabel = "USER", description = "The user's name.")
    String name;

    @Mixin
    DatabaseOptions database;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        String password = database.withConnection(
                connection -> OperatorReset.reset(connection, name, Clock.tickMillis(ZoneOffset.UTC)));
        spec.commandLine().getOut().println(password);
    }
}
