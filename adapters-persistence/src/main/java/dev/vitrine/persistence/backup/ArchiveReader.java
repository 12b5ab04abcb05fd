package dev.vitrine.persistence.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.Migrations;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An archive that has been fully read and verified. */
final class ArchiveReader implements Closeable {
    private static final int MAX_SMALL_ENTRY_BYTES = 4096;

    private final ZipFile zip;
    private final int schemaVersion;

    /** Fails if the archive is damaged or was written by a later release. */
    ArchiveReader(Path file) throws IOException {
        this.zip = new ZipFile(file.toFile());
        try {
            this.schemaVersion = schemaVersionIn(
                    JsonText.read(readSmallEntry(Archive.MANIFEST), new TypeReference<Map<String, Object>>() {}));
            verifyChecksum();
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    int schemaVersion() {
        return schemaVersion;
    }

    InputStream rowsOf(String table) throws IOException {
        return open(Archive.entryOf(table));
    }

    void copyMediaTo(BlobStore blobs) {
        zip.stream().forEach(entry -> {
            Matcher media = Archive.MEDIA.matcher(entry.getName());
            if (media.matches()) {
                blobs.put(
                        new MediaKey(media.group(1)),
                        media.group(2),
                        new Content(entry.getSize(), () -> zip.getInputStream(entry)));
            }
        });
    }

    @Override
    public void close() throws IOException {
        zip.close();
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

    private void verifyChecksum() throws IOException {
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
        if (!HexFormat.of().formatHex(digest.digest()).equals(readSmallEntry(Archive.CHECKSUM))) {
            throw new ZipException("the checksum does not match");
        }
    }

    private String readSmallEntry(String name) throws IOException {
        try (InputStream in = open(name)) {
            return new String(in.readNBytes(MAX_SMALL_ENTRY_BYTES), UTF_8);
        }
    }

    private InputStream open(String name) throws IOException {
        return zip.getInputStream(
                Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException("it has no " + name)));
    }
}
