package dev.vitrine.bootstrap.cli;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.call.Caller;
import dev.vitrine.bootstrap.Core;
import dev.vitrine.bootstrap.Extensions;
import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.access.Role;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes an admin key for someone who has lost theirs and can reach the data. */
@Command(name = "admin-key", description = "Make a new admin key and print it. The server may be running.")
final class AdminKeyCommand extends SettingsCommand {
    @Option(names = "--name", description = "Who or what the key is for.")
    private String name = "Admin key";

    @Override
    void run(Settings settings, PrintWriter out) {
        try (Stores stores = Stores.forCommand(settings.storage());
                var core = new Core(settings, Extensions.standard(settings), stores, "", null)) {
            ApiKeys keys = core.useCases().apiKeys();
            out.println(
                    keys.create(Caller.operator(), ApiKeys.NewKey.of(name, List.of(Role.ADMIN)), CommandFailed.MAPPER)
                            .orElseThrow(failed -> failed)
                            .token()
                            .secret());
        }
    }
}
