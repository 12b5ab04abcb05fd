package dev.vitrine.persistence.blob;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.image.spi.BlobStore;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.persistence.database.CannotOpen;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;

/** One folder for each image, spread over 256 parents. Several servers may share the root. */
public final class DiskBlobStore implements BlobStore {
    private static final boolean CAN_SYNC_FOLDERS =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private final Path root;

    /** While this folder is missing, so is the volume; its files are out of reach and not gone. */
    private final Path marker;

    public DiskBlobStore(Path root) {
        this.root = root;
        this.marker = root.resolve(".present");
        try {
            createDurably(marker);
        } catch (IOException e) {
            throw new CannotOpen("Cannot keep images in " + root + ": " + e);
        }
    }

    @Override
    public void put(MediaKey key, String name, Content content) {
        Path folder = folderOf(key);
        Path partial = folder.resolve(name + "." + UUID.randomUUID() + ".part");
        requireVolume();
        try {
            createDurably(folder);
            try (InputStream in = content.open();
                    FileChannel out =
                            FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                in.transferTo(Channels.newOutputStream(out));
                out.force(true);
            }
            Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            sync(folder);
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
    public void deleteAll(MediaKey key, String prefix) {
        Path folder = folderOf(key);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                folder, file -> file.getFileName().toString().startsWith(prefix))) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            if (prefix.isEmpty()) {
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

    private static void createDurably(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = requireNonNull(folder.toAbsolutePath().getParent());
            createDurably(parent);
            Files.createDirectories(folder);
            sync(parent);
        }
    }

    /** A new name survives a power cut only once its folder has been flushed too. */
    private static void sync(Path folder) throws IOException {
        if (CAN_SYNC_FOLDERS) {
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        }
    }
}
