package dev.vitrine.bootstrap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.application.message.Messages;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.persistence.database.CannotOpenStorage;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The jar's entry point. */
@Command(
        name = "vitrine",
        description = "A shop's product images, comments and reviews, over GraphQL and REST.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpAutoWidth = true,
        abbreviateSynopsis = true,
        sortOptions = false,
        subcommands = {
            ServeCommand.class,
            AdminKeyCommand.class,
            ImportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CheckCommand.class,
            SchemaCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        int status = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setOut(new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true))
                .setParameterExceptionHandler(
                        (e, given) -> fail(e.getMessage() + " (see --help)", CommandLine.ExitCode.USAGE))
                .setExecutionExceptionHandler(Main::explain)
                .execute(args);
        if (status != CommandLine.ExitCode.OK) {
            System.exit(status);
        }
    }

    private static int explain(Exception e, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (e instanceof BadSetting || e instanceof CannotOpenStorage || e instanceof CommandFailed) {
            return fail(
                    String.valueOf(e.getMessage()),
                    e instanceof BadSetting ? CommandLine.ExitCode.USAGE : CommandLine.ExitCode.SOFTWARE);
        }
        if (e instanceof LockTimeout) {
            return explain(Reason.BUSY.with().refusal(), command, parsed);
        }
        if (e instanceof Refusal refusal) {
            return explain(CommandFailed.MAPPER.map(refusal.failures(), Messages.ENGLISH), command, parsed);
        }
        throw e;
    }

    private static int fail(String message, int status) {
        System.err.println("vitrine: " + message.replaceAll("\\s*\\R\\s*", " "));
        return status;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"vitrine " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
