package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.NewComment;
import dev.vitrine.application.person.People;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.value.Change;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The public name that an author chooses for a comment. The shop is called Pottery. */
class AuthorNameTest extends ImportTest {
    private final People.PersonQuery who =
            new People.PersonQuery(customer.actor().id(), null);

    @Test
    void theChosenNameIsKeptWithoutTheSpacesAroundIt() {
        assertThat(ok(writeAs(customer, " Ada L. ")).author().name()).isEqualTo("Ada L.");
    }

    @Test
    void anEditWithoutANameKeepsTheChosenOne() {
        Comment comment = ok(writeAs(customer, "Ada L."));

        assertThat(ok(edit(customer, comment, "Other words", 5.0)).author().name())
                .isEqualTo("Ada L.");
    }

    @Test
    void aBlankNameIsRefused() {
        assertRefused(writeAs(customer, " "), Reason.BLANK);
    }

    @Test
    void aNameHasAtMostAHundredCharacters() {
        assertRefused(writeAs(customer, "𠮷".repeat(101)), Reason.TOO_LONG);
        assertAccepted(writeAs(customer, "𠮷".repeat(100)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ada\nL.", "Ada\u202EL.", "\u3164", "..."})
    void anUnreadableNameIsRefused(String name) {
        assertRefused(writeAs(customer, name), Reason.NAME_UNREADABLE);
    }

    @Test
    void aNameWithAnEmailIsRefused() {
        assertRefused(writeAs(customer, "Ada (ada@example.org)"), Reason.NAME_HOLDS_EMAIL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pottery", "P ö t t e r y!", "The Pottery Team", "The shop", "Customer Service", "スタッフ"})
    void aCustomerCannotPoseAsTheShop(String name) {
        assertRefused(writeAs(customer, name), Reason.NAME_RESERVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pottery fan", "Stafford", "Thế", "علی\u200Cرضا"})
    void anOrdinaryNameIsAccepted(String name) {
        assertAccepted(writeAs(customer, name));
    }

    @Test
    void staffMayWriteUnderTheShopsName() {
        assertAccepted(writeAs(moderator, "Pottery Team"));
    }

    @Test
    void anApiKeyCannotChooseAName() {
        assertRefused(writeAs(admin, "Ada L."), Reason.NAME_IS_THE_SHOPS);
    }

    @Test
    void aModeratorCannotRenameAnAuthor() {
        assertRefused(rename(moderator, ok(writeAs(customer, "Ada L.")), "Bob"), Reason.NOT_THE_AUTHOR);
    }

    @Test
    void theModelRefusesARenamingByAnotherWhateverThePolicy() {
        Comment comment = ok(writeAs(customer, "Ada L."));

        assertThatThrownBy(() -> comment.authorNamedBy("another", "Bob", "Pottery"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal ->
                                assertThat(refusal.failures()).containsExactly(Reason.NOT_THE_AUTHOR.at("authorName")));
    }

    @Test
    void aNewNameWaitsForApprovalLikeNewText() {
        Comment comment = ok(writeAs(customer, "Ada L."));
        moderate(CommentStatus.REJECTED, ok(write(customer, null)));

        assertThat(ok(rename(customer, comment, "Countess")).status()).isEqualTo(CommentStatus.PENDING);
    }

    @Test
    void theSameNameIsNoEdit() {
        assertThat(ok(rename(customer, ok(writeAs(customer, "Ada L.")), "Ada L."))
                        .revision())
                .isOne();
    }

    @Test
    void thePersonExportListsEveryName() {
        ok(rename(customer, ok(writeAs(customer, "Ada L.")), "Countess"));

        assertThat(ok(useCases.people().export(admin, who, ERRORS)).names())
                .containsExactlyInAnyOrder(
                        "Ada L.", "Countess", customer.actor().name());
    }

    @Test
    void aChosenNameDoesNotClaimAnImportedReview() {
        importComments(review(2, "jug", customer.actor().email(), List.of()));
        ok(writeAs(customer, "Ada"));

        assertThat(ok(useCases.people().export(admin, who, ERRORS)).comments()).hasSize(1);
    }

    @Test
    void theNameInTheTokenStillClaimsAnImportedReview() {
        importComments(review(2, "jug", customer.actor().email(), List.of()));
        ok(writeAs(
                callerFor(
                        new Actor(customer.actor().id(), "Ada", customer.actor().email(), Set.of(Role.CUSTOMER))),
                "Countess"));

        assertThat(ok(useCases.people().export(admin, who, ERRORS)).comments()).hasSize(2);
    }

    @Test
    void structuredDataCutsANameToUnderAHundredCharacters() {
        ok(writeAs(customer, "𠮷".repeat(100)));

        assertThat(ok(useCases.structuredData().of(visitor, List.of(current()), ERRORS))
                        .get(product))
                .contains('"' + "𠮷".repeat(99) + '"');
    }

    private Result<Comment, Refusal> writeAs(Caller author, String name) {
        return useCases.comments()
                .create(
                        author,
                        new NewComment(product, null, RemarkEdit.of(null, "Words", 5.0)).withAuthorName(name),
                        ERRORS);
    }

    private Result<Comment, Refusal> rename(Caller caller, Comment comment, String name) {
        var nothing = new RemarkEdit(Change.keep(), Change.keep(), Change.keep());
        return useCases.comments()
                .update(caller, Comments.Edit.of(comment.id(), nothing).withAuthorName(name), ERRORS);
    }
}
