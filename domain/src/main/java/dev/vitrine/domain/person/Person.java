package dev.vitrine.domain.person;

import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whom an export or an erasure covers: everything by these authors, and the single rows that bear this email.
 *
 * <p>A row that bears the email never leads on to its author's other rows. The email on an order or in a file may be a
 * colleague's or a placeholder.
 */
public record Person(Set<String> authorIds, @Nullable EmailAddress email) {
    public Person {
        authorIds = Set.copyOf(authorIds);
    }

    public @Nullable Digest emailDigest() {
        return email == null ? null : email.digest();
    }

    public boolean owns(Owner row) {
        return authorIds.contains(row.authorId())
                || (row.email() != null && row.email().equals(emailDigest()));
    }

    /** Every {@link Owner#keys key} that makes a row theirs. */
    public List<String> keys() {
        return Stream.concat(
                        authorIds.stream(), Stream.ofNullable(emailDigest()).map(Digest::hex))
                .toList();
    }
}
