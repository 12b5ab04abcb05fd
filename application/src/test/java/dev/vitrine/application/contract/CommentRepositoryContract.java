package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.RejectionReason;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class CommentRepositoryContract extends PortContract {
    private Subject jug;

    @BeforeEach
    void insertJug() {
        jug = insertProduct("Jug");
    }

    @Test
    void aCommentComesBackExactly() {
        Subject subject = insertProduct(" Ünï 😀 'q' \\ \r\n ");
        Comment comment = insert(Comment.write(
                CommentThread.on(subject),
                new Author("a ", "Zoë", "Z@example.com"),
                RemarkEdit.of(" ", "x\t", 4.5),
                Scale.HALF_STARS,
                CommentStatus.PENDING,
                NOW));

        assertThat(ports.comments().find(comment.id())).contains(comment);
    }

    @Test
    void anUpdateIsStored() {
        Comment before = insertReview("ada", null);
        Comment after = update(
                before,
                before.edit(RemarkEdit.of("Title", "Other", 2.0), Scale.HALF_STARS, false, LATER)
                        .verify(true)
                        .moderate(CommentStatus.REJECTED, RejectionReason.SPAM));

        assertThat(ports.comments().find(before.id())).contains(after);
    }

    @Test
    void aDeletedCommentIsGone() {
        Comment comment = insertComment();
        write(() -> ports.comments().delete(comment.id()));

        assertThat(ports.comments().find(comment.id())).isEmpty();
    }

    @Test
    void aCommentIsFoundByItsPhoto() {
        Photo photo = newPhoto(CommentStatus.PENDING);
        Comment comment = addPhoto(insertComment(), photo);
        addPhoto(insertComment(), newPhoto(CommentStatus.PENDING));

        assertThat(ports.comments().findByPhotos(List.of(photo.id()))).containsExactly(comment);
    }

    @Test
    void authorIdsAreComparedExactly() {
        Comment review = insertReview("a ", null);

        assertThat(ports.comments().reviewsBy(List.of(jug.id()), "a ")).containsExactly(review);
        assertThat(ports.comments().reviewsBy(List.of(jug.id()), "a")).isEmpty();
        assertThat(ports.comments().reviewsBy(List.of(jug.id()), "A ")).isEmpty();
    }

    @Test
    void emailsAreComparedInAnyLetterCase() {
        Comment review = insertReview("ada", "Z@example.com");

        assertThat(ports.comments().reviewsBy(List.of(jug.id()), new EmailAddress("z@EXAMPLE.com")))
                .containsExactly(review);
    }

    @Test
    void aCommentWithoutARatingIsNoReview() {
        insertComment(jug, "ada", ADA_EMAIL.value());

        assertThat(ports.comments().reviewsBy(List.of(jug.id()), "ada")).isEmpty();
        assertThat(ports.comments().reviewsBy(List.of(jug.id()), ADA_EMAIL)).isEmpty();
    }

    @Test
    void reviewsAreThoseOfTheNamedProducts() {
        insertReview("ada", null);

        assertThat(ports.comments().reviewsBy(List.of(insertProduct("Vase").id()), "ada"))
                .isEmpty();
    }

    @Test
    void aPersonsCommentsIncludeAllThatTheirIdsWrote() {
        Comment pending = insert(newComment(CommentThread.on(jug), "ada", "old@example.com", null)
                .moderate(CommentStatus.PENDING));
        Comment asGuest = insertComment(jug, "guest", null);
        insertComment(jug, "bob", null);

        assertThat(ports.comments().commentsOf(new Person(Set.of("ada", "guest"), null), 9))
                .containsExactly(pending, asGuest);
    }

    @Test
    void anEmailFindsOnlyTheCommentsThatBearIt() {
        Comment bearsIt = insertComment(jug, "bob", " ADA@example.com");
        insertComment(jug, "bob", "bob@example.com");

        assertThat(ports.comments().commentsOf(new Person(Set.of(), ADA_EMAIL), 9))
                .containsExactly(bearsIt);
    }

    @Test
    void aPersonsCommentsComeOldestFirstUpToTheLimit() {
        Comment first = insertComment(jug, "bob", ADA_EMAIL.value());
        Comment second = insertComment(jug, "ada", ADA_EMAIL.value());
        insertComment(jug, "ada", null);

        assertThat(ports.comments().commentsOf(ADA, 2)).containsExactly(first, second);
    }

    @Test
    void aPlaceholderIsNobodysComment() {
        Comment comment = insertReview("ada", ADA_EMAIL.value());
        update(comment, comment.placeholder());

        assertThat(ports.comments().commentsOf(ADA, 9)).isEmpty();
    }

    @Test
    void repliesAreTheCommentsDirectlyBelow() {
        Comment parent = insertComment();
        Comment reply = insert(newComment(parent.replies(), "bob", null, null));
        Comment last = insert(newComment(reply.replies(), "cy", null, null));

        assertThat(ports.comments().repliesTo(parent)).containsExactly(reply);
        assertThat(ports.comments().hasReplies(parent.id())).isTrue();
        assertThat(ports.comments().hasReplies(last.id())).isFalse();
    }

    @Test
    void aHoldAppliesToOneKeyOnOneSubject() {
        write(() -> ports.comments().setOnHold(jug.id(), "ada", true));

        assertThat(ports.comments().isOnHold(jug.id(), "ada")).isTrue();
        assertThat(ports.comments().isOnHold(jug.id(), "bob")).isFalse();
        assertThat(ports.comments().isOnHold(insertProduct("Vase").id(), "ada")).isFalse();
    }

    @Test
    void aHoldCanBeEnded() {
        write(() -> ports.comments().setOnHold(jug.id(), "ada", true));
        write(() -> ports.comments().setOnHold(jug.id(), "ada", false));

        assertThat(ports.comments().isOnHold(jug.id(), "ada")).isFalse();
    }

    @Test
    void deletingTheHoldsOfAKeyEndsThemOnEverySubject() {
        Subject vase = insertProduct("Vase");
        write(() -> {
            ports.comments().setOnHold(jug.id(), "ada", true);
            ports.comments().setOnHold(vase.id(), "ada", true);
            ports.comments().setOnHold(jug.id(), "bob", true);
        });
        write(() -> ports.comments().deleteHolds(List.of("ada")));

        assertThat(ports.comments().isOnHold(jug.id(), "ada")).isFalse();
        assertThat(ports.comments().isOnHold(vase.id(), "ada")).isFalse();
        assertThat(ports.comments().isOnHold(jug.id(), "bob")).isTrue();
    }

    private Comment insertReview(String authorId, String email) {
        return insert(newComment(CommentThread.on(jug), authorId, email, 4.0));
    }
}
