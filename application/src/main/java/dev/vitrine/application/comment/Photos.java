package dev.vitrine.application.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.PhotoId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The photos of comments. Every change holds the lock of the comment's subject. */
@CheckReturnValue
public interface Photos {
    <E> Result<CommentPhoto, E> add(Caller caller, NewPhoto input, ErrorMapper<E> errors);

    <E> Result<PhotoId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors);

    /** Gives the status to all the photos or to none. Returns those that still exist. */
    <E> Result<List<CommentPhoto>, E> moderate(Caller caller, Decision command, ErrorMapper<E> errors);

    /** Deletes a photo. */
    record Deletion(PhotoId id) implements Command {
        public static Deletion of(PhotoId id) {
            return new Deletion(id);
        }

        @Override
        public String mutationName() {
            return "commentDeletePhoto";
        }

        @Override
        public Ability ability() {
            return Ability.DELETE_PHOTO;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("status", CommentStatus.DELETED);
        }
    }

    /** A moderator's decision on some photos. The expected statuses, if given, are one for each id. */
    record Decision(
            List<PhotoId> ids,
            CommentStatus status,
            @Nullable List<CommentStatus> expectedStatuses) implements Command {
        public static Decision of(List<PhotoId> ids, CommentStatus status) {
            return new Decision(ids, status, null);
        }

        public Decision withExpectedStatuses(@Nullable List<CommentStatus> expectedStatuses) {
            return new Decision(ids, status, expectedStatuses);
        }

        @Override
        public String mutationName() {
            return "photoModerate";
        }

        @Override
        public Ability ability() {
            return Ability.MODERATE_PHOTO;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("status", status);
        }
    }

    @Deprecated
    default <E> Result<PhotoId, E> delete(Caller caller, PhotoId id, ErrorMapper<E> errors) {
        return delete(caller, Deletion.of(id), errors);
    }

    @Deprecated
    default <E> Result<List<CommentPhoto>, E> moderate(
            Caller caller, List<PhotoId> ids, CommentStatus status, ErrorMapper<E> errors) {
        return moderate(caller, Decision.of(ids, status), errors);
    }
}
