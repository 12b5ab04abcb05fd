package dev.vitrine.persistence.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.UUID;
import org.h2.tools.Server;

/**
 * Lets commands on this machine use the database while a server holds its file. It listens on loopback only, and its
 * random key is in a file that only the server's user can read.
 */
final class H2SideDoor implements AutoCloseable {
    private final Server server;
    private final Path note;

    H2SideDoor(Path folder, String database) {
        String key = UUID.randomUUID().toString();
        this.note = noteIn(folder);
        try {
            this.server = Server.createTcpServer("-tcpPort", "0", "-tcpDaemon", "-key", key, database)
                    .start();
            Path ownerOnly = Files.createTempFile(folder, "door", null);
            Files.writeString(ownerOnly, server.getPort() + "/" + key);
            Files.move(ownerOnly, note, StandardCopyOption.ATOMIC_MOVE);
        } catch (SQLException | IOException e) {
            throw new CannotOpen("Cannot open the database to local commands: " + e.getMessage());
        }
    }

    /** The database's name for a process that comes in this way. */
    static String addressIn(Path folder) {
        try {
            return "tcp://127.0.0.1:" + Files.readString(noteIn(folder));
        } catch (IOException e) {
            throw new CannotOpen(
                    "Another process is using the database in " + folder + ", and cannot be reached: " + e);
        }
    }

    @Override
    public void close() {
        note.toFile().delete();
        server.stop();
    }

    private static Path noteIn(Path folder) {
        return folder.resolve("vitrine.door");
    }
}
