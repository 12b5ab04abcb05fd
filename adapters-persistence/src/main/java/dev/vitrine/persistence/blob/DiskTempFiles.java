package dev.vitrine.persistence.blob;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.failure.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Temporary files in one folder. */
public final class DiskTempFiles implements TempFiles {
    private static final int BUFFER_BYTES = 64 * 1024;

    private final TempFolder folder;

    public DiskTempFiles(TempFolder folder) {
        this.folder = folder;
    }

    @Override
    public TempFile save(Content content, long limit) {
        Path path = folder.path().resolve(UUID.randomUUID().toString());
        boolean saved = false;
        try (InputStream in = content.open();
                OutputStream out = Files.newOutputStream(path)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long size = 0;
            int count;
            while (size <= limit && (count = read(in, buffer, (int) Math.min(buffer.length, limit + 1 - size))) > 0) {
                out.write(buffer, 0, count);
                size += count;
            }
            saved = true;
            return new Saved(path, new Content(size, () -> Files.newInputStream(path)));
        } catch (IOException e) {
            saved = false;
            throw BlobFailures.unavailable(e);
        } finally {
            if (!saved) {
                path.toFile().delete();
            }
        }
    }

    @Override
    public void deleteAbandoned() {
        folder.deleteAbandoned();
    }

    /** Reports a failed read as the client's broken upload, and not as a disk failure. */
    private static int read(InputStream in, byte[] buffer, int length) {
        try {
            return in.readNBytes(buffer, 0, length);
        } catch (IOException e) {
            throw Reason.BODY_BROKEN_OFF.with().refusal();
        }
    }

    private record Saved(Path path, Content content) implements TempFile {
        @Override
        public void close() {
            path.toFile().delete();
        }
    }
}
