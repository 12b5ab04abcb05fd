package dev.vitrine.application.service.comment;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Locks the subjects of comments, and checks that the caller has the ability on those comments. */
public final class CommentLocks {
    private final Authorizer authorizer;
    private final SubjectRepository subjects;
    private final CommentRepository comments;

    public CommentLocks(Authorizer authorizer, SubjectRepository subjects, CommentRepository comments) {
        this.authorizer = authorizer;
        this.subjects = subjects;
        this.comments = comments;
    }

    /** Locks the subject of a new comment, and returns the thread that the comment goes into. */
    CommentThread lockThread(Caller caller, SubjectId id, @Nullable CommentId parentId) {
        Subject subject = authorizer.require(
                caller,
                Ability.CREATE_COMMENT,
                subjects.lock(id),
                id.kind().missing().at("subjectId"));
        if (parentId == null) {
            return CommentThread.on(subject);
        }
        Optional<Comment> parent =
                comments.find(parentId).filter(found -> found.subject().id().equals(id));
        return authorizer
                .require(caller, Ability.REPLY_TO_COMMENT, parent, Reason.COMMENT_DOES_NOT_EXIST.at("parentId"))
                .replies();
    }

    /** Checks what {@link #lockAll} will check, without the lock, so that slow work can be spared. */
    Comment peek(Caller caller, Ability ability, CommentId id, String field) {
        return require(caller, ability, comments.find(id), field);
    }

    Comment lock(Caller caller, Ability ability, CommentId id) {
        return lockAll(caller, ability, List.of(id), "id").get(0);
    }

    List<Comment> lockAll(Caller caller, Ability ability, List<CommentId> ids, String field) {
        lockSubjects(comments.findAll(ids).stream().map(Comment::subject));
        Map<CommentId, Comment> current =
                comments.findAll(ids).stream().collect(toMap(Comment::id, comment -> comment));
        return ids.stream()
                .map(id -> require(caller, ability, Optional.ofNullable(current.get(id)), field))
                .toList();
    }

    /**
     * Locks the subjects in the order of their ids, so that two bulk changes cannot deadlock. Returns the ids of those
     * that still exist.
     */
    public Set<SubjectId> lockSubjects(Stream<Subject> some) {
        return some.map(Subject::id)
                .distinct()
                .sorted(comparing(SubjectId::value))
                .filter(id -> subjects.lock(id).isPresent())
                .collect(toSet());
    }

    private Comment require(Caller caller, Ability ability, Optional<Comment> found, String field) {
        Failure missing = Reason.COMMENT_DOES_NOT_EXIST.at(field);
        return ability == Ability.DELETE_COMMENT
                ? authorizer.requireToDelete(caller, ability, found, comment -> comment, missing)
                : authorizer.require(caller, ability, found, missing);
    }
}
