package dev.vitrine.application.comment;

import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.page.PageRequest;
import org.jspecify.annotations.Nullable;

/** Which comments to list. A null filter matches all, and an email address matches in any letter case. */
public record CommentQuery(
        @Nullable CommentStatus status, @Nullable String authorEmail, PageRequest page) {}
