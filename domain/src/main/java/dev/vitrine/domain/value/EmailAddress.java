package dev.vitrine.domain.value;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An email address in the form in which it is compared: in lower case, without the spaces around it. */
public record EmailAddress(String value) {
    public EmailAddress {
        value = value.strip().toLowerCase(Locale.ROOT);
    }

    public static Optional<EmailAddress> of(@Nullable String text) {
        return Optional.ofNullable(text).filter(given -> !given.isBlank()).map(EmailAddress::new);
    }

    public Digest digest() {
        return Digest.of("email " + value);
    }
}
