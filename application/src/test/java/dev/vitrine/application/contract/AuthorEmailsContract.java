package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

abstract class AuthorEmailsContract extends PortContract {
    private static final EmailAddress OTHER = new EmailAddress("other@example.com");

    @Test
    void addingAnEntryAgainChangesNothing() {
        AuthorEmail entry = add(AuthorEmail.confirmed("ada", ADA_EMAIL));
        add(entry);

        assertThat(ports.authorEmails().of(List.of("ada"))).containsExactly(entry);
    }

    @Test
    void theEntriesOfAuthorsComeInTheOrderOfTheirIds() {
        AuthorEmail second = add(AuthorEmail.imported("b", ADA_EMAIL, "Ada"));
        AuthorEmail first = add(AuthorEmail.confirmed("a", OTHER));
        add(AuthorEmail.confirmed("c", OTHER));

        assertThat(ports.authorEmails().of(List.of("b", "a"))).containsExactly(first, second);
    }

    @Test
    void anEmailInAFileIsNotConfirmed() {
        add(AuthorEmail.confirmed("account", ADA_EMAIL));
        add(AuthorEmail.confirmed("stranger", OTHER));
        add(AuthorEmail.imported("imported", ADA_EMAIL, "Ada"));

        assertThat(ports.authorEmails().confirmedBy(ADA_EMAIL.digest())).containsExactly("account");
    }

    @Test
    void theImportedAuthorsOfAnEmailIncludeNoAccount() {
        add(AuthorEmail.confirmed("account", ADA_EMAIL));
        add(AuthorEmail.imported("stranger", OTHER, "Ada"));
        AuthorEmail imported = add(AuthorEmail.imported("imported", ADA_EMAIL, "Ada"));

        assertThat(ports.authorEmails().importedWith(ADA_EMAIL.digest(), 9)).containsExactly(imported);
    }

    @Test
    void importedAuthorsComeUpToTheLimit() {
        Stream.of("a", "b", "c").forEach(name -> add(AuthorEmail.imported(name, ADA_EMAIL, name)));

        assertThat(ports.authorEmails().importedWith(ADA_EMAIL.digest(), 2)).hasSize(2);
    }

    @Test
    void theNameTellsApartImportedAuthorsWhoShareAnEmail() {
        add(AuthorEmail.imported("first", ADA_EMAIL, "Ada"));
        add(AuthorEmail.imported("second", ADA_EMAIL, "Bob"));

        assertThat(ports.authorEmails().importedAuthor(ADA_EMAIL.digest(), AuthorEmail.digestOfName("Bob")))
                .contains("second");
        assertThat(ports.authorEmails().importedAuthor(ADA_EMAIL.digest(), AuthorEmail.digestOfName("Cy")))
                .isEmpty();
    }

    @Test
    void deletingAnEntryLeavesTheAuthorsOtherEmails() {
        AuthorEmail deleted = add(AuthorEmail.confirmed("ada", ADA_EMAIL));
        AuthorEmail kept = add(AuthorEmail.confirmed("ada", OTHER));
        write(() -> ports.authorEmails().delete(deleted));

        assertThat(ports.authorEmails().of(List.of("ada"))).containsExactly(kept);
    }

    private AuthorEmail add(AuthorEmail entry) {
        write(() -> ports.authorEmails().add(entry));
        return entry;
    }
}
