package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Backups;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.RecordedShop;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.StoredForm;
import dev.vitrine.bootstrap.support.Via;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Release b9c6610 took an email for a person. The upgrade repairs what it stored. The tests of one form share a server, so
 * each one changes different people.
 */
@ParameterizedClass
@EnumSource(StoredForm.class)
@Tag("slow")
class PeopleUpgradeIT {
    private static RecordedShop shop;
    private static Server server;
    private static Client admin;
    private static JsonNode faults;

    @Parameter
    private StoredForm form;

    @BeforeParameterizedClassInvocation
    static void start(StoredForm form) {
        shop = new RecordedShop("b9c6610", form);
        server = shop.install().start();
        admin = server.admin(Via.REST);
        faults = shop.faults();
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        server.close();
    }

    @Test
    void erasingOneOfTheImportedAuthorsAtAPlaceholderLeavesTheOthers() {
        erase("authorId", authorOf(imported("Mira")));

        assertThat(Backups.textOf(server))
                .doesNotContain("boils in a minute")
                .contains("the lid rattles", "keeps tea warm");
    }

    @Test
    void eachNameAtASharedEmailIsOneAuthor() {
        assertThat(export("authorId", authorOf(imported("Quin"))).get("names")).hasToString("[\"Quin\"]");
        assertThat(export("authorId", authorOf(imported("Pia"))).get("names")).hasToString("[\"Pia\"]");
    }

    @Test
    void theEmailStillFindsTheHistoryOfADeletedReview() {
        assertThat(export("email", "family@example.org").get("auditEntries").toString())
                .contains("The spout drips");
    }

    @Test
    void anErasedPlaceholderIsNoLongerBanned() {
        String otherReviewer = shop.text("erased-placeholder.csv")
                .replace("Rex", "Ida")
                .replace("Slightly warped", "Flat")
                .replace("tray-1", "tray-2");

        assertThat(admin.importFile(otherReviewer).text("/comments")).isEqualTo("1");
    }

    @Test
    void theReviewThatWasErasedWithAPlaceholderStaysErased() {
        assertThat(admin.importFile(shop.text("erased-placeholder.csv")).text("/comments"))
                .isEqualTo("0");
    }

    @Test
    void guestsWhoseOrdersBoreAPlaceholderKeepTheirOwnReviewsAndLinks() {
        erase("authorId", authorOf(fact("/guestsSharingAnEmail/0/reviewId")));

        admin.holding(fact("/guestsSharingAnEmail/1/token"))
                .run(Op.COMMENT_UPDATE, "id", fact("/guestsSharingAnEmail/1/reviewId"), "body", "Still mine")
                .ok();
        assertThat(Backups.textOf(server)).doesNotContain("abe stone", "order-abe");
    }

    @Test
    void theEmailOnAnAccountsOrderDoesNotLeadToTheAccount() {
        assertThat(export("email", "zoe@example.org").toString())
                .contains("order-zoe")
                .doesNotContain("yan@example.org", "Bright");
    }

    @Test
    void anAccountsEmailLeadsToTheAccount() {
        assertThat(export("email", "yan@example.org").get("comments").findValuesAsText("id"))
                .contains(fact("/yan/signedInReviewId"));
    }

    @Test
    void erasingAGuestLeavesNothingInDeliveriesOrHistory() {
        erase("email", "wes@example.org");

        assertThat(Backups.textOf(server)).doesNotContain("wes moor", "wes@", "order-wes", fact("/guest/authorId"));
    }

    @Test
    void someoneWhoOnlyVotedIsFoundByEmail() {
        assertThat(export("email", "val@example.org").get("votes").findValuesAsText("commentId"))
                .containsExactly(fact("/voter/votedOnId"));
    }

    @Test
    void anEmailThatWasStoredAsANameIsNotShown() {
        assertThat(server.anonymous(Via.REST)
                        .run(Op.COMMENT, "id", fact("/namedByEmail/reviewId"))
                        .ok()
                        .toString())
                .doesNotContain("xia@");
    }

    @Test
    void anEmailQuotedInAnImportsReportIsErased() {
        erase("email", "tam@example.org");

        assertThat(Backups.textOf(server)).doesNotContain("tam@example.org");
    }

    @Test
    void aCommentThatWasEditedAfterTheDecisionCanBeReportedAgain() {
        String comment = fact("/editedAfterDecision/commentId");

        admin.holding(fact("/editedAfterDecision/reporter/token"))
                .run(Op.COMMENT_REPORT, "id", comment, "reason", "ABUSIVE")
                .ok();

        assertThat(admin.run(Op.COMMENTS, "reported", true).ids()).contains(comment);
    }

    @Test
    void aRowThatWasImportedWithoutItsIdIsUpdatedAndOnlyTheSkippedTwinIsAdded() {
        Outcome report = admin.importFile(shop.text("source-ids.csv").replace("Came scratched", "Replaced at once"));

        assertThat(report.text("/comments")).isEqualTo("1");
        assertThat(admin.run(Op.COMMENT, "id", imported("Uma")).text("/body")).isEqualTo("Replaced at once");
    }

    private static String fact(String pointer) {
        return faults.requiredAt(pointer).asText();
    }

    /** The id of the first imported review under this name. */
    private static String imported(String name) {
        return faults.get("importedComments")
                .valueStream()
                .filter(comment -> comment.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
    }

    private static String authorOf(String commentId) {
        return admin.run(Op.COMMENT, "id", commentId).text("/author/id");
    }

    private static JsonNode export(String by, String value) {
        return admin.run(Op.PERSON_EXPORT, by, value).ok();
    }

    private static void erase(String by, String value) {
        admin.run(Op.PERSON_ERASE, by, value).ok();
    }
}
