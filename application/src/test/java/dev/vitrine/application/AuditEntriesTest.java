package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Moderation;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.image.ProductImages;
import dev.vitrine.application.person.People;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.ProductSet;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.ShopIds;
import dev.vitrine.domain.catalog.SubjectEdit;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The audit entry of a write follows from its command, and from what the command changed. */
class AuditEntriesTest extends ServiceTest {
    @Test
    void anEntryHasTheCommandsNameWithItsInput() {
        ok(useCases.catalog()
                .create(editor, new NewSubject(SubjectKind.ARTICLE, "Care", "care", PublicationStatus.DRAFT), ERRORS));

        assertNewestEntry("articleCreate", Map.of("title", "Care", "handle", "care", "status", "DRAFT"));
    }

    @Test
    void anEditHasTheIdWithOnlyTheFieldsThatWereGiven() {
        var edit = new SubjectEdit(
                current().id(),
                Change.to("Pot"),
                Change.keep(),
                Change.keep(),
                null,
                ShopIds.Edit.NONE.withExternalId("7"));

        ok(useCases.catalog().update(editor, edit, ERRORS));

        assertNewestEntry("productUpdate", Map.of("id", current().id().value(), "title", "Pot", "externalId", "7"));
    }

    @Test
    void settingAProductIsLoggedUnderItsOwnName() {
        var set = new ProductSet(Change.to("Pot"), Change.keep(), Change.keep(), ShopIds.Edit.NONE.withExternalId("7"));

        ok(useCases.catalog().set(editor, set, ERRORS));

        assertNewestEntry("productSet", Map.of("title", "Pot", "externalId", "7"));
    }

    @Test
    void anUploadsEntryGainsTheSizeOfItsFile() {
        var image = new NewImage(
                new ProductId(current().id().value()), null, " ", picture("40x20"), new Placement("Front", 1));

        ok(useCases.images().add(editor, image, ERRORS));

        assertNewestEntry(
                "productCreateImage",
                Map.of(
                        "productId",
                        current().id().value(),
                        "image",
                        Map.of("alt", "Front", "position", 1, "bytes", 5L)));
    }

    @Test
    void anImagesEntryIsFiledUnderItsProduct() {
        ImageId image = ok(addImage(editor, "40x20")).id();

        ok(useCases.images().delete(editor, ProductImages.Deletion.of(image), ERRORS));

        assertThat(newestEntry().objectId()).isEqualTo(current().id().value());
        assertThat(newestEntry().changedId()).isEqualTo(image.value());
        assertNewestEntry(
                "productDeleteImages", Map.of("productId", current().id().value(), "imageIds", List.of(image.value())));
    }

    @Test
    void aModeratorsDecisionBelongsToTheCommentsAuthor() {
        Comment comment = ok(write(customer, null));

        ok(useCases.comments()
                .moderate(moderator, Moderation.of(List.of(comment.id()), CommentStatus.REJECTED), ERRORS));

        assertThat(newestEntry().personId()).isEqualTo(customer.actor().id());
    }

    @Test
    void aVoteBelongsToTheVoter() {
        Comment comment = ok(write(customer, null));

        ok(useCases.comments().vote(moderator, Comments.NewVote.of(comment.id(), 1), ERRORS));

        assertThat(newestEntry().personId()).isEqualTo(moderator.actor().id());
    }

    @Test
    void aReportBelongsToTheReporter() {
        Comment comment = ok(write(customer, null));

        ok(useCases.comments()
                .report(
                        moderator,
                        Comments.NewReport.of(comment.id(), RejectionReason.SPAM)
                                .withNote(" "),
                        ERRORS));

        assertThat(newestEntry().personId()).isEqualTo(moderator.actor().id());
        assertNewestEntry("commentReport", Map.of("id", comment.id().value(), "reason", "SPAM"));
    }

    @Test
    void aDeletedPurchaseBelongsToItsBuyer() {
        PurchaseId id = recordPurchase().id();

        ok(useCases.purchases().delete(editor, Purchases.Deletion.of(id), ERRORS));

        assertThat(newestEntry().personId()).isEqualTo(customer.actor().id());
        assertNewestEntry(
                "purchaseDelete",
                Map.of(
                        "reference",
                        "order-1",
                        "productIds",
                        List.of(current().id().value()),
                        "incentivized",
                        false));
    }

    @Test
    void theEntryOfAReviewThatAPurchaseVerifiesLacksTheOrdersReference() {
        Comment review = ok(write(customer, 4.0));

        recordPurchase();

        assertNewestEntry("purchaseCreate", Map.of("id", review.id().value(), "verified", true));
    }

    @Test
    void aNewAverageRatingGetsNoEntryOfItsOwn() {
        List<String> before = List.copyOf(entries().stream().map(AuditEntry::id).toList());

        ok(write(customer, 4.0));

        assertThat(entries())
                .filteredOn(entry -> !before.contains(entry.id()))
                .extracting(AuditEntry::mutationName)
                .containsExactly("commentCreate");
    }

    @Test
    void anErasureIsLoggedWithCountsOnly() {
        ok(write(customer, 4.0));

        ok(useCases.people()
                .erase(
                        admin,
                        People.Erasure.of(
                                new People.PersonQuery(customer.actor().id(), null)),
                        ERRORS));

        assertThat(newestEntry().changedId()).isEqualTo("personal_data");
        assertNewestEntry("personErase", Map.of("comments", 1, "purchases", 0));
    }

    private Purchase recordPurchase() {
        var purchase = new NewPurchase(
                "order-1",
                null,
                null,
                customer.actor().id(),
                List.of(new ProductId(current().id().value())),
                false);
        return ok(useCases.purchases().create(editor, purchase, ERRORS)).purchase();
    }

    private void assertNewestEntry(String mutationName, Map<String, Object> params) {
        assertThat(newestEntry().mutationName()).isEqualTo(mutationName);
        assertThat(newestEntry().params().values()).isEqualTo(params);
    }

    private AuditEntry newestEntry() {
        return entries().get(0);
    }

    private List<AuditEntry> entries() {
        return ok(useCases.auditLog().list(admin, null, PAGE, ERRORS)).items();
    }
}
