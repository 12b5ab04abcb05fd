package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.PictureRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.image.Image;
import org.junit.jupiter.api.Test;

abstract class PictureRepositoryContract extends PortContract {

    @Test
    void anImagesPictureBelongsToItsProduct() {
        Subject jug = insertProduct("Jug");
        Image image = addImages(jug, 1).images().get(0);

        assertThat(ports.pictures().find(image.key()))
                .contains(new PictureRepository.Owned(image.stored(), jug.id(), null));
    }

    @Test
    void aPhotosPictureBelongsToItsComment() {
        Photo photo = newPhoto(CommentStatus.PENDING);
        Comment comment = addPhoto(insertComment(), photo);

        assertThat(ports.pictures().find(photo.stored().key()))
                .contains(new PictureRepository.Owned(
                        photo.stored(), comment.subject().id(), comment.id()));
    }

    @Test
    void thePictureOfADeletedCommentIsGone() {
        Photo photo = newPhoto(CommentStatus.PUBLISHED);
        Comment comment = addPhoto(insertComment(), photo);
        write(() -> ports.comments().delete(comment.id()));

        assertThat(ports.pictures().find(photo.stored().key())).isEmpty();
    }
}
