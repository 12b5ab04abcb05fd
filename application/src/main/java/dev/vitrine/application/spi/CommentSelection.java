package dev.vitrine.application.spi;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.value.EmailAddress;
import org.jspecify.annotations.Nullable;

/**
 * Which comments a list holds. A null condition matches all.
 *
 * @param pendingPhotos whether they have a photo that waits for approval
 */
public record CommentSelection(
        Scope scope,
        CommentFilter filter,
        @Nullable CommentStatus status,
        @Nullable EmailAddress authorEmail,
        @Nullable String authorId,
        @Nullable SubjectId subjectId,
        @Nullable Boolean reported,
        @Nullable Boolean pendingPhotos) {
    public static CommentSelection of(Scope scope, CommentFilter filter) {
        return new CommentSelection(scope, filter, null, null, null, null, null, null);
    }

    /** For a moderator, a photo that waits counts as a photo. */
    public boolean countsPendingPhotos() {
        return scope.comments().contains(CommentStatus.PENDING);
    }
}
