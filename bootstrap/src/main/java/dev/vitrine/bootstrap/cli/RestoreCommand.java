package dev.vitrine.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.persistence.backup.Restore;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Fills an installation from an archive, which is checked before anything is opened. */
@Command(name = "restore", description = "Load an archive into an empty installation, on either database.")
final class RestoreCommand extends SettingsCommand {
    @Parameters(paramLabel = "FILE", description = "An archive that backup wrote.")
    private @Nullable Path file;

    @Override
    void run(Settings settings, PrintWriter out) {
        if (!Files.isRegularFile(requireNonNull(file))) {
            throw new CommandFailed("There is no file " + file);
        }
        try (var archive = new Restore(file);
                Stores stores = Stores.forCommand(settings.storage())) {
            archive.into(stores.database(), stores.blobs(), stores.tempFolder().path());
        } catch (IOException | UncheckedIOException e) {
            throw new CommandFailed(file + " is damaged, or is not a backup: " + e.getMessage());
        }
        Stores.compact(settings.storage());
        out.println("Restored from " + file);
    }
}
