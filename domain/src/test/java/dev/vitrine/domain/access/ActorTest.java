package dev.vitrine.domain.access;

import static dev.vitrine.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.value.Ids;
import java.util.List;
import org.junit.jupiter.api.Test;

class ActorTest {

    @Test
    void aShopsTokenCannotStandForOneOfVitrinesOwnIds() {
        assertThat(List.of(Ids.next(Actor.BUYER_PREFIX, NOW), "apikey_1", "imported_1"))
                .noneMatch(ActorTest::isVouchedFor);
    }

    @Test
    void aShopsIdMayOnlyStartLikeABuyers() {
        assertThat(List.of("buyer_7", "buyer_")).allMatch(ActorTest::isVouchedFor);
    }

    @Test
    void anIdIsStorableTextOfAtMost255Characters() {
        assertThat(List.of(" ", "s".repeat(256), "a\0")).noneMatch(ActorTest::isVouchedFor);
        assertThat(isVouchedFor("s".repeat(255))).isTrue();
    }

    @Test
    void knownRolesAreReadInAnyLetterCase() {
        assertThat(Actor.vouchedFor("ada", null, null, List.of("editor", "chef"))
                        .orElseThrow()
                        .roles())
                .containsExactly(Role.EDITOR);
    }

    @Test
    void aUserWithNoKnownRoleIsACustomer() {
        assertThat(Actor.vouchedFor("ada", null, null, List.of("chef"))
                        .orElseThrow()
                        .roles())
                .containsExactly(Role.CUSTOMER);
    }

    @Test
    void aLongClaimIsCutRatherThanRefused() {
        assertThat(Actor.claim("n".repeat(300))).isEqualTo("n".repeat(255) + "…");
    }

    @Test
    void aBlankClaimIsNone() {
        assertThat(Actor.claim(" ")).isNull();
    }

    private static boolean isVouchedFor(String subject) {
        return Actor.vouchedFor(subject, null, null, List.of("editor")).isPresent();
    }
}
