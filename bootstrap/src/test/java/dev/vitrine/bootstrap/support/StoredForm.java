package dev.vitrine.bootstrap.support;

import dev.vitrine.bootstrap.settings.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The three forms in which a release's data reaches a later build. They are kept among the test resources, in
 * {@code NAME-h2.zip}, which also holds the backup, and in {@code NAME-postgresql.zip}.
 */
public enum StoredForm {
    H2_FOLDER("h2"),
    POSTGRESQL_DUMP("postgresql"),
    BACKUP("h2");

    static final Path FOLDER = Path.of("src/test/resources");

    private final String database;

    StoredForm(String database) {
        this.database = database;
    }

    Installation install(String archive) {
        var installation = new Installation().with(Setting.DATABASE_URL, "");
        try (FileSystem zip = open(archive);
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
            installation.onPostgres().execute(text(archive, "dump.sql"));
        } else if (this == BACKUP) {
            Jar.run(installation, "restore", "backup.zip").result();
        }
        return installation;
    }

    String text(String archive, String entry) {
        try (FileSystem zip = open(archive)) {
            return Files.readString(zip.getPath(entry));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private FileSystem open(String archive) throws IOException {
        return FileSystems.newFileSystem(FOLDER.resolve(archive + "-" + database + ".zip"));
    }

    private boolean isNeeded(Path entry) {
        return this == BACKUP
                ? entry.endsWith("backup.zip")
                : entry.startsWith("media") || entry.endsWith("vitrine.mv.db");
    }
}
