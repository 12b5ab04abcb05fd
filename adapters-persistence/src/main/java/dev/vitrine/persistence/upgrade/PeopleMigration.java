package dev.vitrine.persistence.upgrade;

import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.HashSet;
import java.util.List;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Migration 15 separates the authors that one email merged, and records whose each stored row is. It removes nobody's data. */
final class PeopleMigration implements JavaMigration {
    /** A tombstone is a digest, so only an exact email can be looked for. Imports ignore the tombstone of any other placeholder. */
    private static final List<String> KNOWN_PLACEHOLDERS =
            List.of("support+anonymous@judge.me", "anonymous@judge.me", "deleted@site.invalid");

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion("15");
    }

    @Override
    public String getDescription() {
        return "separate people";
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
    public void migrate(Context context) {
        Jdbi.create(context.getConnection()).useHandle(sql -> {
            var placeholders = new HashSet<Digest>();
            KNOWN_PLACEHOLDERS.forEach(email -> placeholders.add(new EmailAddress(email).digest()));
            placeholders.addAll(new MergedAuthors(sql).separate());
            placeholders.forEach(email -> sql.execute("DELETE FROM tombstone WHERE digest = ?", email.hex()));
            new ConfirmedEmails(sql, placeholders).fill();
            new RowOwners(sql).fill();
        });
    }
}
