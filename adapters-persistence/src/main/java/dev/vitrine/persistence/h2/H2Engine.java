package dev.vitrine.persistence.h2;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.DurableFiles;
import dev.vitrine.persistence.database.IndexFault;
import dev.vitrine.persistence.database.Pools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** H2 in this process. {@link H2Writer} makes its commits atomic and durable. */
final class H2Engine extends H2Dialect {
    private final Path base;
    private final boolean serveCommands;
    private final Runnable releaseFolder;
    private final H2Writer writer;

    /** One connection, which keeps the file open. */
    private HikariDataSource anchor;

    private @Nullable H2LocalServer localServer;

    /** Opens the database at {@code base}, which is the file's path without H2's extension. */
    H2Engine(Path base, Duration lockTimeout, boolean serveCommands, Runnable releaseFolder) {
        super("file:" + base, lockTimeout);
        this.base = base;
        this.serveCommands = serveCommands;
        this.releaseFolder = releaseFolder;
        this.writer = new H2Writer(lockTimeout);
        open();
    }

    static Path fileOf(Path base) {
        return base.resolveSibling(base.getFileName() + ".mv.db");
    }

    @Override
    public <T> T write(Connection connection, Supplier<T> transaction) {
        return writer.write(connection, transaction);
    }

    /** H2 cannot roll back a change to a table, so the steps run on a copy, which then replaces the file. */
    @Override
    public void upgrade(Consumer<DatabaseEngine> steps) {
        Path copy = base.resolveSibling("upgrade");
        closeFile();
        try {
            Files.copy(
                    fileOf(base),
                    fileOf(copy),
                    StandardCopyOption.REPLACE_EXISTING,
                    StandardCopyOption.COPY_ATTRIBUTES);
            try (var engine = new H2Engine(copy, lockTimeout(), false, () -> {})) {
                steps.accept(engine);
                // This fails if the disk is full, which closing would not report.
                engine.flush();
            }
            DurableFiles.replace(fileOf(copy), fileOf(base));
        } catch (IOException | SQLException e) {
            throw new CannotOpenStorage("Cannot upgrade the database, which needs free space for a copy of it: " + e);
        } finally {
            fileOf(copy).toFile().delete();
        }
        open();
    }

    @Override
    public List<IndexFault> checkIndexes(Handle sql, String table, boolean repair) {
        return H2IndexCheck.run(writer, sql.getConnection(), table, repair);
    }

    @Override
    public void close() {
        closeFile();
        writer.close();
        releaseFolder.run();
    }

    private void open() {
        anchor = Pools.open("anchor", 1, this, Duration.ZERO);
        if (serveCommands) {
            localServer = new H2LocalServer(requireNonNull(base.getParent()), this, writer);
        }
    }

    private void flush() throws SQLException {
        try (Connection connection = anchor.getConnection()) {
            writer.write(connection, () -> true);
        }
    }

    private void closeFile() {
        if (localServer != null) {
            localServer.close();
            localServer = null;
        }
        writer.releaseFile();
        anchor.close();
    }
}
