package dev.vitrine.domain.value;

import static java.util.stream.Collectors.toMap;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells Latin letters in ASCII, and leaves every other script as it is. */
public final class LatinLetters {
    private static final Pattern ACCENTS = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");

    /** Letters that Unicode does not take apart into a plain letter and an accent. */
    private static final Map<Character, String> SPELLINGS = Stream.of(
                    "ß ss", "æ ae", "œ oe", "ĳ ij", "þ th", "ø o", "ł l", "ŀ l", "đ d", "ð d", "ħ h", "ı i", "ŧ t",
                    "ŋ n", "ſ s", "ĸ k", "ə e", "ɛ e", "ɔ o", "ƒ f", "ª a", "º o")
            .collect(toMap(pair -> pair.charAt(0), pair -> pair.substring(2)));

    private LatinLetters() {}

    /** Takes text in lower case, and gives it composed. */
    public static String toAscii(String text) {
        var spelled = new StringBuilder();
        for (char letter : ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toCharArray()) {
            spelled.append(SPELLINGS.getOrDefault(letter, String.valueOf(letter)));
        }
        return Normalizer.normalize(spelled, Normalizer.Form.NFC);
    }
}
