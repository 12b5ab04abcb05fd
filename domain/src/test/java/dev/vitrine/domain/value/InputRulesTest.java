package dev.vitrine.domain.value;

import static dev.vitrine.domain.Examples.assertAccepted;
import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.Skus;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputRulesTest {
    private static final TextRule THREE = new TextRule("t", 3);

    @ParameterizedTest
    @ValueSource(strings = {"https://shop.example/a?b#c", "HTTP://[::1]:8080", "https://u:p@bücher.example"})
    void aWebUrlIsKeptWithoutTheSpacesAroundIt(String url) {
        assertThat(url(" " + url + " ")).isEqualTo(url);
    }

    @ParameterizedTest
    @ValueSource(strings = {"javascript:alert(1)", "https://", "//shop.example", "https://a b"})
    void anyOtherUrlIsRefused(String url) {
        assertRefused(() -> url(url), Reason.URL_MALFORMED);
    }

    @Test
    void aUrlIsCheckedHoweverManyUtf16UnitsItsCharactersTake() {
        assertRefused(() -> url("javascript:x//" + "😀".repeat(1100)), Reason.URL_MALFORMED);
        assertAccepted(() -> url("https://shop.example/" + "😀".repeat(1100)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"😀😀😀", "a\r\nb"})
    void textIsCountedInCodePointsWithCrlfAsOne(String text) {
        assertThat(text(text)).isEqualTo(text);
    }

    @Test
    void textPastTheLimitIsRefused() {
        assertRefused(() -> text("abcd"), Reason.TOO_LONG);
    }

    @Test
    void textMustBeStorable() {
        Stream.of("a\0", "\uD83D").forEach(text -> assertRefused(() -> text(text), Reason.TEXT_NOT_STORABLE));
    }

    @Test
    void aNoBreakSpaceIsBlank() {
        assertRefused(() -> text("\u00A0"), Reason.BLANK);
    }

    @Test
    void onlyTextPastTheLimitIsShortened() {
        assertThat(THREE.shorten("a\r\nb")).isEqualTo("a\r\nb");
        assertThat(THREE.shorten("abcd")).isEqualTo("ab…");
    }

    @Test
    void anExcerptReplacesWhatCannotBeStored() {
        assertThat(TextRule.excerpt("a\0b", 3)).isEqualTo("a\uFFFDb");
    }

    @Test
    void aSkuHasAtMost255Characters() {
        assertAccepted(() -> skus("s".repeat(255)));
        assertRefused(() -> skus("s".repeat(256)), Reason.TOO_LONG);
    }

    @Test
    void aSkuIsOneLineOfStorableText() {
        assertRefused(() -> skus(" "), Reason.BLANK);
        assertRefused(() -> skus("a\nb"), Reason.NOT_ONE_LINE);
        assertRefused(() -> skus("\uD83D"), Reason.TEXT_NOT_STORABLE);
    }

    @Test
    void eachSkuIsKeptOnceInItsOrder() {
        assertThat(skus("B", " A-1 ", "A-1")).containsExactly("B", "A-1");
    }

    @Test
    void thereAreAtMost2048Skus() {
        assertRefused(() -> skus(Collections.nCopies(2049, "A").toArray(String[]::new)), Reason.TOO_MANY_ITEMS);
    }

    @Test
    void aListKeepsWithinItsBounds() {
        var rule = new ListRule(1, 2);

        assertRefused(() -> rule.enforce("list", 0), Reason.TOO_FEW_ITEMS);
        assertAccepted(() -> rule.enforce("list", 1));
        assertAccepted(() -> rule.enforce("list", 2));
        assertRefused(() -> rule.enforce("list", 3), Reason.TOO_MANY_ITEMS);
    }

    private static String url(String given) {
        return Violations.check(violations -> new UrlRule("url").required(given, violations));
    }

    private static String text(String given) {
        return Violations.check(violations -> THREE.required(given, violations));
    }

    private static List<String> skus(String... given) {
        return Violations.check(violations -> Skus.checked(List.of(given), violations));
    }
}
