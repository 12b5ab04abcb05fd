package dev.vitrine.application.service.comment;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.service.picture.PictureSource;
import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.MemoryBudget;
import dev.vitrine.application.service.runner.Preparation;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.InternalCommand;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.event.CommentEvent.PhotoAdded;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.value.Digest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds a photo to a comment. It makes the quick checks first, then decodes the file, and only then takes the lock. The
 * limit on photos is checked again under the lock.
 */
public final class AddPhoto {
    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final CommentLocks locks;
    private final CommentWriter writer;
    private final CustomerLimits limits;
    private final PictureSource.Loader sources;
    private final PictureStore pictures;

    /** Lets one customer's photo be decoded at a time, which leaves the processors to reads and staff. */
    private final MemoryBudget customerTurn;

    public AddPhoto(
            UseCaseRunner runner,
            Authorizer authorizer,
            CommentLocks locks,
            CommentWriter writer,
            CustomerLimits limits,
            PictureSource.Loader sources,
            PictureStore pictures,
            MemoryBudget customerTurn) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.locks = locks;
        this.writer = writer;
        this.limits = limits;
        this.sources = sources;
        this.pictures = pictures;
        this.customerTurn = customerTurn;
    }

    CommentPhoto add(Caller caller, NewPhoto command) {
        try (PictureSource source = sources.of(command.srcImage(), command.url(), command.file())) {
            return runner.prepareAndWrite(
                    caller,
                    command,
                    source::identity,
                    () -> prepare(caller, command, source),
                    (staged, work) -> save(command, staged, source, work));
        }
    }

    /** Adds an imported photo, unless the comment has got it meanwhile. Returns whether it was added. */
    public boolean addImported(Caller caller, CommentId id, PictureSource source) {
        var command = new InternalCommand("commentAddPhoto", Ability.IMPORT, Params.NONE.with("commentId", id));
        return runner.prepareAndWrite(
                caller, command, Preparation.NO_FILE, () -> pictures.stage(source), (staged, work) -> {
                    Comment comment = locks.lock(caller, Ability.READ_COMMENT, id);
                    Digest from = Digest.of(requireNonNull(source.url()));
                    boolean wanted = comment.status() != CommentStatus.DELETED
                            && comment.details().photos().stream().noneMatch(photo -> from.equals(photo.source()));
                    if (wanted) {
                        attach(
                                comment,
                                Photo.create(
                                        staged.claim(work), null, CommentStatus.PUBLISHED, source.url(), work.now()),
                                work);
                    }
                    return wanted;
                });
    }

    public int maxPhotos() {
        return limits.maxPhotos();
    }

    private PictureStore.Staged prepare(Caller caller, NewPhoto input, PictureSource source) {
        source.requireExactlyOne();
        altOf(input);
        if (source.url() != null && !authorizer.allows(caller, Ability.ADD_PHOTO_BY_URL)) {
            throw Reason.PHOTO_BY_URL.at("image.url").refusal();
        }
        locks.peek(caller, input.ability(), input.commentId(), "commentId")
                .details()
                .requireRoomForPhoto(maxPhotos());
        limits.requirePhotoLeft(caller, runner.now());
        // The bytes come first, so that a slow sender holds no turn.
        source.file();
        Runnable release = limits.isTrusted(caller) ? () -> {} : customerTurn.take(customerTurn.capacity());
        try {
            return pictures.stage(source);
        } finally {
            release.run();
        }
    }

    private CommentPhoto save(NewPhoto command, PictureStore.Staged staged, PictureSource source, UnitOfWork work) {
        Comment comment = locks.lockAll(work.caller(), command.ability(), List.of(command.commentId()), "commentId")
                .get(0);
        limits.countPhoto(work);
        CommentStatus status = limits.photoMustWait(work.caller(), comment.subject())
                ? CommentStatus.PENDING
                : CommentStatus.PUBLISHED;
        return attach(
                comment, Photo.create(staged.claim(work), altOf(command), status, source.url(), work.now()), work);
    }

    private CommentPhoto attach(Comment before, Photo photo, UnitOfWork work) {
        Comment after = before.with(before.details().addPhoto(photo, maxPhotos()));
        writer.replace(before, after, work);
        work.record(new PhotoAdded(after, photo.id()));
        return new CommentPhoto(after, photo);
    }

    private static @Nullable String altOf(NewPhoto input) {
        return Violations.check(new Placement(input.alt(), null)::checked).alt();
    }
}
