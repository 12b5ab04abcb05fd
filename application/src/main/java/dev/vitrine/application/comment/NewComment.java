package dev.vitrine.application.comment;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.RemarkEdit;
import org.jspecify.annotations.Nullable;

/** What a caller gives to write a comment, or with a parent, a reply. */
public record NewComment(SubjectId subjectId, @Nullable CommentId parentId, RemarkEdit content) {}
