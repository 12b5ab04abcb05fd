package dev.vitrine.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.NewSubject;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.rating.Scale;
import java.time.Instant;
import java.util.List;

/** The objects that the domain's tests start from. */
public final class Examples {
    public static final Instant NOW = Instant.parse("2026-05-01T12:00:00Z");
    public static final Instant LATER = NOW.plusSeconds(60);
    public static final Subject JUG = Subject.create(new NewSubject(SubjectKind.PRODUCT, "Jug", null, null), NOW);
    public static final Author ADA = new Author("ada", "Ada", "ada@example.com");

    private Examples() {}

    public static Comment write(CommentThread thread, String body, Double stars) {
        return Comment.write(
                thread, ADA, RemarkEdit.of(null, body, stars), Scale.HALF_STARS, CommentStatus.PUBLISHED, NOW);
    }

    /** Ada's published review of the jug, with four and a half stars. */
    public static Comment review() {
        return write(CommentThread.on(JUG), "Good", 4.5);
    }

    public static Image image(int width, int height) {
        return Image.create(
                MediaKey.random(), new Picture("image/png", new Size(width, height), false, 0), null, null, NOW);
    }

    public static Photo photo(CommentStatus status) {
        return Photo.create(image(1, 1).stored(), null, status, null, NOW);
    }

    /** Empty if the action is not refused. */
    public static List<Failure> failuresOf(Runnable action) {
        try {
            action.run();
            return List.of();
        } catch (Refusal refusal) {
            return refusal.failures();
        }
    }

    public static void assertRefused(Runnable action, Reason... reasons) {
        assertThat(failuresOf(action)).extracting(Failure::reason).containsExactly(reasons);
    }

    public static void assertAccepted(Runnable action) {
        assertThat(failuresOf(action)).isEmpty();
    }
}
