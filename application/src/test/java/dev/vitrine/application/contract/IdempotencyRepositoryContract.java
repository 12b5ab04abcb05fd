package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.spi.IdempotencyRepository;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Ids;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

abstract class IdempotencyRepositoryContract extends PortContract {
    private static final Digest KEY = Digest.of("key");
    private static final Digest INPUT = Digest.of("input");

    @Test
    void onlyEqualCommandsHaveEqualFingerprints() {
        var id = new CommentId(Ids.next(CommentId.PREFIX, NOW));
        Digest fingerprint = ports.idempotency().fingerprintOf(Comments.NewVote.of(id, 1), "");

        assertThat(ports.idempotency().fingerprintOf(Comments.NewVote.of(id, 1), ""))
                .isEqualTo(fingerprint);
        assertThat(ports.idempotency().fingerprintOf(Comments.NewVote.of(id, -1), ""))
                .isNotEqualTo(fingerprint);
    }

    @Test
    void anUploadsFingerprintDependsOnlyOnItsFile() {
        var product = new ProductId("product_1");
        var placement = new Placement(null, null);
        Digest fingerprint =
                ports.idempotency().fingerprintOf(new NewImage(product, "AAAA", null, null, placement), "a");
        var asPart = new NewImage(product, null, null, Content.of(new byte[3]), placement);

        assertThat(ports.idempotency().fingerprintOf(asPart, "a")).isEqualTo(fingerprint);
        assertThat(ports.idempotency().fingerprintOf(asPart, "b")).isNotEqualTo(fingerprint);
    }

    @Test
    void anOutcomeComesBackAsItWasSaved() {
        Comment outcome = newComment(CommentThread.on(newProduct("Jug")), "ada", null, 4.5);
        save(KEY, "ada", outcome);

        assertThat(ports.idempotency().find(KEY, NOW)).contains(new IdempotencyRepository.Entry(INPUT, outcome));
    }

    @Test
    void aTokenInAnOutcomeIsWithheld() {
        Purchase purchase = PurchaseRepositoryContract.newPurchase("1", null, "ada");
        save(KEY, "staff", new Purchases.Issued(purchase, Token.forPurchase(), "Jug"));

        assertThat(ports.idempotency().find(KEY, NOW).orElseThrow().outcome())
                .isEqualTo(new Purchases.Issued(purchase, Token.WITHHELD, "Jug"));
    }

    @Test
    void savingAgainReplacesTheEntry() {
        save(KEY, "ada", null);
        save(KEY, "ada", "done");

        assertThat(ports.idempotency().find(KEY, NOW).orElseThrow().outcome()).isEqualTo("done");
    }

    @Test
    void anExpiredEntryIsNotFound() {
        save(KEY, "ada", "done");

        assertThat(ports.idempotency().find(KEY, LATER)).isEmpty();
    }

    @Test
    void aPersonsKeysIncludeThoseThatTheyUsed() {
        save(KEY, "ada", "done");
        save(Digest.of("other"), "bob", "done");

        assertThat(ports.idempotency().keysOf(ADA, 9)).containsExactly(KEY);
    }

    @Test
    void aPersonsKeysIncludeThoseWhoseOutcomesHoldTheirData() {
        Digest byId = saveOwnedBy(Owner.of("ada", null));
        Digest byEmail = saveOwnedBy(Owner.of("bob", ADA_EMAIL.value()));
        Digest byBoth = saveOwnedBy(Owner.of("ada", ADA_EMAIL.value()));
        saveOwnedBy(Owner.of("bob", "bob@example.com"));

        assertThat(ports.idempotency().keysOf(ADA, 9)).containsExactlyInAnyOrder(byId, byEmail, byBoth);
    }

    @Test
    void aPersonsKeysComeUpToTheLimit() {
        save(KEY, "ada", "done");
        saveOwnedBy(Owner.of("ada", null));

        assertThat(ports.idempotency().keysOf(ADA, 1)).hasSize(1);
    }

    @Test
    void anErasedKeyIsNobodys() {
        save(KEY, "ada", "done");
        write(() -> ports.idempotency().setOwners(KEY, Set.of(Owner.of("ada", ADA_EMAIL.value()))));
        write(() -> ports.idempotency().erase(KEY));

        assertThat(ports.idempotency().keysOf(ADA, 9)).isEmpty();
    }

    @Test
    void anErasedKeyMatchesNoInput() {
        save(KEY, "ada", "done");
        write(() -> ports.idempotency().erase(KEY));

        IdempotencyRepository.Entry erased = ports.idempotency().find(KEY, NOW).orElseThrow();
        assertThat(erased.fingerprint()).isNotEqualTo(INPUT);
        assertThat(erased.outcome()).isNull();
    }

    @Test
    void releasingDeletesOnlyAnEntryWithoutAnOutcome() {
        Digest unfinished = Digest.of("unfinished");
        save(KEY, "ada", "done");
        save(unfinished, "ada", null);
        write(() -> List.of(KEY, unfinished).forEach(ports.idempotency()::release));

        assertThat(ports.idempotency().find(KEY, NOW)).isPresent();
        assertThat(ports.idempotency().find(unfinished, NOW)).isEmpty();
    }

    @Test
    void pruningDeletesOnlyExpiredEntries() {
        save(KEY, "ada", "done");

        write(() -> ports.idempotency().deleteExpired(NOW));
        assertThat(ports.idempotency().keysOf(ADA, 9)).containsExactly(KEY);

        write(() -> ports.idempotency().deleteExpired(LATER.plusMillis(1)));
        assertThat(ports.idempotency().keysOf(ADA, 9)).isEmpty();
    }

    private void save(Digest key, String actorId, Object outcome) {
        write(() -> ports.idempotency().save(key, actorId, INPUT, outcome, LATER));
    }

    private Digest saveOwnedBy(Owner owner) {
        Digest key = Digest.of(owner.toString());
        save(key, "staff", "done");
        write(() -> ports.idempotency().setOwners(key, Set.of(owner)));
        return key;
    }
}
