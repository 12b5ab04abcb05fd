package dev.vitrine.application.spi;

import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.value.Digest;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Which authors have which emails. Lists are in the order of the author ids. */
public interface AuthorEmails {
    /** Does nothing if the same entry exists. */
    void add(AuthorEmail entry);

    List<AuthorEmail> of(Collection<String> authorIds);

    /** The ids of the accounts and guests who confirmed the email. */
    List<String> confirmedBy(Digest email);

    /** Up to {@code limit} of the imported authors who had the email in a file. */
    List<AuthorEmail> importedWith(Digest email, int limit);

    Optional<String> importedAuthor(Digest email, Digest name);

    void delete(AuthorEmail entry);
}
