package dev.vitrine.persistence.h2;

import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.SqlFailures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.h2.api.ErrorCode;

/** A data folder with H2's file in it. One process at a time has it open; the others go through that process. */
public record H2Folder(Path path, Duration lockTimeout) {
    public boolean hasDatabase() {
        return Files.exists(H2Engine.fileOf(base()));
    }

    /** For a server, which must be the only one on this folder. */
    public DatabaseEngine openForServer() {
        return openHere(true)
                .orElseThrow(() -> new CannotOpenStorage(
                        "Another process is using the database in " + path + "; several servers need PostgreSQL"));
    }

    /** For a command, which goes through the server if one is running. */
    public DatabaseEngine openForCommand() {
        return openHere(false).orElseGet(() -> new H2RemoteEngine(H2LocalServer.Address.readFrom(path), lockTimeout));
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
