package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

abstract class AuditRepositoryContract extends PortContract {
    private static final Owner BOB = Owner.of("bob", "bob@example.com");
    private final Subject jug = newProduct("Jug");

    @Test
    void entriesAreListedNewestFirst() {
        AuditEntry first = append("staff", BOB);
        AuditEntry second = append("staff", BOB);

        assertThat(listed(null)).containsExactly(second, first);
    }

    @Test
    void theListOfAnObjectHoldsOnlyItsEntries() {
        AuditEntry wanted = append(entry("commentCreate", "one", "staff", BOB, NOW));
        append(entry("commentCreate", "other", "staff", BOB, NOW));

        assertThat(listed("one")).containsExactly(wanted);
    }

    @Test
    void theHistoryOfASubjectHoldsOnlyItsEntries() {
        AuditEntry entry = append("staff", BOB);
        Window<AuditEntry> window = PAGE.in(AuditEntry.NEWEST_FIRST);

        assertThat(ports.audit().historyOf(jug.id(), window).items()).containsExactly(entry);
        assertThat(ports.audit().historyOf(newProduct("Vase").id(), window).items())
                .isEmpty();
    }

    @Test
    void aPersonsEntriesIncludeTheirOwnActs() {
        AuditEntry theirAct = append("ada", BOB);
        append("staff", BOB);

        assertThat(ports.audit().entriesOf(ADA, 9)).containsExactly(theirAct);
    }

    @Test
    void aPersonsEntriesIncludeThoseAboutThem() {
        AuditEntry aboutThem = append("staff", Owner.of("ada", null));

        assertThat(ports.audit().entriesOf(ADA, 9)).containsExactly(aboutThem);
    }

    @Test
    void anEmailFindsOnlyTheEntriesThatBearIt() {
        AuditEntry bearsIt = append("staff", Owner.of("bob", "ADA@example.com"));
        append("staff", BOB);

        assertThat(ports.audit().entriesOf(ADA, 9)).containsExactly(bearsIt);
    }

    @Test
    void anEntryThatMatchesAPersonInSeveralWaysComesOnce() {
        AuditEntry entry = append("ada", Owner.of("ada", ADA_EMAIL.value()));

        assertThat(ports.audit().entriesOf(ADA, 9)).containsExactly(entry);
    }

    @Test
    void aPersonsEntriesComeOldestFirstUpToTheLimit() {
        AuditEntry first = append("staff", Owner.of("bob", ADA_EMAIL.value()));
        AuditEntry second = append("staff", Owner.of("ada", null));
        append("ada", BOB);

        assertThat(ports.audit().entriesOf(ADA, 2)).containsExactly(first, second);
    }

    @Test
    void theIdOfErasedActorsFindsNoEntries() {
        append(AuditEntry.ERASED_ACTOR, BOB);

        assertThat(ports.audit().entriesOf(new Person(Set.of(AuditEntry.ERASED_ACTOR), null), 9))
                .isEmpty();
    }

    @Test
    void entriesOnObjectsAreThoseOfOneMutation() {
        AuditEntry wanted = append(entry("commentReport", "one", "staff", BOB, NOW));
        append(entry("commentCreate", "one", "staff", BOB, NOW));
        append(entry("commentReport", "other", "staff", BOB, NOW));

        assertThat(ports.audit().entriesOn(List.of("one"), "commentReport")).containsExactly(wanted);
    }

    @Test
    void aRedactedEntryKeepsNothingOfThePerson() {
        AuditEntry redacted = append("ada", Owner.of("ada", ADA_EMAIL.value())).without(ADA);
        write(() -> ports.audit().redact(redacted));

        assertThat(listed(null)).containsExactly(redacted);
        assertThat(ports.audit().entriesOf(ADA, 9)).isEmpty();
    }

    @Test
    void pruningKeepsTheEntriesFromTheCutoffOn() {
        append("staff", BOB);
        AuditEntry recent = append(entry("commentCreate", "one", "staff", BOB, LATER));

        assertThat(inTransaction(() -> ports.audit().deleteSomeBefore(LATER))).isTrue();
        assertThat(inTransaction(() -> ports.audit().deleteSomeBefore(LATER))).isFalse();
        assertThat(listed(null)).containsExactly(recent);
    }

    private List<AuditEntry> listed(String objectId) {
        return allPages(AuditEntry.NEWEST_FIRST, window -> ports.audit().list(objectId, window));
    }

    private AuditEntry append(String actorId, Owner about) {
        return append(entry("commentCreate", "one", actorId, about, NOW));
    }

    private AuditEntry append(AuditEntry entry) {
        write(() -> ports.audit().append(List.of(entry)));
        return entry;
    }

    private AuditEntry entry(String mutation, String objectId, String actorId, Owner about, Instant at) {
        return new AuditEntry(
                Ids.next(AuditEntry.ID_PREFIX, at),
                "mutation",
                mutation,
                objectId,
                objectId,
                actorId,
                "REST",
                Params.NONE.with("body", "Words").with("position", 2),
                at,
                "Name",
                jug.id().value(),
                jug.title(),
                about.authorId(),
                about.email());
    }
}
