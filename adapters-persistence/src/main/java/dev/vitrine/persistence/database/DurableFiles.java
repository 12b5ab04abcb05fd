package dev.vitrine.persistence.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Creates and renames files in a way that survives a power cut. */
public final class DurableFiles {
    private static final boolean CAN_SYNC_FOLDERS =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private DurableFiles() {}

    /** Replaces the target atomically: after a crash, it is either the old file or the complete new one. */
    public static void replace(Path source, Path target) throws IOException {
        try (FileChannel channel = FileChannel.open(source, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
        syncParentOf(target);
    }

    public static void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            createFolder(requireNonNull(folder.toAbsolutePath().getParent()));
            Files.createDirectories(folder);
            syncParentOf(folder);
        }
    }

    /** A new name survives a power cut only once its folder has been flushed too. */
    private static void syncParentOf(Path file) throws IOException {
        if (CAN_SYNC_FOLDERS) {
            try (FileChannel channel =
                    FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
                channel.force(true);
            }
        }
    }
}
