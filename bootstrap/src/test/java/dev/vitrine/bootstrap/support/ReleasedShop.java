package dev.vitrine.bootstrap.support;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * A small shop as the first release stored it, with the answers that the release gave. The files are never written
 * again.
 */
public enum ReleasedShop {
    H2_FOLDER("h2"),
    POSTGRESQL_DUMP("postgresql"),
    BACKUP("h2");

    private final Path archive;

    ReleasedShop(String database) {
        this.archive = Path.of("src/test/resources/storage-1-" + database + ".zip");
    }

    /** An installation that holds the shop, and that this build has not yet opened unless to restore it. */
    public Installation install() {
        var installation = new Installation().with(Setting.DATABASE_URL, "");
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> entries = Files.walk(zip.getPath(""))) {
            for (Path entry :
                    entries.filter(Files::isRegularFile).filter(this::isNeeded).toList()) {
                Path target = installation.folder().resolve(entry.toString());
                Files.createDirectories(target.getParent());
                Files.copy(entry, target);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (this == POSTGRESQL_DUMP) {
            installation.onPostgres().execute(text("dump.sql"));
        } else if (this == BACKUP) {
            Jar.run(installation, "restore", "backup.zip").result();
        }
        return installation;
    }

    /** The API key that was made, REST's answers by path, and the SHA-256 of each image file by path. */
    public JsonNode expected() {
        return Http.parse(text("expected.json"));
    }

    public String text(String name) {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            return Files.readString(zip.getPath(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isNeeded(Path entry) {
        return this == BACKUP
                ? entry.endsWith("backup.zip")
                : entry.startsWith("media") || entry.endsWith("vitrine.mv.db");
    }
}
