package dev.vitrine.persistence.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.picture.spi.BlobStore;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.Migrations;
import dev.vitrine.persistence.database.Tables;
import dev.vitrine.persistence.h2.H2Folder;
import dev.vitrine.persistence.upgrade.Upgrade;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jdbi.v3.core.Handle;

/** Fills an empty installation from an archive. The rows go in last and together, so a failed try can be repeated. */
public final class Restore implements Closeable {
    private static final int MAX_NOTE_BYTES = 4096;

    private final ZipFile zip;
    private final int schemaVersion;

    /** Reads the whole archive through, and fails if it is damaged or from a later Vitrine. */
    public Restore(Path file) throws IOException {
        this.zip = new ZipFile(file.toFile());
        try {
            this.schemaVersion =
                    schemaVersionIn(JsonText.read(note(Archive.MANIFEST), new TypeReference<Map<String, Object>>() {}));
            requireWhole();
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    /** The scratch folder needs room for a database of the rows, if the archive is from an earlier schema. */
    public void into(Database database, BlobStore blobs, Path tempFolder) throws IOException {
        database.inBulk(Restore::requireEmpty);
        zip.stream().forEach(entry -> {
            Matcher media = Archive.MEDIA.matcher(entry.getName());
            if (media.matches()) {
                blobs.put(
                        new MediaKey(media.group(1)),
                        media.group(2),
                        new Content(entry.getSize(), () -> zip.getInputStream(entry)));
            }
        });
        if (schemaVersion == Migrations.LATEST) {
            database.inBulk(sql -> {
                requireEmpty(sql);
                loadRows(sql);
            });
        } else {
            upgradeRowsInto(database, blobs, Files.createTempDirectory(tempFolder, "restore"));
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Old rows go through the same repair and migrations as an old database, in a temporary one. */
    private void upgradeRowsInto(Database database, BlobStore blobs, Path folder) throws IOException {
        try (DatabaseEngine engine = new H2Folder(folder, Duration.ofMinutes(1)).openForCommand()) {
            engine.upgrade(empty -> Migrations.apply(empty, schemaVersion));
            try (var old = new Database(engine)) {
                old.inBulk(this::loadRows);
            }
            Upgrade.run(engine, blobs);
            try (var upgraded = new Database(engine)) {
                database.inBulk(target -> upgraded.inSnapshot(source -> {
                    requireEmpty(target);
                    Tables.LASTING.forEach(table -> new TableRows(target, table).copyFrom(source));
                    return true;
                }));
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(folder);
        }
    }

    private void loadRows(Handle sql) {
        Tables.presentIn(sql).stream().filter(Tables.LASTING::contains).forEach(table -> {
            try (InputStream rows = open(Archive.entryOf(table))) {
                new TableRows(sql, table).readFrom(rows);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static int schemaVersionIn(Map<String, Object> manifest) {
        if (manifest.get("formatVersion") instanceof Integer format
                && format <= Archive.FORMAT
                && manifest.get("schemaVersion") instanceof Integer schema
                && schema <= Migrations.LATEST) {
            return schema;
        }
        throw new CannotOpenStorage(
                "The archive has format version %s and schema version %s, which this program does not read; run a later Vitrine"
                        .formatted(manifest.get("formatVersion"), manifest.get("schemaVersion")));
    }

    private void requireWhole() throws IOException {
        MessageDigest digest = Digest.newSha256();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (!entry.getName().equals(Archive.CHECKSUM)) {
                digest.update(entry.getName().getBytes(UTF_8));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest))
                            != entry.getSize()) {
                        throw new ZipException("an entry has the wrong size");
                    }
                }
            }
        }
        if (!HexFormat.of().formatHex(digest.digest()).equals(note(Archive.CHECKSUM))) {
            throw new ZipException("the checksum does not match");
        }
    }

    private static void requireEmpty(Handle sql) {
        if (!Tables.LASTING.stream().allMatch(table -> table.equals("job") || new TableRows(sql, table).isEmpty())) {
            throw new CannotOpenStorage(
                    "The installation is not empty; restore into a new data folder or database, before its first start");
        }
    }

    private String note(String name) throws IOException {
        try (InputStream in = open(name)) {
            return new String(in.readNBytes(MAX_NOTE_BYTES), UTF_8);
        }
    }

    private InputStream open(String name) throws IOException {
        return zip.getInputStream(
                Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException("it has no " + name)));
    }
}
