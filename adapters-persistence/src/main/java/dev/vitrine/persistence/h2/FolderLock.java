package dev.vitrine.persistence.h2;

import dev.vitrine.persistence.database.CannotOpenStorage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps other processes out of a data folder, also while H2's own file is closed or being replaced. */
record FolderLock(Path file, FileChannel channel) implements AutoCloseable {
    /** Closing any channel to a file releases this process's lock on it, so a locked file must not be reopened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    static synchronized Optional<FolderLock> tryTake(Path folder) {
        try {
            Path file = folder.toRealPath().resolve("vitrine.lock");
            if (HELD.contains(file)) {
                return Optional.empty();
            }
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                return Optional.empty();
            }
            HELD.add(file);
            return Optional.of(new FolderLock(file, channel));
        } catch (IOException e) {
            throw new CannotOpenStorage("Cannot lock the folder " + folder + ": " + e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
