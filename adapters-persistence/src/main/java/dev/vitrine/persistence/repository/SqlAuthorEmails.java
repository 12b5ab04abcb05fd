package dev.vitrine.persistence.repository;

import static java.util.Comparator.comparing;

import dev.vitrine.application.spi.AuthorEmails;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Where;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The author_email table. */
public record SqlAuthorEmails(Database database) implements AuthorEmails {
    private static final String CONFIRMED = "";

    @Override
    public void add(AuthorEmail entry) {
        change(
                "INSERT INTO author_email (email_digest, name_digest, author_id) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                entry);
    }

    @Override
    public List<AuthorEmail> of(Collection<String> authorIds) {
        return select(new Where().andAnyOf("author_id = %s", authorIds), "");
    }

    @Override
    public List<String> confirmedBy(Digest email) {
        return idsOf(email, CONFIRMED);
    }

    @Override
    public List<AuthorEmail> importedWith(Digest email, int limit) {
        return select(
                new Where().and("email_digest = ? AND name_digest > ?", email.hex(), CONFIRMED), "LIMIT " + limit);
    }

    @Override
    public Optional<String> importedAuthor(Digest email, Digest name) {
        return idsOf(email, name.hex()).stream().findFirst();
    }

    @Override
    public void delete(AuthorEmail entry) {
        change("DELETE FROM author_email WHERE email_digest = ? AND name_digest = ? AND author_id = ?", entry);
    }

    private List<String> idsOf(Digest email, String name) {
        return select(new Where().and("email_digest = ? AND name_digest = ?", email.hex(), name), "").stream()
                .map(AuthorEmail::authorId)
                .toList();
    }

    private List<AuthorEmail> select(Where where, String ending) {
        List<AuthorEmail> found = database.read(sql -> where.select(
                        sql, "SELECT author_id, email_digest, name_digest FROM author_email", ending)
                .map((row, context) -> new AuthorEmail(
                        row.getString(1),
                        new Digest(row.getString(2)),
                        row.getString(3).equals(CONFIRMED) ? null : new Digest(row.getString(3))))
                .list());
        return found.stream().sorted(comparing(AuthorEmail::authorId)).toList();
    }

    private void change(String statement, AuthorEmail entry) {
        String name =
                entry.importedName() == null ? CONFIRMED : entry.importedName().hex();
        database.write(sql -> sql.execute(statement, entry.email().hex(), name, entry.authorId()));
    }
}
