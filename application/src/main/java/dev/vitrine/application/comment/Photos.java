package dev.vitrine.application.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.PhotoId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The photos of comments. Every change holds the lock of the comment's subject. */
@CheckReturnValue
public interface Photos {
    <E> Result<CommentPhoto, E> add(Caller caller, NewPhoto input, ErrorMapper<E> errors);

    <E> Result<PhotoId, E> delete(Caller caller, PhotoId id, ErrorMapper<E> errors);

    /**
     * Gives all of them the status, or none, and answers with those that still exist.
     *
     * @param expectedStatuses one for each id; null to accept any
     */
    <E> Result<List<CommentPhoto>, E> moderate(
            Caller caller,
            List<PhotoId> ids,
            CommentStatus status,
            @Nullable List<CommentStatus> expectedStatuses,
            ErrorMapper<E> errors);

    default <E> Result<List<CommentPhoto>, E> moderate(
            Caller caller, List<PhotoId> ids, CommentStatus status, ErrorMapper<E> errors) {
        return moderate(caller, ids, status, null, errors);
    }
}
