package dev.vitrine.domain.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A total order of a list. Every item has a unique key that sorts as text, so ties cannot repeat or skip a row.
 *
 * @param name goes into cursors, so that one order refuses the cursors of another
 */
public record Order<T>(String name, Function<T, String> key) {
    private static final Pattern KEY = Pattern.compile("[a-z0-9_]{1,500}");

    String cursorOf(T item) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString((name + ":" + key.apply(item)).getBytes(UTF_8));
    }

    Optional<String> keyIn(String cursor) {
        try {
            return Optional.of(new String(Base64.getUrlDecoder().decode(cursor), UTF_8))
                    .filter(text -> text.startsWith(name + ":"))
                    .map(text -> text.substring(name.length() + 1))
                    .filter(KEY.asMatchPredicate());
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
