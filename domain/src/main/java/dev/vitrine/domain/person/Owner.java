package dev.vitrine.domain.person;

import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whose personal data a row holds. Rows store both parts in indexed columns, so an erasure never searches text.
 *
 * @param email the digest of the email that the row bears, whether or not the author confirmed it
 */
public record Owner(String authorId, @Nullable Digest email) {
    public static Owner of(String authorId, @Nullable String email) {
        return new Owner(
                authorId, EmailAddress.of(email).map(EmailAddress::digest).orElse(null));
    }

    /** The id and the digest, for an index that holds both in one column. */
    public List<String> keys() {
        return email == null ? List.of(authorId) : List.of(authorId, email.hex());
    }
}
