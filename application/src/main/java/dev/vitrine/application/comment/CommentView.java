package dev.vitrine.application.comment;

import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentDetails;
import org.jspecify.annotations.Nullable;

/**
 * A comment as one reader may see it. Adapters take the author and the details from here, and never from the comment.
 *
 * @param author has the public name, and has the email only if the reader may see it. It is null for a placeholder
 * @param details lacks the photos, the rejection reason and the count of reports that the reader may not see
 */
public record CommentView(Comment comment, @Nullable Author author, CommentDetails details) {
    public static CommentView of(Comment comment, String shopName, boolean withEmail, CommentDetails details) {
        Author shown = comment.author() == null ? null : comment.author().asShown(shopName);
        return new CommentView(comment, shown == null || withEmail ? shown : shown.withoutEmail(), details);
    }

    public @Nullable String authorEmail() {
        return author == null ? null : author.email();
    }
}
