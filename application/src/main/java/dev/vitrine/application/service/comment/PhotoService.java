package dev.vitrine.application.service.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.comment.Photos;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.Command;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.ExpectedStatuses;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.event.CommentEvent;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Deletes and moderates photos. Adding, which has more to it, is {@link AddPhoto}. */
public record PhotoService(
        UseCaseRunner runner,
        Authorizer authorizer,
        CommentRepository comments,
        CommentLocks locks,
        CommentWriter writer,
        AddPhoto addPhoto)
        implements Photos {
    @Override
    public <E> Result<CommentPhoto, E> add(Caller caller, NewPhoto input, ErrorMapper<E> errors) {
        return addPhoto.add(caller, input, errors);
    }

    @Override
    public <E> Result<PhotoId, E> delete(Caller caller, PhotoId id, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("commentDeletePhoto", Ability.DELETE_PHOTO, id), errors, work -> {
            change(
                    List.of(id),
                    Ability.DELETE_PHOTO,
                    CommentStatus.DELETED,
                    new ExpectedStatuses(List.of(id), null),
                    "id",
                    work);
            return id;
        });
    }

    @Override
    public <E> Result<List<CommentPhoto>, E> moderate(
            Caller caller,
            List<PhotoId> ids,
            CommentStatus status,
            @Nullable List<CommentStatus> expectedStatuses,
            ErrorMapper<E> errors) {
        Command command = expectedStatuses == null
                ? Command.of("photoModerate", Ability.MODERATE_PHOTO, ids, status)
                : Command.of("photoModerate", Ability.MODERATE_PHOTO, ids, status, expectedStatuses);
        return runner.write(caller, command, errors, work -> {
            if (ids.isEmpty()) {
                throw Reason.BLANK.at("ids").refusal();
            }
            List<PhotoId> named = ids.stream().distinct().toList();
            var expected = new ExpectedStatuses(ids, expectedStatuses);
            expected.requireOneForEachId();
            change(named, Ability.MODERATE_PHOTO, status, expected, "ids", work);
            return named.stream().flatMap(id -> find(id).stream()).toList();
        });
    }

    private void change(
            List<PhotoId> ids,
            Ability ability,
            CommentStatus status,
            ExpectedStatuses expected,
            String field,
            UnitOfWork work) {
        locks.lockSubjects(comments.findByPhotos(ids).stream().map(Comment::subject));
        for (PhotoId id : ids) {
            Failure missing = Reason.PHOTO_DOES_NOT_EXIST.at(field);
            CommentPhoto photo = ability == Ability.DELETE_PHOTO
                    ? authorizer.requireToDelete(work.caller(), ability, find(id), CommentPhoto::comment, missing)
                    : authorizer.require(work.caller(), ability, find(id), missing);
            expected.require(id, photo.photo().status());
            Comment before = photo.comment();
            Comment after = before.with(before.details().moderatePhoto(id, status));
            if (!after.equals(before)) {
                writer.replace(before, after, work);
                work.record(new CommentEvent.PhotoChanged(after, id, status, ability == Ability.MODERATE_PHOTO));
            }
        }
    }

    private Optional<CommentPhoto> find(PhotoId id) {
        return comments.findByPhotos(List.of(id)).stream()
                .flatMap(comment -> comment.photos().stream())
                .filter(photo -> photo.id().equals(id))
                .findFirst();
    }
}
