package dev.vitrine.domain.policy;

import dev.vitrine.domain.access.ReviewLink;
import dev.vitrine.domain.catalog.PublicationStatus;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectKind;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows that an actor's lists may hold. Repositories turn it into SQL, so no page is left short by rows that are
 * filtered out later.
 *
 * @param comments on the products and articles that are in scope
 * @param authorId whose comments on those are in scope whatever their status
 * @param link if set, the author's own comments are in scope only if they are reviews that this link may edit
 */
public record Scope(
        Set<PublicationStatus> products,
        Set<PublicationStatus> articles,
        Set<CommentStatus> comments,
        @Nullable String authorId,
        @Nullable ReviewLink link) {
    public static final Scope NOTHING = new Scope(Set.of(), Set.of(), Set.of(), null);

    public static final Scope PUBLIC = new Scope(
            Set.of(PublicationStatus.PUBLISHED),
            Set.of(PublicationStatus.PUBLISHED),
            Set.of(CommentStatus.PUBLISHED, CommentStatus.DELETED),
            null);

    public Scope(
            Set<PublicationStatus> products,
            Set<PublicationStatus> articles,
            Set<CommentStatus> comments,
            @Nullable String authorId) {
        this(products, articles, comments, authorId, null);
    }

    public Set<PublicationStatus> statusesOf(SubjectKind kind) {
        return kind == SubjectKind.PRODUCT ? products : articles;
    }

    public boolean covers(Subject subject) {
        return statusesOf(subject.kind()).contains(subject.status());
    }

    /** Whoever reads what waits and what was rejected also reads the replies to those. */
    public boolean coversHiddenThreads() {
        return comments.contains(CommentStatus.PENDING) && comments.contains(CommentStatus.REJECTED);
    }

    public boolean covers(Comment comment) {
        return covers(comment.subject())
                && ((comments.contains(comment.status())
                                && (coversHiddenThreads()
                                        || !(comment.thread().hidden() || comment.hiddenPlaceholder())))
                        || isOwn(comment));
    }

    private boolean isOwn(Comment comment) {
        return authorId != null
                && (link == null ? comment.isBy(authorId) : ReviewLinkPolicy.isOwnReview(authorId, link, comment));
    }
}
