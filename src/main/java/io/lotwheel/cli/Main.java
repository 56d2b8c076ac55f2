package io.lotwheel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lotwheel.engine.model.PlanningException;
import io.lotwheel.kernel.Refusal;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Results go to standard output, and everything else to standard error. */
@Command(
        name = "lotwheel",
        description = "Cyclic production planning.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ServeCommand.class,
            SolveCommand.class,
            NextCommand.class,
            SimulateCommand.class,
            RecoverCommand.class,
            VerifyAuditCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ResetPasswordCommand.class
        })
public final class Main {
    /** The exit code for bad input or a line that cannot be planned. */
    static final int REFUSED = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String... args) {
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        int code = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::explainUsage)
                .setExecutionExceptionHandler(Main::explainRefusal)
                .execute(args);
        out.flush();
        err.flush();
        return code;
    }

    private static int explainUsage(ParameterException fault, String[] args) {
        CommandLine command = fault.getCommandLine();
        command.getErr().println(fault.getMessage());
        if (args.length == 0) {
            command.usage(command.getErr());
        } else {
            command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return REFUSED;
    }

    private static int explainRefusal(Exception fault, CommandLine command, ParseResult parsed) throws Exception {
        if (fault instanceof Refusal || fault instanceof PlanningException) {
            command.getErr().println(fault.getMessage());
            return REFUSED;
        }
        throw fault;
    }
}
