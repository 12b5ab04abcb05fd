package dev.vitrine.persistence.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DurableFiles;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.Tables;
import dev.vitrine.persistence.repository.PictureRows;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;

/** Writes the rows as of one moment, and the original and default rendition of each picture among them. */
public final class Backup {
    private static final Set<String> PICTURE_TABLES = Set.of("image", "photo");

    private final MessageDigest digest = Digest.newSha256();
    private final ZipOutputStream zip;
    private final OutputStream out;

    private Backup(ZipOutputStream zip) {
        this.zip = zip;
        this.out = new DigestOutputStream(zip, digest);
    }

    /**
     * Writes the archive atomically, readable only by its owner. Servers may keep running meanwhile. A database with an
     * older schema is written without being migrated.
     */
    public static void write(Database database, BlobStore blobs, Path file) throws IOException {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        Path partial = Files.createTempFile(folder, "vitrine", ".part");
        Path listing = Files.createTempFile(folder, "vitrine", ".list");
        try (var hold = new BackupHold(database)) {
            int schemaVersion = database.schemaVersion();
            try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                var backup = new Backup(zip);
                database.inSnapshot(sql -> {
                    backup.writeRows(sql, schemaVersion, listing, hold);
                    return true;
                });
                backup.writeMedia(blobs, listing, hold);
            }
            DurableFiles.replace(partial, file);
        } finally {
            Files.deleteIfExists(partial);
            Files.deleteIfExists(listing);
        }
    }

    /** Files are only listed here, so that the snapshot need not stay open while they are copied. */
    private void writeRows(Handle sql, int schemaVersion, Path listing, BackupHold hold) {
        try (Writer files = Files.newBufferedWriter(listing)) {
            begin(Archive.MANIFEST);
            out.write(JsonText.write(
                            new Archive.Manifest(Archive.FORMAT, schemaVersion, Timestamps.format(Instant.now())))
                    .getBytes(UTF_8));
            for (String table : Tables.backedUpIn(sql)) {
                begin(Archive.entryOf(table));
                new TableRows(sql, table).writeTo(out);
                hold.renew();
                if (PICTURE_TABLES.contains(table)) {
                    for (String line : sql.createQuery("SELECT * FROM " + table)
                            .setFetchSize(500)
                            .map((row, context) -> filesOf(row))) {
                        files.write(line);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a line with the media key, the name of the default rendition, and the row's id. */
    private static String filesOf(ResultSet row) throws SQLException {
        StoredPicture stored = PictureRows.read(row);
        return stored.key().value() + " " + stored.defaultFileName() + " " + row.getString("id") + "\n";
    }

    private void writeMedia(BlobStore blobs, Path listing, BackupHold hold) throws IOException {
        zip.closeEntry();
        zip.setLevel(Deflater.NO_COMPRESSION);
        try (BufferedReader files = Files.newBufferedReader(listing)) {
            for (String line = files.readLine(); line != null; line = files.readLine()) {
                String[] image = line.split(" ", 3);
                if (!copy(blobs, new MediaKey(image[0]), BlobStore.ORIGINAL)) {
                    throw new IOException("the store has no original for " + image[2]
                            + "; check the storage settings, or delete that image");
                }
                copy(blobs, new MediaKey(image[0]), image[1]);
                hold.renew();
            }
        }
        zip.putNextEntry(new ZipEntry(Archive.CHECKSUM));
        zip.write(HexFormat.of().formatHex(digest.digest()).getBytes(UTF_8));
        zip.finish();
        zip.flush();
    }

    private boolean copy(BlobStore blobs, MediaKey key, String name) throws IOException {
        Optional<InputStream> file = blobs.open(key, name);
        if (file.isPresent()) {
            try (InputStream in = file.get()) {
                begin("media/" + key.value() + "/" + name);
                in.transferTo(out);
            }
        }
        return file.isPresent();
    }

    private void begin(String name) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        digest.update(name.getBytes(UTF_8));
    }
}
