package dev.vitrine.persistence.h2;

import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.DurableFiles;
import dev.vitrine.persistence.database.SqlFailures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.slf4j.LoggerFactory;

/** A data folder with H2's file. Only one process opens the file, and other processes connect through that one. */
public record H2Folder(Path path, Duration lockTimeout) {
    public boolean hasDatabase() {
        return Files.exists(H2Engine.fileOf(base()));
    }

    /** Opens the database for a server. Only one server can use a folder. */
    public DatabaseEngine openForServer() {
        return openHere(true)
                .orElseThrow(() -> new CannotOpenStorage(
                        "Another process is using the database in " + path + "; several servers need PostgreSQL"));
    }

    /** Opens the database for a command, through the server if one is running. */
    public DatabaseEngine openForCommand() {
        return openHere(false).orElseGet(() -> new H2RemoteEngine(H2LocalServer.Address.readFrom(path), lockTimeout));
    }

    /**
     * Atomically replaces the file with a compacted copy. Does nothing if a server is using the folder, or if the disk
     * has no room for the copy. A running server compacts the file itself, more slowly.
     */
    public void compact() {
        Path file = H2Engine.fileOf(base());
        Path copy = H2Engine.fileOf(base().resolveSibling("compacted"));
        FolderLock.tryTake(path).ifPresent(lock -> {
            try (lock) {
                // H2's copying hangs if the disk fills up.
                if (Files.getFileStore(file).getUsableSpace() < Files.size(file)) {
                    return;
                }
                MVStore.compact(file.toString(), copy.toString(), true, null);
                if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(file));
                }
                DurableFiles.replace(copy, file);
            } catch (IOException | MVStoreException e) {
                copy.toFile().delete();
                LoggerFactory.getLogger(H2Folder.class).warn("The database could not be compacted: {}", e.getMessage());
            }
        });
    }

    private Optional<DatabaseEngine> openHere(boolean serveCommands) {
        if (base().toString().contains(";")) {
            throw new CannotOpenStorage(
                    "H2 cannot keep its database in a folder with a semicolon in its path: " + path);
        }
        return FolderLock.tryTake(path).flatMap(lock -> {
            try {
                return Optional.of(new H2Engine(base(), lockTimeout, serveCommands, lock::close));
            } catch (CannotOpenStorage e) {
                lock.close();
                // The first release takes no folder lock, but H2 locks its own file.
                if (SqlFailures.stateOf(e).equals(String.valueOf(ErrorCode.DATABASE_ALREADY_OPEN_1))) {
                    return Optional.empty();
                }
                throw e;
            }
        });
    }

    private Path base() {
        return path.toAbsolutePath().resolve("vitrine");
    }
}
