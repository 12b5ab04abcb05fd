package dev.vitrine.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.persistence.backup.Backup;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Archives an installation. */
@Command(name = "backup", description = "Write all rows and images to one archive. The server may be running.")
final class BackupCommand extends SettingsCommand {
    @Parameters(paramLabel = "FILE", description = "The archive to write.")
    private @Nullable Path file;

    @Override
    void run(Settings settings, PrintWriter out) {
        Settings.Storage storage = settings.storage();
        requireDatabase(storage, "back up");
        try (Stores stores = Stores.withoutUpgrade(storage)) {
            Backup.write(stores.database(), stores.blobs(), requireNonNull(file));
        } catch (IOException | UncheckedIOException e) {
            throw new CommandFailed("Cannot write " + file + ": "
                    + (e instanceof NoSuchFileException ? "its folder does not exist" : e.getMessage()));
        }
        out.println("Backed up to " + file);
    }
}
