package dev.vitrine.rest.comment;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Remark;
import dev.vitrine.domain.rating.Scale;
import dev.vitrine.domain.value.Timestamps;
import org.jspecify.annotations.Nullable;

/** A comment on the wire. */
public record CommentJson(
        String id,
        String subjectId,
        @Nullable String parentId,
        @Nullable String title,
        String body,
        @Nullable Number rating,
        CommentStatus status,
        int score,
        int revision,
        String createdAt,
        @Nullable String editedAt,
        @Nullable AuthorJson author,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String authorEmail) {

    public static CommentJson of(Comment comment, @Nullable Author author, Scale scale, boolean withEmail) {
        CommentId parentId = comment.thread().parentId();
        Remark remark = comment.remark();

        return new CommentJson(
                comment.id().value(),
                comment.subject().id().value(),
                parentId == null ? null : parentId.value(),
                remark.title(),
                remark.body(),
                remark.rating() == null ? null : scale.show(remark.rating()),
                comment.status(),
                comment.score(),
                comment.revision(),
                Timestamps.format(comment.createdAt()),
                comment.editedAt() == null ? null : Timestamps.format(comment.editedAt()),
                author == null ? null : new AuthorJson(author.id(), author.name(), author.staff()),
                author != null && withEmail ? author.email() : null);
    }

    record AuthorJson(String id, @Nullable String name, boolean staff) {}
}
