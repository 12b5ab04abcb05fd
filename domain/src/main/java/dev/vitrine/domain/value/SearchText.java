package dev.vitrine.domain.value;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Violations;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text folded for searching: no letter case, no accents, plain quotes. It is done here so that every database agrees. */
public record SearchText(String folded) {
    /** In other scripts, such as Japanese, Devanagari and Thai, a mark makes another letter. */
    private static final Pattern ACCENTS = Pattern.compile(
            "(?<=[\\p{IsGreek}\\p{IsCyrillic}\\p{IsHebrew}\\p{IsArabic}])\\p{M}+|[\\u00AD\\u0640\\u200B\\uFE0F]");

    public static SearchText of(String text) {
        String plain = text.replaceAll("[‘’‚‛′ʼ´`‹›]", "'")
                .replaceAll("[“”„‟″«»]", "\"")
                .replaceAll("[‐-―−]", "-");
        String lower = Normalizer.normalize(plain, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ');
        return new SearchText(LatinLetters.toAscii(ACCENTS.matcher(lower).replaceAll("")));
    }

    public List<String> words() {
        return Arrays.stream(folded.split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The words of a caller's search, which may be null. */
    public static List<String> wordsIn(@Nullable String search) {
        return of(Violations.check(
                        violations -> requireNonNullElse(new TextRule("search", 255).optional(search, violations), "")))
                .words();
    }
}
