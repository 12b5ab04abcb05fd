package dev.vitrine.bootstrap.cli;

import dev.vitrine.application.call.Caller;
import dev.vitrine.bootstrap.Extensions;
import dev.vitrine.bootstrap.Vitrine;
import dev.vitrine.bootstrap.settings.Settings;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** Starts the server, whose threads keep the process alive until it is told to stop. */
@Command(name = "serve", description = "Serve both APIs.")
final class ServeCommand extends SettingsCommand {

    @Override
    void run(Settings settings, PrintWriter out) {
        var vitrine = new Vitrine(settings, Extensions.standard(settings), ports -> {
            if (settings.tokens().admin() == null) {
                ports.apiKeys()
                        .createFirst(Caller.operator(), CommandFailed.MAPPER)
                        .orElseThrow(failed -> failed)
                        .ifPresent(key -> out.println("Admin key, shown only this once: "
                                + key.token().secret()));
            }
        });
        Runtime.getRuntime().addShutdownHook(new Thread(vitrine::close, "stop"));
        out.println("Vitrine is serving at " + vitrine.url());
    }
}
