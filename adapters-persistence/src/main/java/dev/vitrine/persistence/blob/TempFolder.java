package dev.vitrine.persistence.blob;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One process's own folder under {@code tmp}. The process holds a lock file for as long as it runs. Other processes use
 * that lock to recognize the folder of a killed process, and delete the uploads left in it.
 */
public final class TempFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TempFolder.class);

    /** Closing any channel to a file releases this process's lock on it, so a locked file must not be reopened. */
    private static final Set<String> OPEN_IN_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private final Path dataFolder;
    private final String name = UUID.randomUUID().toString();
    private final FileChannel lock;

    public TempFolder(Path dataFolder) throws IOException {
        this.dataFolder = dataFolder.toAbsolutePath();
        Files.createDirectories(parent());
        lock = FileChannel.open(lockFileOf(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OPEN_IN_THIS_PROCESS.add(name);
        try {
            lock.tryLock();
        } catch (IOException noLocks) {
            LOG.warn("The data folder takes no file locks, so the temporary files of a killed server will stay");
        }
        Files.createDirectory(path());
    }

    public Path path() {
        return parent().resolve(name);
    }

    /** Deletes everything in {@code tmp} that no living process owns. */
    public void deleteAbandoned() {
        synchronized (OPEN_IN_THIS_PROCESS) {
            for (String other : requireNonNullElse(parent().toFile().list(), new String[0])) {
                if (!OPEN_IN_THIS_PROCESS.contains(other) && !isLocked(other)) {
                    delete(other);
                }
            }
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            delete(name);
            OPEN_IN_THIS_PROCESS.remove(name);
        }
    }

    private boolean isLocked(String other) {
        try (FileChannel channel = FileChannel.open(lockFileOf(other), StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (NoSuchFileException noOwner) {
            return false;
        } catch (IOException cannotTell) {
            return true;
        }
    }

    private void delete(String folder) {
        try (Stream<Path> files = Files.walk(parent().resolve(folder))) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            LOG.debug("Could not delete temporary files", e);
        }
        lockFileOf(folder).toFile().delete();
    }

    private Path parent() {
        return dataFolder.resolve("tmp");
    }

    private Path lockFileOf(String folder) {
        return dataFolder.resolve("tmp-" + folder + ".lock");
    }
}
