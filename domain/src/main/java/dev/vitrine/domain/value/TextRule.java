package dev.vitrine.domain.value;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import org.jspecify.annotations.Nullable;

/**
 * What one text input may hold. Lengths count code points, with CRLF as one. Text is kept exactly as given.
 *
 * @param field the input's dotted path
 */
public record TextRule(String field, int maxLength) {

    public String required(@Nullable String text, Violations violations) {
        String given = optional(text, violations);
        if (given == null) {
            violations.add(Reason.BLANK.at(field));
            return "";
        }
        return given;
    }

    /** Blank text counts as none. */
    public @Nullable String optional(@Nullable String text, Violations violations) {
        if (text == null || text.codePoints().allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c))) {
            return null;
        }
        if (!fits(text)) {
            violations.add(Reason.TOO_LONG.at(field, maxLength));
        } else if (!isStorable(text)) {
            violations.add(Reason.TEXT_NOT_STORABLE.at(field));
        }
        return text;
    }

    /** The text, cut with an ellipsis if it is too long. */
    public String shorten(String text) {
        return fits(text) ? text : excerpt(text, maxLength - 1);
    }

    boolean fits(String text) {
        String counted = text.replace("\r\n", "\n");
        return counted.codePointCount(0, counted.length()) <= maxLength;
    }

    /** PostgreSQL cannot hold NUL, and half a surrogate pair has no UTF-8 form. */
    public static boolean isStorable(String text) {
        return text.codePoints().allMatch(TextRule::isStorable);
    }

    private static boolean isStorable(int codePoint) {
        return codePoint != 0 && Character.getType(codePoint) != Character.SURROGATE;
    }

    /** For text that is recorded rather than validated: storable, and cut with an ellipsis past the length. */
    public static String excerpt(String text, int maxLength) {
        int[] kept = text.codePoints()
                .limit(maxLength + 1L)
                .map(c -> isStorable(c) ? c : '\uFFFD')
                .toArray();
        return kept.length > maxLength ? new String(kept, 0, maxLength) + "…" : new String(kept, 0, kept.length);
    }
}
