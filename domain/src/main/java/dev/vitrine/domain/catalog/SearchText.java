package dev.vitrine.domain.catalog;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text folded for searching: no letter case, no Latin accents. It is done here so that every database agrees. */
public record SearchText(String folded) {
    private static final Pattern LATIN_ACCENTS = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");

    public static SearchText of(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ');
        return new SearchText(
                Normalizer.normalize(LATIN_ACCENTS.matcher(decomposed).replaceAll(""), Normalizer.Form.NFC));
    }

    public List<String> words() {
        return Arrays.stream(folded.split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
