package dev.vitrine.integration.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.domain.value.LatinLetters;
import dev.vitrine.domain.value.TextRule;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The slug that WordPress makes of a product's name, on a site in English. */
final class WordPressSlugs {
    /** The length is measured in the percent-encoded form that WordPress stores. */
    private static final int MAX_LENGTH = 200;

    private static final Pattern AS_HYPHEN = Pattern.compile("&(nbsp|[nm]dash|#160|#821[12]);|[\\s\\p{Z}/.‑–—]");
    private static final Pattern DROPPED =
            Pattern.compile("&[^&;]+;|[\\p{ASCII}&&[^a-z0-9_-]]|[\\p{Cc}\\p{Cf}¡¿«»‹›‘’“”‚‛„‟•©®°…™´ˊ£\\uFFFC\\uFFFD]");

    private WordPressSlugs() {}

    /** Returns the slug, or the product's id if no character of the name can be used. */
    static String of(String name, double id) {
        String plain = LatinLetters.toAscii(
                        TextRule.excerpt(name, 1000).replaceAll("<[^>]*>", "").toLowerCase(Locale.ROOT))
                .replace('€', 'e')
                .replace('×', 'x');
        String slug = DROPPED.matcher(AS_HYPHEN.matcher(cut(plain)).replaceAll("-"))
                .replaceAll("")
                .replaceAll("-+", "-")
                .replaceAll("^-|-$", "");
        return !slug.isEmpty() ? slug : id < Long.MAX_VALUE ? String.valueOf((long) id) : "product";
    }

    /** Returns the handle that Vitrine's first release made, so that the products it imported are still found. */
    static String ofFirstRelease(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ');
        int[] kept = Normalizer.normalize(lower.replaceAll("(?<=\\p{IsLatin})\\p{M}+", ""), Normalizer.Form.NFC)
                .replaceAll("['’\\uFE0F]", "")
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
                .codePoints()
                .limit(240)
                .toArray();
        String handle = new String(kept, 0, kept.length).replaceAll("^-|-$", "");
        return handle.isEmpty() ? "product" : handle;
    }

    private static String cut(String text) {
        var kept = new StringBuilder();
        int length = 0;
        for (int character : text.codePoints().toArray()) {
            length += character < 0x80 ? 1 : 3 * Character.toString(character).getBytes(UTF_8).length;
            if (length <= MAX_LENGTH) {
                kept.appendCodePoint(character);
            }
        }
        return kept.toString();
    }
}
