package dev.vitrine.bootstrap.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vitrine.persistence.backup.Backup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads what a backup of a running server holds. */
public final class Backups {
    private Backups() {}

    /** The names and the bytes of all its entries, in lower case. */
    public static String textOf(Server server) {
        try {
            Path file = Files.createTempFile(server.installation().folder(), "backup", ".zip");
            Backup.write(server.database(), server.vitrine().stores().blobs(), file);
            var text = new StringBuilder();
            try (var zip = new ZipInputStream(Files.newInputStream(file))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    text.append(entry.getName()).append(new String(zip.readAllBytes(), ISO_8859_1));
                }
            }
            return text.toString().toLowerCase(Locale.ROOT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
