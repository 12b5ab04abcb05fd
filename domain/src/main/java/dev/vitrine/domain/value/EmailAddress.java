package dev.vitrine.domain.value;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An email in the form in which it is compared: in lower case, without the spaces around it. */
public record EmailAddress(String value) {
    private static final Pattern IN_TEXT = Pattern.compile(
            "(\"[^\"]{1,64}\"|[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}._%+'=-]{0,253})[@＠][\\p{L}\\p{M}\\p{N}-]{1,63}(\\.[\\p{L}\\p{M}\\p{N}-]{1,63}){1,10}");

    /** What shops and review apps write where they have no email, such as {@code support+anonymous@judge.me}. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(.*\\+)?(anonymous|anon|no[._-]?reply|do[._-]?not[._-]?reply|no[._-]?e?mail|nobody|none|unknown|deleted)@.*|.*@judge\\.me|.*\\.invalid|[^@]*");

    public EmailAddress {
        value = value.strip().toLowerCase(Locale.ROOT);
    }

    public static Optional<EmailAddress> of(@Nullable String text) {
        return Optional.ofNullable(text).filter(given -> !given.isBlank()).map(EmailAddress::new);
    }

    /** Like {@link #of}, but also empty for a placeholder, which is nobody's email. */
    public static Optional<EmailAddress> personal(@Nullable String text) {
        return of(text).filter(email -> !PLACEHOLDER.matcher(email.value).matches());
    }

    public static List<EmailAddress> allIn(String text) {
        return IN_TEXT.matcher(text)
                .results()
                .map(found -> new EmailAddress(found.group()))
                .toList();
    }

    public static String removeFrom(String text) {
        return IN_TEXT.matcher(text).replaceAll("");
    }

    public Digest digest() {
        return Digest.of("email " + value);
    }
}
