package dev.vitrine.application.comment;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.RemarkEdit;
import org.jspecify.annotations.Nullable;

/**
 * What a caller gives to write a comment, or with a parent, a reply.
 *
 * @param authorName the public name; null for the name in the caller's token
 */
public record NewComment(
        SubjectId subjectId,
        @Nullable CommentId parentId,
        RemarkEdit content,
        @Nullable String authorName) implements Command {
    public NewComment(SubjectId subjectId, @Nullable CommentId parentId, RemarkEdit content) {
        this(subjectId, parentId, content, null);
    }

    public NewComment withAuthorName(@Nullable String authorName) {
        return new NewComment(subjectId, parentId, content, authorName);
    }

    @Override
    public String mutationName() {
        return "commentCreate";
    }

    @Override
    public Ability ability() {
        return Ability.CREATE_COMMENT;
    }

    @Override
    public Params auditParams() {
        return Params.NONE
                .with("subjectId", subjectId)
                .with("parentId", parentId)
                .and(content.auditParams())
                .with("authorName", authorName);
    }
}
