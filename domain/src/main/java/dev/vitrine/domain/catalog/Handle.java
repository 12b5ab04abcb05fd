package dev.vitrine.domain.catalog;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.LatinLetters;
import dev.vitrine.domain.value.TextRule;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name of a subject in the shop's URLs. It is in lower case, and has no spaces and no ASCII punctuation except -
 * and _.
 */
public record Handle(String value) {
    private static final int MAX_LENGTH = 255;
    private static final int MAX_DERIVED_LENGTH = 240;
    private static final TextRule TEXT = new TextRule("handle", MAX_LENGTH);
    private static final Pattern WELL_FORMED =
            Pattern.compile("[a-z0-9_\\u200C\\u200D[^\\p{ASCII}\\p{Z}\\p{Cc}\\p{Cf}\\p{Cs}\\uFFFD]-]+");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    /** Empty if no subject could have this handle. */
    public static Optional<Handle> parse(String text) {
        return Optional.of(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC))
                .filter(WELL_FORMED.asMatchPredicate())
                .map(Handle::new);
    }

    static Handle given(@Nullable String text, Violations violations) {
        String present = TEXT.required(text, violations);
        return parse(present).orElseGet(() -> {
            if (!present.isEmpty()) {
                violations.add(Reason.HANDLE_MALFORMED.at("handle"));
            }
            return new Handle(present);
        });
    }

    /** Leaves room for the number that {@link #firstFree} may add. */
    public static Handle fromTitle(String title, SubjectKind kind) {
        String letters = Normalizer.normalize(title.replaceAll("['’™℠®©\\uFE0F]", ""), Normalizer.Form.NFKC);
        String plain = LatinLetters.toAscii(letters.toLowerCase(Locale.ROOT));
        int[] kept = SEPARATORS
                .matcher(plain)
                .replaceAll("-")
                .codePoints()
                .limit(MAX_DERIVED_LENGTH)
                .toArray();
        String handle = new String(kept, 0, kept.length).replaceAll("^-|-$", "");
        return new Handle(handle.isEmpty() ? kind.noun() : handle);
    }

    /** This handle, or else the first of {@code this-1}, {@code this-2}, ... that is not taken. */
    public Handle firstFree(Set<Handle> taken) {
        Handle candidate = this;
        for (int suffix = 1; taken.contains(candidate); suffix++) {
            candidate = new Handle(value + "-" + suffix);
        }
        return candidate;
    }
}
