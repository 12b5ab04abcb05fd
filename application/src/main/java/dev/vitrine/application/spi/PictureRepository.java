package dev.vitrine.application.spi;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.StoredPicture;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a picture by its key, whatever it belongs to. */
@FunctionalInterface
public interface PictureRepository {
    Optional<Owned> find(MediaKey key);

    /**
     * A picture with what it belongs to.
     *
     * @param comment null for a product's image
     */
    record Owned(
            StoredPicture picture,
            SubjectId subject,
            @Nullable CommentId comment) {}
}
