package dev.vitrine.application.comment.service;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.catalog.spi.SubjectRepository;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.CommentThread;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.rating.Tally;
import dev.vitrine.domain.value.Digest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one way that comments are changed: in a transaction, under their subjects' locks, with the totals in step. */
public final class Discussions {
    private final Guard guard;
    private final SubjectRepository subjects;
    private final CommentRepository comments;

    public Discussions(Guard guard, SubjectRepository subjects, CommentRepository comments) {
        this.guard = guard;
        this.subjects = subjects;
        this.comments = comments;
    }

    /** Locks the place for a new comment. */
    CommentThread lockThread(Caller caller, SubjectId id, @Nullable CommentId parentId) {
        Subject subject = guard.require(
                caller,
                Ability.CREATE_COMMENT,
                subjects.lock(id),
                id.kind().missing().at("subjectId"));
        if (parentId == null) {
            return CommentThread.on(subject);
        }
        Optional<Comment> parent =
                comments.find(parentId).filter(found -> found.subject().id().equals(id));
        return guard.require(caller, Ability.REPLY_TO_COMMENT, parent, Reason.COMMENT_DOES_NOT_EXIST.at("parentId"))
                .replies();
    }

    Comment lock(Caller caller, Ability ability, CommentId id) {
        return lockAll(caller, ability, List.of(id), "id").get(0);
    }

    /** In one order, so that two bulk changes cannot wait for each other. Gives the ids of those that still exist. */
    public Set<SubjectId> lockSubjects(Stream<Subject> some) {
        return some.map(Subject::id)
                .distinct()
                .sorted(comparing(SubjectId::value))
                .filter(id -> subjects.lock(id).isPresent())
                .collect(toSet());
    }

    List<Comment> lockAll(Caller caller, Ability ability, List<CommentId> ids, String field) {
        lockSubjects(comments.findAll(ids).stream().map(Comment::subject));
        Map<CommentId, Comment> current =
                comments.findAll(ids).stream().collect(toMap(Comment::id, comment -> comment));
        return ids.stream()
                .map(id -> Optional.ofNullable(current.get(id))
                        .filter(own -> ability == Ability.DELETE_COMMENT
                                && own.isBy(caller.actor().id())
                                && guard.verdict(caller, ability, own).allowed())
                        .orElseGet(() -> guard.require(
                                caller,
                                ability,
                                Optional.ofNullable(current.get(id)),
                                Reason.COMMENT_DOES_NOT_EXIST.at(field))))
                .toList();
    }

    /** One review each is a rule for new writing. An imported buyer keeps all that they wrote elsewhere. */
    public void add(Comment comment, @Nullable Digest importKey) {
        if (importKey == null) {
            requireFirstReview(comment);
        }
        comments.insert(comment, importKey);
        recount(comment, comment.weight());
    }

    public void replace(Comment before, Comment after) {
        if (before.reviewerId() == null) {
            requireFirstReview(after);
        }
        comments.update(after);
        recount(after, after.weight().minus(before.weight()));
        if (before.replies().hidden() != after.replies().hidden()) {
            comments.repliesTo(after).forEach(reply -> replace(reply, reply.in(after.replies())));
        }
    }

    /** A rejection holds the author's later comments on that subject for approval, and an approval ends that. */
    void moderate(Comment comment, CommentStatus verdict) {
        replace(comment, comment.moderate(verdict));
        Author author = comment.author();
        if (author != null && verdict != CommentStatus.PENDING) {
            comments.setHeld(comment.subject().id(), author.id(), verdict == CommentStatus.REJECTED);
        }
    }

    boolean isHeld(Caller caller, Subject subject) {
        return comments.isHeld(subject.id(), caller.actor().id());
    }

    /** False if the voter had already voted so. */
    boolean vote(Comment comment, Actor voter, Vote vote) {
        Vote earlier = comments.voteOf(comment.id(), voter.id());
        if (!earlier.equals(vote)) {
            comments.saveVote(comment.id(), voter.id(), vote);
            replace(comment, comment.revote(earlier, vote));
        }
        return !earlier.equals(vote);
    }

    /** Returns all that changed: the comment, and the placeholders above it that had no other reply. */
    List<CommentId> remove(Comment comment) {
        var changed = new ArrayList<>(List.of(comment.id()));
        if (comments.hasReplies(comment.id())) {
            replace(comment, comment.placeholder());
            comments.deleteVotes(comment.id());
            return changed;
        }
        comments.delete(comment.id());
        recount(comment, Tally.ZERO.minus(comment.weight()));
        Optional.ofNullable(comment.thread().parentId())
                .flatMap(comments::find)
                .filter(parent -> parent.status() == CommentStatus.DELETED && !comments.hasReplies(parent.id()))
                .ifPresent(placeholder -> changed.addAll(remove(placeholder)));
        return changed;
    }

    /** The comments as they now are, their subjects' totals included, in the same order and without those gone. */
    List<Comment> reread(List<CommentId> ids) {
        return comments.findAll(ids).stream()
                .sorted(comparing(comment -> ids.indexOf(comment.id())))
                .toList();
    }

    Comment reread(Comment comment) {
        return comments.find(comment.id()).orElseThrow();
    }

    private void requireFirstReview(Comment comment) {
        String reviewer = comment.reviewerId();
        if (reviewer != null && comments.hasReview(comment.subject().id(), reviewer)) {
            throw Reason.ALREADY_REVIEWED.at("rating").refusal();
        }
    }

    private void recount(Comment comment, Tally change) {
        if (!change.equals(Tally.ZERO)) {
            subjects.addToTally(comment.subject().id(), change);
        }
    }
}
