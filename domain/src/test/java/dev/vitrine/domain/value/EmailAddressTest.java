package dev.vitrine.domain.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmailAddressTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Support+Anonymous@judge.me",
                "deleted@site.invalid",
                "no-reply@shop.example",
                "anonymous@yotpo.com",
                "n/a"
            })
    void aPlaceholderIsNobodysEmail(String placeholder) {
        assertThat(EmailAddress.personal(placeholder)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"manon@example.com", "anon.smith@example.com", "ada@judge.men"})
    void anEmailThatOnlyResemblesAPlaceholderIsPersonal(String email) {
        assertThat(EmailAddress.personal(email)).contains(new EmailAddress(email));
    }

    @Test
    void emailsAreFoundInASentenceWithoutItsPunctuation() {
        assertThat(EmailAddress.allIn("Ask <Ada@example.com>, or bo@example.org."))
                .extracting(EmailAddress::value)
                .containsExactly("ada@example.com", "bo@example.org");
    }
}
