package dev.vitrine.application.webhook;

import dev.vitrine.application.comment.CommentView;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.value.Id;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a webhook's body is about. */
public sealed interface WebhookData {
    /** Whose personal data the body holds, if anyone's. */
    default @Nullable Owner owner() {
        return null;
    }

    /** A product with its images, or an article. */
    record OfSubject(Subject subject, List<ProductImage> images) implements WebhookData {}

    /** A product's image. */
    record OfImage(ProductImage image) implements WebhookData {}

    /** A comment, with the number of its public replies. */
    record OfComment(CommentView view, int replyCount) implements WebhookData {
        @Override
        public @Nullable Owner owner() {
            Comment comment = view.comment();
            return comment.author() == null ? null : comment.author().asOwner();
        }
    }

    /** An import. Its problems are only counted, as they may quote the file. */
    record OfImport(ImportJob job) implements WebhookData {}

    /** Something that was deleted. */
    record Gone(Id id) implements WebhookData {}
}
