package dev.vitrine.domain.comment;

import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.SearchText;
import dev.vitrine.domain.value.TextRule;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules for a public name that an author chooses for a comment. */
final class ChosenNames {
    private static final String FIELD = "authorName";
    private static final TextRule TEXT = new TextRule(FIELD, 100);

    /** Controls, line breaks and invisible characters. Persian and Indic names need the two joiners, so those pass. */
    private static final Pattern UNREADABLE =
            Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\u115F\\u1160\\u3164\\uFFA0&&[^\\u200C\\u200D]]");

    /** Words for the shop and its staff, as {@link #lettersOf} writes them. */
    private static final Pattern STAFF_WORDS = Pattern.compile(Stream.of(
                    "shop store staff team support official owner administrator admin moderator customer service",
                    "kundenservice kundendienst tienda equipo soporte oficial boutique équipe officiel",
                    "ショップ スタッフ サポート 公式 店長 管理者")
            .flatMap(words -> Stream.of(words.split(" ")))
            .map(ChosenNames::lettersOf)
            .collect(joining("|", "(?:the)?(?:", ")")));

    private ChosenNames() {}

    /** Returns the name without the spaces around it, or refuses it. */
    static String check(String chosen, Author author, String shopName) {
        String name = Violations.check(violations -> TEXT.required(chosen.strip(), violations));
        if (UNREADABLE.matcher(name).find() || lettersOf(name).isEmpty()) {
            throw Reason.NAME_UNREADABLE.at(FIELD).refusal();
        }
        if (!name.equals(PublicNames.of(name, author.email()))) {
            throw Reason.NAME_HOLDS_EMAIL.at(FIELD).refusal();
        }
        if (!author.staff() && speaksForTheShop(name, shopName)) {
            throw Reason.NAME_RESERVED.at(FIELD).refusal();
        }
        return name;
    }

    /** In a shop called Ada, "Ada" and "Ada Support" do, and "Ada L." does not. */
    private static boolean speaksForTheShop(String name, String shopName) {
        String letters = lettersOf(name);
        return Stream.of(letters, letters.replaceFirst(Pattern.quote(lettersOf(shopName)), "shop"))
                .anyMatch(rest -> STAFF_WORDS.matcher(rest).replaceAll("").isEmpty());
    }

    private static String lettersOf(String text) {
        return SearchText.of(text).folded().replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
