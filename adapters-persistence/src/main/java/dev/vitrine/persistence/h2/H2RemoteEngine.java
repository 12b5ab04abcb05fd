package dev.vitrine.persistence.h2;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.IndexFault;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.SqlFailures;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** H2 in a running server, as a command reaches it through {@link H2LocalServer}. */
final class H2RemoteEngine extends H2Dialect {
    private final H2LocalServer.Address server;

    H2RemoteEngine(H2LocalServer.Address server, Duration lockTimeout) {
        super("tcp://127.0.0.1:" + server.sqlPort() + "/" + server.key().secret(), lockTimeout);
        this.server = server;
    }

    static CannotOpenStorage olderServer() {
        return new CannotOpenStorage(
                "The running server is an older Vitrine; use its jar for this command, or stop it first");
    }

    @Override
    public <T> T write(Connection connection, Supplier<T> transaction) {
        try (Socket socket = connect(H2LocalServer.WRITE)) {
            var in = new DataInputStream(socket.getInputStream());
            var out = new DataOutputStream(socket.getOutputStream());
            out.writeInt(sessionIdOf(connection));
            requireOk(in);
            T value;
            try {
                value = transaction.get();
            } finally {
                out.writeBoolean(true);
            }
            requireOk(in);
            return value;
        } catch (IOException | SQLException e) {
            throw SqlFailures.unavailable(e);
        }
    }

    @Override
    public void upgrade(Consumer<DatabaseEngine> steps) {
        throw olderServer();
    }

    @Override
    public List<IndexFault> checkIndexes(Handle sql, String table, boolean repair) {
        try (Socket socket = connect(H2LocalServer.CHECK_INDEXES)) {
            var in = new DataInputStream(socket.getInputStream());
            var out = new DataOutputStream(socket.getOutputStream());
            out.writeUTF(table);
            out.writeBoolean(repair);
            requireOk(in);
            return JsonText.read(new String(in.readAllBytes(), UTF_8), new TypeReference<>() {});
        } catch (IOException e) {
            throw SqlFailures.unavailable(e);
        }
    }

    private Socket connect(String request) throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), server.requestPort());
        socket.setTcpNoDelay(true);
        var out = new DataOutputStream(socket.getOutputStream());
        out.writeUTF(server.key().secret());
        out.writeUTF(request);
        return socket;
    }

    private static void requireOk(DataInputStream in) throws IOException {
        if (!in.readUTF().equals(H2LocalServer.OK)) {
            throw new LockTimeout(new TimeoutException("The server is writing"));
        }
    }

    private static int sessionIdOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT SESSION_ID()")) {
            row.next();
            return row.getInt(1);
        }
    }
}
