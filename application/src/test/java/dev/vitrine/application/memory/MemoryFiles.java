package dev.vitrine.application.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Blobs and temporary files, and an image engine whose pictures are their own size as text, such as {@code 40x20}. */
public final class MemoryFiles implements BlobStore, TempFiles, ImageEngine {
    public final Map<String, byte[]> blobs = new ConcurrentHashMap<>();
    public final Map<Path, byte[]> temporary = new ConcurrentHashMap<>();
    public volatile boolean full;

    @Override
    public void put(MediaKey key, String name, Content content) {
        if (full) {
            throw Reason.STORAGE_UNAVAILABLE.with().refusal();
        }
        blobs.put(key.value() + "/" + name, bytesOf(content));
    }

    @Override
    public Optional<InputStream> open(MediaKey key, String name) {
        return Optional.ofNullable(blobs.get(key.value() + "/" + name)).map(ByteArrayInputStream::new);
    }

    @Override
    public boolean exists(MediaKey key, String name) {
        return blobs.getOrDefault(key.value() + "/" + name, new byte[0]).length > 0;
    }

    @Override
    public void delete(MediaKey key, Predicate<String> names) {
        blobs.keySet()
                .removeIf(path -> path.startsWith(key.value()) && names.test(path.substring(path.indexOf('/') + 1)));
    }

    @Override
    public TempFile save(Content content, long limit) {
        Path path = Path.of(UUID.randomUUID().toString());
        byte[] all = bytesOf(content);
        byte[] kept = Arrays.copyOf(all, (int) Math.min(all.length - 1L, limit) + 1);
        temporary.put(path, kept);
        return new Temporary(path, new Content(kept.length, () -> openTemporary(path)), temporary);
    }

    @Override
    public void deleteAbandoned() {
        // Every temporary file here belongs to the one server.
    }

    @Override
    public boolean writes(ImageFormat format) {
        return format != ImageFormat.AVIF;
    }

    @Override
    public Header inspect(Path file) {
        String[] sides = new String(temporary.get(file), UTF_8).split("[x ]");
        if (sides.length < 2) {
            throw Reason.NOT_AN_IMAGE.with().refusal();
        }
        var size = new Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
        return new Header("image/png", size, size.pixels(), 0);
    }

    @Override
    public boolean hasAlphaAndProfile(Path file) {
        return new String(temporary.get(file), UTF_8).endsWith("alpha");
    }

    @Override
    public Rendered render(Path file, Region region, Size size, Size canvas, ImageFormat format) {
        return new Rendered(Content.of((canvas.width() + "x" + canvas.height()).getBytes(UTF_8)), false, 0);
    }

    private InputStream openTemporary(Path path) throws IOException {
        return new ByteArrayInputStream(
                Optional.ofNullable(temporary.get(path)).orElseThrow(() -> new NoSuchFileException(path.toString())));
    }

    private static byte[] bytesOf(Content content) {
        try (InputStream in = content.open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Temporary(Path path, Content content, Map<Path, byte[]> all) implements TempFile {
        @Override
        public void close() {
            all.remove(path);
        }
    }
}
