package dev.vitrine.domain.comment;

import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps emails out of the names that readers see. Identity providers and review apps often give an email as the name. */
final class PublicNames {
    private static final Pattern EMPTY_BRACKETS = Pattern.compile("[<(\\[\"']\\s*[>)\\]\"']");
    private static final Pattern LEFTOVER_SEPARATORS = Pattern.compile("^[\\s,;:|/-]+|[\\s,;:|/-]+$");

    private static final Pattern INITIAL = Pattern.compile("\\p{L}\\p{M}*");

    private PublicNames() {}

    /** Removes the author's own email and any other from the name. Returns null if no letter or digit is left. */
    static @Nullable String of(@Nullable String name, @Nullable String ownEmail) {
        if (name == null || (name.indexOf('@') < 0 && name.indexOf('＠') < 0)) {
            return name;
        }
        String rest = EmailAddress.removeFrom(name);
        if (ownEmail != null && ownEmail.contains("@")) {
            rest = rest.replaceAll("(?iu)" + Pattern.quote(ownEmail.strip()), "");
        }
        if (rest.equals(name)) {
            return name;
        }
        rest = LEFTOVER_SEPARATORS
                .matcher(EMPTY_BRACKETS.matcher(rest).replaceAll(""))
                .replaceAll("");
        return rest.codePoints().anyMatch(Character::isLetterOrDigit) ? rest : null;
    }

    /** The first name and the last name's initial, such as "Ada L.". Returns null if there is no name but an email. */
    static @Nullable String shortened(@Nullable String name, @Nullable String ownEmail) {
        List<String> words = Stream.ofNullable(of(name, ownEmail))
                .flatMap(text -> Stream.of(text.split("[\\s\\p{Z}]+")))
                .filter(word -> !word.isEmpty() && !word.contains("@") && !word.contains("＠"))
                .toList();
        return words.isEmpty()
                ? null
                : words.stream()
                        .skip(1)
                        .flatMap(word -> INITIAL.matcher(word).results().limit(1))
                        .reduce((earlier, later) -> later)
                        .map(initial -> words.get(0) + " " + initial.group() + ".")
                        .orElse(words.get(0));
    }
}
