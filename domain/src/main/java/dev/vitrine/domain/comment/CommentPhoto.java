package dev.vitrine.domain.comment;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.catalog.PublicationStatus;

/** A photo with the comment that it belongs to. */
public record CommentPhoto(Comment comment, Photo photo) implements Resource {
    /** Whether anyone may see it. */
    public boolean isPublic() {
        return photo.status() == CommentStatus.PUBLISHED
                && comment.isPublic()
                && comment.subject().status() == PublicationStatus.PUBLISHED;
    }

    @Override
    public PhotoId id() {
        return photo.id();
    }

    @Override
    public Ability toRead() {
        return Ability.READ_PHOTO;
    }
}
