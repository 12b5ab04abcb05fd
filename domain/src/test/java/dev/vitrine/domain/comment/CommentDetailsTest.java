package dev.vitrine.domain.comment;

import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.Examples;
import dev.vitrine.domain.failure.Reason;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommentDetailsTest {
    private final Photo first = Examples.photo(CommentStatus.PENDING);
    private final Photo second = Examples.photo(CommentStatus.PENDING);
    private final CommentDetails full = CommentDetails.NONE.addPhoto(first, 2).addPhoto(second, 2);

    @Test
    void photosStopAtTheLimit() {
        assertRefused(() -> full.addPhoto(first, 2), Reason.PHOTO_LIMIT_EXCEEDED);
    }

    @Test
    void photosAreApprovedOneByOne() {
        assertThat(Examples.review()
                        .with(full.moderatePhoto(second.id(), CommentStatus.PUBLISHED))
                        .photos())
                .filteredOn(CommentPhoto::isPublic)
                .extracting(CommentPhoto::id)
                .containsExactly(second.id());
    }

    @Test
    void aDeletedPhotoIsRemoved() {
        assertThat(full.moderatePhoto(first.id(), CommentStatus.DELETED).photos())
                .containsExactly(second);
    }

    @Test
    void theyTellWhichStatusesTheirPhotosHave() {
        assertThat(Stream.of(CommentStatus.values()).filter(full::hasPhotoThatIs))
                .containsExactly(CommentStatus.PENDING);
    }
}
