package dev.vitrine.domain.person;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PersonTest {
    private static final EmailAddress EMAIL = new EmailAddress("ada@example.com");
    private final Person ada = new Person(Set.of("ada"), EMAIL);

    @Test
    void aRowIsTheirsByItsAuthorOrByItsEmail() {
        assertThat(List.of(Owner.of("ada", null), Owner.of("bob", " ADA@example.com")))
                .allMatch(ada::owns);
        assertThat(List.of(Owner.of("bob", null), Owner.of("bob", "bob@example.com")))
                .noneMatch(ada::owns);
    }

    @Test
    void aPersonWithoutAnEmailOwnsNoRowThatAlsoLacksOne() {
        assertThat(new Person(Set.of("ada"), null).owns(Owner.of("bob", null))).isFalse();
    }

    @Test
    void aPersonsKeysMatchTheKeysOfTheirRows() {
        assertThat(ada.keys())
                .containsExactly("ada", EMAIL.digest().hex())
                .isEqualTo(Owner.of("ada", EMAIL.value()).keys());
        assertThat(Owner.of("ada", null).keys()).containsExactly("ada");
    }

    @Test
    void anEmailFromAFileIsNotConfirmed() {
        assertThat(AuthorEmail.confirmed("ada", EMAIL).isConfirmed()).isTrue();
        assertThat(AuthorEmail.imported("ada", EMAIL, null).isConfirmed()).isFalse();
    }

    @Test
    void namesThatDifferOnlyInFormHaveOneDigest() {
        assertThat(AuthorEmail.digestOfName("Zoë O'Hara"))
                .isEqualTo(AuthorEmail.digestOfName("zoe ohara"))
                .isNotEqualTo(AuthorEmail.digestOfName("Zoe"));
    }
}
