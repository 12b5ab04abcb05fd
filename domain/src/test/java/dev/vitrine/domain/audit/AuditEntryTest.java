package dev.vitrine.domain.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.EmailAddress;
import java.time.Instant;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditEntryTest {
    private static final EmailAddress EMAIL = new EmailAddress("zoe@example.com");

    @ParameterizedTest
    @CsvSource({"ada, ada, erased, , ", "ada, bo, erased, , bo", "ada, , erased, , ", "bo, ada, bo, Name, "})
    void anErasureLeavesOnlyWhatIsAboutOthers(
            String actor, String person, String actorLeft, String nameLeft, String personLeft) {
        AuditEntry entry = entry(actor, person);

        AuditEntry left = entry.without(new Person(Set.of("ada"), null));

        assertThat(left)
                .extracting(AuditEntry::actorId, AuditEntry::actorName, AuditEntry::personId)
                .containsExactly(actorLeft, nameLeft, personLeft);
        assertThat(left.personEmail()).isEqualTo(personLeft == null ? null : entry.personEmail());
        assertThat(left.params()).isEqualTo(personLeft == null ? Params.NONE : entry.params());
    }

    @ParameterizedTest
    @CsvSource({"ada, ada, Name, true", "ada, bo, Name, false", "ada, , Name, true", "bo, ada, , true"})
    void anExportDisclosesNothingOfOthers(String actor, String person, String nameShown, boolean paramsShown) {
        AuditEntry entry = entry(actor, person);

        AuditEntry shown = entry.disclosedTo(new Person(Set.of("ada"), null));

        assertThat(shown.actorName()).isEqualTo(nameShown);
        assertThat(shown.params()).isEqualTo(paramsShown ? entry.params() : Params.NONE);
    }

    @Test
    void theEmailDecidesWhoActedThroughAReviewLink() {
        var byEmail = new Person(Set.of(), EMAIL);

        assertThat(entry("buyer", "buyer").without(byEmail).actorId()).isEqualTo(AuditEntry.ERASED_ACTOR);
        assertThat(entry("staff", "buyer").without(byEmail).actorId()).isEqualTo("staff");
    }

    @Test
    void aReportsNoteCanBeRemovedAlone() {
        assertThat(entry("ada", "bo").withoutNote().params().values()).containsOnlyKeys("body");
    }

    private static AuditEntry entry(String actor, String person) {
        return new AuditEntry(
                "audit_1",
                "mutation_1",
                "commentVote",
                "comment_1",
                "comment_1",
                actor,
                "REST",
                Params.NONE.with("body", "Words").with("note", "Odd"),
                Instant.EPOCH,
                "Name",
                null,
                null,
                person,
                EMAIL.digest());
    }
}
