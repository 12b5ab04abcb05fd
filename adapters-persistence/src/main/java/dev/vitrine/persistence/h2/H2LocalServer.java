package dev.vitrine.persistence.h2;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.IndexFault;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.Pools;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.h2.tools.Server;
import org.slf4j.LoggerFactory;

/**
 * Lets commands on this machine use the database while a server holds its file. They run SQL through H2's own TCP
 * server, and ask on a second port for the write lock or for a check of indexes. Both listen on loopback only, and
 * need a random key from a file that only the server's user can read.
 */
final class H2LocalServer implements AutoCloseable {
    static final String WRITE = "write";
    static final String CHECK_INDEXES = "check indexes";
    static final String OK = "ok";
    static final String BUSY = "busy";

    private static final int GREETING_TIMEOUT_MS = 10_000;

    private final H2Engine engine;
    private final H2Writer writer;
    private final Token key = new Token(UUID.randomUUID().toString());
    private final Server sqlServer;
    private final ServerSocket requests;
    private final Path addressFile;

    H2LocalServer(Path folder, H2Engine engine, H2Writer writer) {
        this.engine = engine;
        this.writer = writer;
        this.addressFile = Address.fileIn(folder);
        try {
            this.sqlServer = Server.createTcpServer("-tcpPort", "0", "-tcpDaemon", "-key", key.secret(), engine.name())
                    .start();
            this.requests = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
            new Address(sqlServer.getPort(), requests.getLocalPort(), key).writeTo(folder);
        } catch (SQLException | IOException e) {
            throw new CannotOpenStorage("Cannot open the database to local commands: " + e.getMessage());
        }
        inBackground(() -> {
            while (!requests.isClosed()) {
                Socket command = requests.accept();
                inBackground(() -> answer(command));
            }
        });
    }

    @Override
    public void close() {
        addressFile.toFile().delete();
        sqlServer.stop();
        try {
            requests.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void answer(Socket command) throws IOException, SQLException {
        try (command) {
            var in = new DataInputStream(command.getInputStream());
            var out = new DataOutputStream(command.getOutputStream());
            command.setSoTimeout(GREETING_TIMEOUT_MS);
            if (key.matches(new Token(in.readUTF()))) {
                command.setSoTimeout(0);
                answer(in.readUTF(), in, out);
            }
        }
    }

    private void answer(String request, DataInputStream in, DataOutputStream out) throws IOException, SQLException {
        try (HikariDataSource pool = Pools.open("command", 1, engine, Duration.ZERO);
                Connection connection = pool.getConnection()) {
            if (request.equals(WRITE)) {
                int session = in.readInt();
                writer.write(connection, () -> holdLock(session, connection, in, out));
                out.writeUTF(OK);
            } else {
                List<IndexFault> faults = H2IndexCheck.run(writer, connection, in.readUTF(), in.readBoolean());
                out.writeUTF(OK);
                out.write(JsonText.write(faults).getBytes(UTF_8));
            }
        } catch (LockTimeout timeout) {
            out.writeUTF(BUSY);
        }
    }

    /** Waits until the command's transaction ends. If the command dies, waits until H2 has rolled it back. */
    private static boolean holdLock(int session, Connection connection, DataInputStream in, DataOutputStream out) {
        try {
            out.writeUTF(OK);
            return in.readBoolean();
        } catch (IOException died) {
            while (Arrays.stream(H2File.sessionOf(connection).getDatabase().getSessions(false))
                    .anyMatch(open -> open.getId() == session)) {
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
            return false;
        }
    }

    private static void inBackground(Task task) {
        var thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (IOException | SQLException | Refusal | CannotOpenStorage e) {
                        LoggerFactory.getLogger(H2LocalServer.class).debug("A command's connection ended", e);
                    }
                },
                "database command");
        thread.setDaemon(true);
        thread.start();
    }

    private interface Task {
        void run() throws IOException, SQLException;
    }

    /** How to reach the server that has a folder open. */
    record Address(int sqlPort, int requestPort, Token key) {
        static Address readFrom(Path folder) {
            String[] parts;
            try {
                parts = Files.readString(fileIn(folder)).split(" ", -1);
            } catch (IOException e) {
                throw new CannotOpenStorage(
                        "Another process is using the database in " + folder + ", and cannot be reached: " + e);
            }
            if (parts.length != 3) {
                throw H2RemoteEngine.olderServer();
            }
            return new Address(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), new Token(parts[2]));
        }

        private void writeTo(Path folder) throws IOException {
            Path ownerOnly = Files.createTempFile(folder, "address", null);
            Files.writeString(ownerOnly, sqlPort + " " + requestPort + " " + key.secret());
            Files.move(ownerOnly, fileIn(folder), StandardCopyOption.ATOMIC_MOVE);
        }

        private static Path fileIn(Path folder) {
            // The name never changes, so that a command can find a server of another release.
            return folder.resolve("vitrine.door");
        }
    }
}
