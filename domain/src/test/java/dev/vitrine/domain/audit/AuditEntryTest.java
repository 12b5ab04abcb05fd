package dev.vitrine.domain.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditEntryTest {
    @ParameterizedTest
    @CsvSource({"ada, ada, erased, , ", "ada, bo, erased, , bo", "ada, , erased, , ", "bo, ada, bo, Name, "})
    void anErasureLeavesOnlyWhatIsAboutOthers(
            String actor, String person, String actorLeft, String nameLeft, String personLeft) {
        var entry = new AuditEntry(
                "audit_1",
                "mutation_1",
                "commentVote",
                "comment_1",
                "comment_1",
                actor,
                "REST",
                Params.NONE.with("body", "Words"),
                Instant.EPOCH,
                "Name",
                null,
                null,
                person,
                Digest.of("address"));

        AuditEntry left = entry.without(new Person(Set.of("ada"), null));

        assertThat(left)
                .extracting(AuditEntry::actorId, AuditEntry::actorName, AuditEntry::personId)
                .containsExactly(actorLeft, nameLeft, personLeft);
        assertThat(left.personEmail()).isEqualTo(personLeft == null ? null : entry.personEmail());
        assertThat(left.params()).isEqualTo(personLeft == null ? Params.NONE : entry.params());
    }
}
