package dev.vitrine.persistence.repository;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.vitrine.application.spi.ApiKeyRepository;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.statement.StatementContext;

/** The api_key table. A revoked key keeps its row, so the actors in the audit log keep their names. */
public record SqlApiKeys(Database database) implements ApiKeyRepository {
    private static final String SELECT = "SELECT id, name, roles, created_at FROM api_key";

    @Override
    public void insert(ApiKey key, Digest tokenDigest) {
        String roles = key.roles().stream().sorted().map(Role::name).collect(joining(","));
        database.write(sql -> sql.execute(
                "INSERT INTO api_key (id, name, roles, token_digest, created_at) VALUES (?, ?, ?, ?, ?)",
                key.id().value(),
                key.name(),
                roles,
                tokenDigest.hex(),
                key.createdAt()));
    }

    @Override
    public Optional<ApiKey> find(Digest tokenDigest) {
        return database.read(
                sql -> sql.select(SELECT + " WHERE token_digest = ? AND revoked_at IS NULL", tokenDigest.hex())
                        .map(SqlApiKeys::read)
                        .findOne());
    }

    @Override
    public Optional<ApiKey> lock(ApiKeyId id) {
        return database.write(sql -> sql.select(SELECT + " WHERE id = ? AND revoked_at IS NULL FOR UPDATE", id.value())
                .map(SqlApiKeys::read)
                .findOne());
    }

    @Override
    public Page<ApiKey> list(Window<ApiKey> window) {
        Where where = new Where().and("revoked_at IS NULL").andIfGiven("id > ?", window.afterKey());
        return window.pageOf(database.read(sql ->
                where.page(sql, SELECT, "id", window).map(SqlApiKeys::read).list()));
    }

    @Override
    public void revoke(ApiKeyId id, Instant now) {
        database.write(sql -> sql.execute("UPDATE api_key SET revoked_at = ? WHERE id = ?", now, id.value()));
    }

    @Override
    public boolean isEmpty() {
        return database.read(sql ->
                sql.select(SELECT + " LIMIT 1").map(SqlApiKeys::read).findOne().isEmpty());
    }

    private static ApiKey read(ResultSet row, StatementContext context) throws SQLException {
        Set<Role> roles = Arrays.stream(row.getString("roles").split(","))
                .map(Role::valueOf)
                .collect(toUnmodifiableSet());
        return new ApiKey(
                new ApiKeyId(row.getString("id")), row.getString("name"), roles, SqlTimes.read(row, "created_at"));
    }
}
