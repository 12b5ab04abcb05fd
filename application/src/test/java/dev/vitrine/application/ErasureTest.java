package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.person.People;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.failure.Reason;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What an erasure does to a customer who has used every feature. */
class ErasureTest extends ServiceTest {
    private final Comment anothers = ok(write(moderator, 5.0));
    private final Comment review = ok(write(customer, 1.0));
    private final Comment answer = ok(reply(moderator, review));
    private final People.PersonQuery who =
            new People.PersonQuery(customer.actor().id(), null);

    @BeforeEach
    void useEveryFeature() {
        ok(addPhoto(customer, review));
        ok(vote(customer, anothers, 1));
        ok(report(customer, anothers, null));
        order(customer.actor().email(), null, product, true);
    }

    @Test
    void theirEmailAlsoCoversTheirGuestId() {
        assertThat(ok(useCases.people()
                                .export(
                                        admin,
                                        new People.PersonQuery(
                                                null, customer.actor().email()),
                                        ERRORS))
                        .authorIds())
                .hasSize(2);
    }

    @Test
    void itCountsAllThatWent() {
        assertThat(erase()).isEqualTo(new People.Erased(1, 1, 1, 1, 1, 5));
    }

    @Test
    void noAuditEntryIsTheirsAfterwards() {
        erase();

        assertThat(ok(useCases.people().export(admin, who, ERRORS)).auditEntries())
                .isEmpty();
    }

    @Test
    void theTotalsNoLongerCountThem() {
        erase();

        assertThat(current().tally().comments()).isEqualTo(2);
        assertThat(stored(anothers).score()).isZero();
        assertThat(stored(anothers).details().reportCount()).isZero();
    }

    @Test
    void theRepliesOfOthersStayUnchanged() {
        erase();

        assertThat(stored(answer).revision()).isOne();
    }

    @Test
    void theFilesOfTheirPhotosGo() {
        erase();

        assertThat(shop.files.blobs).isEmpty();
    }

    @Test
    void itMustNameSomeone() {
        assertRefused(useCases.people().erase(admin, new People.PersonQuery(" ", null), ERRORS), Reason.PERSON_UNNAMED);
    }

    private People.Erased erase() {
        return ok(useCases.people().erase(admin, who, ERRORS));
    }
}
