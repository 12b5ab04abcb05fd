package dev.vitrine.domain.person;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.SearchText;
import org.jspecify.annotations.Nullable;

/**
 * Ties an author to an email. It holds digests only, and outlives the author's comments and purchases.
 *
 * @param importedName null if the author confirmed the email. Otherwise the email came from a file, where several people
 *     may share it, and this is the digest of the name that stood beside it
 */
public record AuthorEmail(
        String authorId, Digest email, @Nullable Digest importedName) {
    public static AuthorEmail confirmed(String authorId, EmailAddress email) {
        return new AuthorEmail(authorId, email.digest(), null);
    }

    public static AuthorEmail imported(String authorId, EmailAddress email, @Nullable String name) {
        return new AuthorEmail(authorId, email.digest(), digestOfName(name));
    }

    /** Names that differ only in letter case, accents, spaces and punctuation have the same digest. */
    public static Digest digestOfName(@Nullable String name) {
        return Digest.of(
                "name " + SearchText.of(requireNonNullElse(name, "")).folded().replaceAll("[\\s\\p{Z}\\p{P}]", ""));
    }

    public boolean isConfirmed() {
        return importedName == null;
    }
}
