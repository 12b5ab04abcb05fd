package dev.vitrine.domain.comment;

import dev.vitrine.domain.failure.Reason;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a comment has besides its text and its place.
 *
 * @param verified whether it is a review by someone who bought the product
 * @param incentivized whether they were offered something for it
 * @param reportCount the reports that no moderator has decided on yet
 */
public record CommentDetails(
        boolean verified,
        boolean incentivized,
        @Nullable RejectionReason rejectionReason,
        int reportCount,
        List<Photo> photos) {
    public static final CommentDetails NONE = new CommentDetails(false, false, null, 0, List.of());

    public CommentDetails marked(boolean isVerified, boolean isIncentivized) {
        return new CommentDetails(isVerified, isIncentivized, rejectionReason, reportCount, photos);
    }

    public CommentDetails rejectedFor(@Nullable RejectionReason reason) {
        return new CommentDetails(verified, incentivized, reason, reportCount, photos);
    }

    public CommentDetails withReportCount(int count) {
        return new CommentDetails(verified, incentivized, rejectionReason, count, photos);
    }

    public CommentDetails withPhotos(List<Photo> other) {
        return new CommentDetails(verified, incentivized, rejectionReason, reportCount, other);
    }

    public void requireRoomForPhoto(int limit) {
        if (photos.size() >= limit) {
            throw Reason.PHOTO_LIMIT_EXCEEDED.at("commentId", limit).refusal();
        }
    }

    public CommentDetails addPhoto(Photo photo, int limit) {
        requireRoomForPhoto(limit);
        return withPhotos(Stream.concat(photos.stream(), Stream.of(photo)).toList());
    }

    /** {@code DELETED} removes it. */
    public CommentDetails moderatePhoto(PhotoId id, CommentStatus verdict) {
        return withPhotos(photos.stream()
                .map(photo -> photo.id().equals(id) ? photo.moderate(verdict) : photo)
                .filter(photo -> photo.status() != CommentStatus.DELETED)
                .toList());
    }

    public boolean hasPhotoThatIs(CommentStatus status) {
        return photos.stream().anyMatch(photo -> photo.status() == status);
    }
}
