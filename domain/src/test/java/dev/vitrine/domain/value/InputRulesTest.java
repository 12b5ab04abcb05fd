package dev.vitrine.domain.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Skus;
import dev.vitrine.domain.failure.Violations;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputRulesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "https://shop.example/a?b#c | true",
                "HTTP://[::1]:8080 | true",
                "https://u:p@bücher.example | true",
                "javascript:alert(1) | false",
                "https:// | false",
                "//shop.example | false",
                "https://a b | false"
            })
    void aUrlIsHttpOrHttps(String url, boolean valid) {
        assertThat(passes(violations -> new UrlRule("url").required(url, violations)))
                .isEqualTo(valid);
    }

    @Test
    void aUrlIsCheckedHoweverManyUtf16UnitsItsCharactersTake() {
        assertThat(Stream.of("javascript:x//", "https://shop.example/")
                        .map(start -> start + "😀".repeat(1100))
                        .map(url -> passes(violations -> new UrlRule("url").required(url, violations))))
                .containsExactly(false, true);
    }

    @Test
    void textIsCountedInCodePointsAndMustBeStorable() {
        assertThat(Stream.of("😀😀😀", "a\r\nb", "abcd", "a\0", "\uD83D", "\u00A0")
                        .map(text -> passes(violations -> new TextRule("t", 3).required(text, violations))))
                .containsExactly(true, true, false, false, false, false);
        assertThat(Stream.of("a\r\nb", "abcd").map(new TextRule("t", 3)::shorten))
                .containsExactly("a\r\nb", "ab…");
    }

    @Test
    void aSkuIsOneLine() {
        assertThat(Stream.of("A-1", "s".repeat(255), "s".repeat(256), " ", "a\nb", "\uD83D")
                        .map(sku -> passes(violations -> Skus.checked(List.of(sku), violations))))
                .containsExactly(true, true, false, false, false, false);
        assertThat(Stream.of(0, 1, 2, 3)
                        .map(size -> passes(violations -> {
                            new ListRule(1, 2).enforce("list", size);
                            return size;
                        })))
                .containsExactly(false, true, true, false);
    }

    @Test
    void theAuditLogKeepsNoCredentialOfAUrl() {
        assertThat(Params.NONE
                        .withUrl("url", "https://u:p@shop.example/a?signature=1")
                        .with("kept", Change.keep())
                        .with("cleared", Change.to(null))
                        .values())
                .hasToString("{url=https://shop.example/a, cleared=null}");
    }

    @Test
    void aShopsTokenCannotStandForOneOfVitrinesOwnIds() {
        assertThat(Stream.of(
                                "buyer_7",
                                Ids.next(Actor.BUYER_PREFIX, Instant.EPOCH),
                                "apikey_1",
                                "imported_1",
                                " ",
                                "s".repeat(256),
                                "a\0")
                        .map(subject -> Actor.vouchedFor(subject, null, null, List.of("editor"))
                                .isPresent()))
                .containsExactly(true, false, false, false, false, false, false);
    }

    private static boolean passes(Function<Violations, ?> rule) {
        return catchThrowable(() -> Violations.check(rule)) == null;
    }
}
