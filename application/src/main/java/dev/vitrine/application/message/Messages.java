package dev.vitrine.application.message;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.imports.Omission;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages of one language. */
public final class Messages {
    private static final ResourceBundle TEXTS =
            ResourceBundle.getBundle(Messages.class.getPackageName() + ".messages", Locale.ROOT);
    private static final List<Messages> ALL =
            Stream.of("en", "de", "es", "fr", "ja").map(Messages::new).toList();

    public static final Messages ENGLISH = ALL.get(0);

    private final String language;

    private Messages(String language) {
        this.language = language;
    }

    /** The best match for an {@code Accept-Language} header; English if there is none or it is malformed. */
    public static Messages accepting(@Nullable String header) {
        if (header == null) {
            return ENGLISH;
        }
        try {
            String best = Locale.lookupTag(
                    Locale.LanguageRange.parse(header.replace('_', '-')),
                    ALL.stream().map(Messages::language).toList());
            return ALL.stream()
                    .filter(messages -> messages.language.equals(best))
                    .findFirst()
                    .orElse(ENGLISH);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return ENGLISH;
        }
    }

    public String language() {
        return language;
    }

    public String of(Failure failure) {
        String field = requireNonNullElse(failure.field(), "");
        Object[] arguments = Stream.concat(
                        Stream.of(field.substring(field.lastIndexOf('.') + 1)), failure.arguments().stream())
                .toArray();
        return MessageFormat.format(text(failure.reason().name()), arguments);
    }

    public String of(Omission omission) {
        return text("OMITTED_" + omission.name());
    }

    private String text(String key) {
        return TEXTS.getString(language.equals("en") ? key : key + "." + language);
    }
}
