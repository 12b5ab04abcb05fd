package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.comment.CommentQuery;
import dev.vitrine.application.person.People;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.value.Ids;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which earlier review a row is, and whose it is, when files reuse ids or change emails. */
class ImportedIdentityTest extends ImportTest {
    private static final Instant LATER = WRITTEN.plus(Duration.ofDays(9));
    private static final String PLACEHOLDER = "support+anonymous@judge.me";

    @Test
    void aRowNumberWithNoDateOrEmailOverwritesNothing() {
        importRows(row("1", null, null, null, "First"));
        importRows(row("1", null, null, null, "Other"));

        assertThat(bodies()).containsExactlyInAnyOrder("First", "Other");
    }

    @Test
    void aRowNumberWithAnotherEmailOverwritesNothing() {
        importRows(row("1", "Anonymous", "a@example.com", WRITTEN, "First"));
        importRows(row("1", "Anonymous", "b@example.com", WRITTEN, "Other"));

        assertThat(bodies()).containsExactlyInAnyOrder("First", "Other");
    }

    @Test
    void aRowNumberWithTheSameEmailUpdatesItsReview() {
        importRows(row("1", "Al", "al@example.com", WRITTEN, "First"));
        importRows(row("1", "Al B", "al@example.com", WRITTEN, "Edited"));

        assertThat(bodies()).containsExactly("Edited");
    }

    @Test
    void twoPeoplesReviewsWithOneLongIdAreEachUpdatedByTheirOwnRow() {
        importRows(row("1234567890", "Al", "al@example.com", WRITTEN, "By Al"));
        importRows(row("1234567890", "Bo", "bo@example.com", LATER, "By Bo"));

        importRows(
                row("1234567890", "Bo", "bo@example.com", LATER, "By Bo, edited"),
                row("1234567890", "Al", "al@example.com", WRITTEN, "By Al, edited"));

        assertThat(bodies()).containsExactlyInAnyOrder("By Al, edited", "By Bo, edited");
    }

    @Test
    void differentPeoplesRowsWithOneIdInOneFileAreEachImportedOnce() {
        CommentEntry[] file = {
            row("undefined", "Al", null, WRITTEN, "By Al"), row("undefined", "Bo", null, WRITTEN, "By Bo")
        };

        importRows(file);
        importRows(file);

        assertThat(bodies()).containsExactlyInAnyOrder("By Al", "By Bo");
    }

    @Test
    void anEmailThatChangedAtTheSourceErasesEveryVersionOfTheReview() {
        importRows(row("review-1", "Eva", "old@example.com", WRITTEN, "First words"));
        importRows(row("review-1", "Eva", "new@example.com", WRITTEN, "Second words"));

        ok(useCases.people().erase(admin, new People.PersonQuery(null, "new@example.com"), ERRORS));

        assertThat(bodies()).isEmpty();
        assertThat(ok(useCases.auditLog().list(admin, null, PAGE, ERRORS))
                        .items()
                        .toString())
                .doesNotContain("words");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anErasedRowStaysOutAfterItsProductIsMadeAgain(boolean dated) {
        CommentEntry anna = row(null, "Anna", PLACEHOLDER, dated ? WRITTEN : null, "By Anna");
        importRows(anna);
        eraseAuthorOf("By Anna");
        makeTheProductAgain();

        importRows(anna, row(null, "Boris", PLACEHOLDER, WRITTEN, "By Boris"));

        assertThat(bodies()).containsExactly("By Boris");
    }

    @Test
    void anErasedRowStaysOutWhenALaterFileAddsItsEmail() {
        importRows(row(null, "Anna", null, WRITTEN, "Lovely"));
        eraseAuthorOf("Lovely");
        makeTheProductAgain();

        importRows(row(null, "Anna", "anna@example.com", WRITTEN, "Lovely"));

        assertThat(bodies()).isEmpty();
    }

    @Test
    void anErasureDoesNotKeepOutTheSameWordsUnderAnotherEmail() {
        importRows(row(null, "Anna", "anna@example.com", null, "Lovely"));
        eraseAuthorOf("Lovely");

        importRows(row(null, "Anna", "another.anna@example.com", null, "Lovely"));

        assertThat(bodies()).containsExactly("Lovely");
    }

    @Test
    void aReplyToAnErasedRowIsImportedUnderAPlaceholder() {
        CommentEntry parent = exported("owen", null, "By Owen");
        CommentEntry reply = exported("ot", parent.original().id(), "By Ot");
        importRows(reply, parent);
        eraseAuthorOf("By Owen");
        makeTheProductAgain();

        importRows(reply, parent);

        assertThat(bodies()).containsExactlyInAnyOrder("", "By Ot");
    }

    @Test
    void theShopsReplyFromVitrinesOwnExportIsNotAddedAgainByItsFirstFile() {
        CommentEntry review = exported("imported_hana", null, "Cracked");
        importRows(review, exported(Author.IMPORTED_SHOP.id(), review.original().id(), "Sorry"));

        importRows(new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "jug",
                review.authorName(),
                review.authorEmail(),
                review.content(),
                CommentStatus.PUBLISHED,
                WRITTEN,
                new CommentEntry.Reply("Sorry", null),
                null,
                CommentEntry.Details.NONE.withSource("review-1", false)));

        assertThat(bodies()).containsExactlyInAnyOrder("Cracked", "Sorry");
    }

    private static CommentEntry row(String id, String name, String email, Instant date, String body) {
        return new CommentEntry(
                2,
                SubjectKind.PRODUCT,
                "jug",
                name,
                email,
                RemarkEdit.of(null, body, null),
                CommentStatus.PUBLISHED,
                date,
                null,
                null,
                CommentEntry.Details.NONE.withSource(id, false));
    }

    private static CommentEntry exported(String authorId, CommentId parent, String body) {
        var id = new CommentId(Ids.next(CommentId.PREFIX, WRITTEN));
        return row(null, authorId, authorId + "@example.com", WRITTEN, body)
                .withOriginal(new CommentEntry.Original(id, parent, authorId, 0, null));
    }

    private void importRows(CommentEntry... rows) {
        assertThat(run(List.of(), List.of(rows), false).problems()).isEmpty();
    }

    private void eraseAuthorOf(String body) {
        Comment theirs = comments()
                .filter(comment -> comment.remark().body().equals(body))
                .findFirst()
                .orElseThrow();
        ok(useCases.people().erase(admin, new People.PersonQuery(theirs.author().id(), null), ERRORS));
    }

    private void makeTheProductAgain() {
        ok(useCases.catalog().delete(editor, current().id(), ERRORS));
        newProduct("Jug");
    }

    private Stream<String> bodies() {
        return comments().map(comment -> comment.remark().body());
    }

    private Stream<Comment> comments() {
        return ok(useCases.comments().list(admin, new CommentQuery(null, null, PAGE), ERRORS)).items().stream();
    }
}
