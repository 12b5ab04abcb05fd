package dev.vitrine.application.service.comment;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.comment.Photos;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.ExpectedStatuses;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.event.CommentEvent.PhotoDeleted;
import dev.vitrine.domain.event.CommentEvent.PhotoModerated;
import dev.vitrine.domain.failure.Reason;
import java.util.List;
import java.util.Optional;

/** Deletes and moderates the photos of comments. {@link AddPhoto} adds them. */
public final class PhotoService implements Photos {
    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final CommentRepository comments;
    private final CommentLocks locks;
    private final CommentWriter writer;
    private final AddPhoto addPhoto;

    public PhotoService(
            UseCaseRunner runner,
            Authorizer authorizer,
            CommentRepository comments,
            CommentLocks locks,
            CommentWriter writer,
            AddPhoto addPhoto) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.comments = comments;
        this.locks = locks;
        this.writer = writer;
        this.addPhoto = addPhoto;
    }

    @Override
    public <E> Result<CommentPhoto, E> add(Caller caller, NewPhoto command, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> addPhoto.add(caller, command));
    }

    @Override
    public <E> Result<PhotoId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::delete);
    }

    @Override
    public <E> Result<List<CommentPhoto>, E> moderate(Caller caller, Decision command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::moderate);
    }

    private PhotoId delete(Deletion command, UnitOfWork work) {
        lockSubjectsOf(List.of(command.id()));
        CommentPhoto photo = authorizer.requireToDelete(
                work.caller(),
                command.ability(),
                find(command.id()),
                CommentPhoto::comment,
                Reason.PHOTO_DOES_NOT_EXIST.at("id"));
        setStatus(photo, CommentStatus.DELETED, work);
        return photo.id();
    }

    private List<CommentPhoto> moderate(Decision command, UnitOfWork work) {
        if (command.ids().isEmpty()) {
            throw Reason.BLANK.at("ids").refusal();
        }
        var expected = new ExpectedStatuses(command.ids(), command.expectedStatuses());
        expected.requireOneForEachId();
        List<PhotoId> ids = command.ids().stream().distinct().toList();
        lockSubjectsOf(ids);
        for (PhotoId id : ids) {
            CommentPhoto photo = authorizer.require(
                    work.caller(), command.ability(), find(id), Reason.PHOTO_DOES_NOT_EXIST.at("ids"));
            expected.require(id, photo.photo().status());
            setStatus(photo, command.status(), work);
        }
        return ids.stream().flatMap(id -> find(id).stream()).toList();
    }

    private void setStatus(CommentPhoto photo, CommentStatus status, UnitOfWork work) {
        Comment before = photo.comment();
        Comment after = before.with(before.details().moderatePhoto(photo.id(), status));
        if (!after.equals(before)) {
            writer.replace(before, after, work);
            work.record(
                    status == CommentStatus.DELETED
                            ? new PhotoDeleted(after, photo.id())
                            : new PhotoModerated(after, photo.id()));
        }
    }

    private void lockSubjectsOf(List<PhotoId> ids) {
        locks.lockSubjects(comments.findByPhotos(ids).stream().map(Comment::subject));
    }

    private Optional<CommentPhoto> find(PhotoId id) {
        return comments.findByPhotos(List.of(id)).stream()
                .flatMap(comment -> comment.photos().stream())
                .filter(photo -> photo.id().equals(id))
                .findFirst();
    }
}
