package dev.vitrine.persistence.database;

import dev.vitrine.domain.value.SearchText;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.function.BinaryOperator;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jspecify.annotations.Nullable;

/**
 * A migration that fills a search column. It is written in Java because SQL cannot normalize text the same way.
 *
 * @param source the SQL expression for the text to normalize
 * @param derive computes the column's value from that text and the row's id
 */
record TextMigration(int version, String table, String column, String source, BinaryOperator<String> derive)
        implements JavaMigration {
    private static final int BATCH = 1000;

    TextMigration(int version, String table, String column, String source) {
        this(version, table, column, source, (text, id) -> SearchText.of(text).folded());
    }

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion(String.valueOf(version));
    }

    @Override
    public String getDescription() {
        return "fold " + table + "." + column;
    }

    @Override
    public @Nullable Integer getChecksum() {
        return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }

    @Override
    public void migrate(Context context) throws SQLException {
        Connection connection = context.getConnection();
        try (PreparedStatement select =
                        connection.prepareStatement("SELECT id, %s, %s FROM %s".formatted(source, column, table));
                PreparedStatement update =
                        connection.prepareStatement("UPDATE %s SET %s = ? WHERE id = ?".formatted(table, column))) {
            select.setFetchSize(BATCH);
            try (ResultSet row = select.executeQuery()) {
                for (int count = 1; row.next(); count++) {
                    String folded = derive.apply(row.getString(2), row.getString(1));
                    if (!folded.equals(row.getString(3))) {
                        update.setString(1, folded);
                        update.setString(2, row.getString(1));
                        update.addBatch();
                    }
                    if (count % BATCH == 0) {
                        update.executeBatch();
                    }
                }
            }
            update.executeBatch();
        }
    }
}
