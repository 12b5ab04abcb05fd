package dev.vitrine.bootstrap.cli;

import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.persistence.check.Fault;
import dev.vitrine.persistence.check.ProgressFilter;
import dev.vitrine.persistence.check.StorageCheck;
import dev.vitrine.persistence.database.Migrations;
import java.io.PrintWriter;
import java.util.ArrayList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints each fault on a line, and fails if any is left. */
@Command(name = "check", description = "Look for damage in the stored data. The server may be running.")
final class CheckCommand extends SettingsCommand {
    @Option(names = "--repair", description = "Mend what can be derived from the other data.")
    private boolean repair;

    @Override
    void run(Settings settings, PrintWriter out) {
        requireDatabase(settings.storage(), "check");
        var faults = new ArrayList<Fault>();
        try (Stores stores = Stores.withoutUpgrade(settings.storage())) {
            if (Migrations.versionOf(stores.engine()) == 0) {
                throw new CommandFailed("The database has no tables yet; start the server first");
            }
            var check = new StorageCheck(
                    stores.database(), repair, new ProgressFilter(step -> System.err.println("Checking " + step)));
            faults.addAll(check.checkRows());
            faults.addAll(check.checkFiles(stores.blobs()));
        } finally {
            faults.forEach(out::println);
        }
        long left = faults.stream().filter(fault -> !fault.repaired()).count();
        if (left > 0) {
            throw new CommandFailed(
                    repair
                            ? "Faults that cannot be repaired: %d of %d".formatted(left, faults.size())
                            : "Faults found: %d; --repair mends those that it can".formatted(left));
        }
        out.println(faults.isEmpty() ? "No faults found" : "Faults repaired: " + faults.size());
    }
}
