package dev.vitrine.application.memory;

import dev.vitrine.application.spi.AuthorEmails;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.value.Digest;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

final class MemoryAuthorEmails implements AuthorEmails {
    private final NavigableMap<String, AuthorEmail> rows;

    MemoryAuthorEmails(MemoryDatabase database) {
        rows = database.table();
    }

    @Override
    public void add(AuthorEmail entry) {
        rows.put(entry.toString(), entry);
    }

    @Override
    public List<AuthorEmail> of(Collection<String> authorIds) {
        return rows.values().stream()
                .filter(entry -> authorIds.contains(entry.authorId()))
                .toList();
    }

    @Override
    public List<String> confirmedBy(Digest email) {
        return with(email)
                .filter(AuthorEmail::isConfirmed)
                .map(AuthorEmail::authorId)
                .toList();
    }

    @Override
    public List<AuthorEmail> importedWith(Digest email, int limit) {
        return with(email).filter(entry -> !entry.isConfirmed()).limit(limit).toList();
    }

    @Override
    public Optional<String> importedAuthor(Digest email, Digest name) {
        return with(email)
                .filter(entry -> name.equals(entry.importedName()))
                .map(AuthorEmail::authorId)
                .findFirst();
    }

    @Override
    public void delete(AuthorEmail entry) {
        rows.remove(entry.toString());
    }

    private Stream<AuthorEmail> with(Digest email) {
        return rows.values().stream().filter(entry -> entry.email().equals(email));
    }
}
