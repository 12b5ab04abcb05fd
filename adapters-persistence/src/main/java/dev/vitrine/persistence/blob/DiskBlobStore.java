package dev.vitrine.persistence.blob;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.DurableFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/** One folder for each image, spread over 256 parents. Several servers may share the root. */
public final class DiskBlobStore implements BlobStore {

    private final Path root;

    /** If this folder is missing, the volume is not mounted. Files are then unavailable, rather than deleted. */
    private final Path marker;

    public DiskBlobStore(Path root) {
        this.root = root;
        this.marker = root.resolve(".present");
        try {
            DurableFiles.createFolder(marker);
        } catch (IOException e) {
            throw new CannotOpenStorage("Cannot keep images in " + root + ": " + e);
        }
    }

    @Override
    public void put(MediaKey key, String name, Content content) {
        Path folder = folderOf(key);
        Path partial = folder.resolve(name + "." + UUID.randomUUID() + ".part");
        requireVolume();
        try {
            DurableFiles.createFolder(folder);
            try (InputStream in = content.open()) {
                Files.copy(in, partial);
            }
            DurableFiles.replace(partial, folder.resolve(name));
        } catch (IOException e) {
            partial.toFile().delete();
            throw BlobFailures.unavailable(e);
        }
    }

    @Override
    public Optional<InputStream> open(MediaKey key, String name) {
        try {
            return Optional.of(Files.newInputStream(folderOf(key).resolve(name)));
        } catch (NoSuchFileException absent) {
            requireVolume();
            return Optional.empty();
        } catch (IOException e) {
            throw BlobFailures.unavailable(e);
        }
    }

    @Override
    public boolean exists(MediaKey key, String name) {
        requireVolume();
        return folderOf(key).resolve(name).toFile().length() > 0;
    }

    @Override
    public void delete(MediaKey key, Predicate<String> names) {
        Path folder = folderOf(key);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                folder, file -> names.test(file.getFileName().toString()))) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            if (names.test(ORIGINAL)) {
                Files.deleteIfExists(folder);
            }
        } catch (NoSuchFileException alreadyGone) {
            requireVolume();
        } catch (IOException e) {
            throw BlobFailures.unavailable(e);
        }
    }

    private void requireVolume() {
        if (!Files.isDirectory(marker)) {
            throw BlobFailures.unavailable(new NoSuchFileException(marker.toString()));
        }
    }

    private Path folderOf(MediaKey key) {
        return root.resolve(key.value().substring(0, 2)).resolve(key.value());
    }
}
