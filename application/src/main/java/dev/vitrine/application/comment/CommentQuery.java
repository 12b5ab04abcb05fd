package dev.vitrine.application.comment;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.page.PageRequest;
import org.jspecify.annotations.Nullable;

/**
 * Which comments to list, across all subjects. A null filter matches everything. An email matches in any letter case.
 *
 * @param own whether to list only the caller's
 */
public record CommentQuery(
        @Nullable CommentStatus status,
        @Nullable String authorEmail,
        PageRequest page,
        CommentFilter filter,
        @Nullable CommentSort sort,
        @Nullable SubjectId subjectId,
        @Nullable Boolean reported,
        @Nullable Boolean pendingPhotos,
        boolean own) {

    public static CommentQuery own(PageRequest page) {
        return new CommentQuery(null, null, page, CommentFilter.NONE, null, null, null, null, true);
    }

    @Deprecated
    public CommentQuery(@Nullable CommentStatus status, @Nullable String authorEmail, PageRequest page) {
        this(status, authorEmail, page, CommentFilter.NONE, null, null, null, null, false);
    }
}
