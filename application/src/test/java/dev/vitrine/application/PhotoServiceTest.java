package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.verifyNoInteractions;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.image.Media;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Variant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PhotoServiceTest extends ServiceTest {
    private final Comment comment = ok(write(customer, 5.0));
    private final Photo photo = ok(addPhoto(customer, comment)).photo();

    @Test
    void aPendingPhotoIsServedPrivatelyToWhoeverWroteOrModerates() {
        assertThat(ok(serve(customer)).restricted()).isTrue();
        assertThat(ok(serve(moderator)).restricted()).isTrue();
    }

    @Test
    void aPendingPhotoIsHiddenFromEveryoneElse() {
        assertThat(List.of(serve(editor), serve(visitor))).hasOnlyElementsOfType(Result.Refused.class);
        assertThat(useCases.comments().detailsOf(visitor, stored(comment)).photos())
                .isEmpty();
    }

    @Test
    void anApprovedPhotoIsPublic() {
        approve();

        assertThat(List.of(customer, moderator, editor, visitor))
                .noneMatch(caller -> ok(serve(caller)).restricted());
    }

    @Test
    void aRepeatedApprovalIsAuditedOnce() {
        approve();
        approve();

        assertThat(audited()).containsOnlyOnce("photoModerate");
    }

    @Test
    void aDecisionNeedsAPhoto() {
        assertRefused(useCases.photos().moderate(moderator, List.of(), CommentStatus.PUBLISHED, ERRORS), Reason.BLANK);
    }

    @Test
    void aCommentStopsAtItsLimitOfPhotosWhoeverAddedThem() {
        ok(addPhoto(admin, comment));

        assertRefused(addPhoto(customer, comment), Reason.PHOTO_LIMIT_EXCEEDED);
    }

    @Test
    void aModeratorCannotAddAPhotoToAnothersComment() {
        assertRefused(addPhoto(moderator, comment), Reason.NOT_THE_AUTHOR);
    }

    @Test
    void anotherCustomerCannotDeleteAPhoto() {
        approve();

        assertRefused(deletePhoto(someone(Role.CUSTOMER)), Reason.NOT_THE_AUTHOR);
    }

    @Test
    void aPhotoIsDeletedOnlyOnce() {
        ok(deletePhoto(customer));

        assertRefused(deletePhoto(customer), Reason.PHOTO_DOES_NOT_EXIST);
        assertThat(audited()).containsOnlyOnce("commentDeletePhoto");
    }

    @Test
    void aCustomerAddsFourPhotosInAMinute() {
        Comment second = ok(write(customer, null));
        Stream.of(comment, second, second).forEach(each -> ok(addPhoto(customer, each)));

        assertRefused(addPhoto(customer, ok(write(customer, null))), Reason.PHOTO_THROTTLE_EXCEEDED);
    }

    @Test
    void aCustomerCannotMakeTheServerDownloadAPhoto() {
        assertRefused(addByUrl(customer, comment), Reason.PHOTO_BY_URL);
        verifyNoInteractions(shop.downloader);
    }

    @Test
    void aModeratorsPhotoDoesNotWait() {
        assertThat(ok(addByUrl(moderator, ok(write(moderator, null)))).isPublic())
                .isTrue();
    }

    private void approve() {
        ok(useCases.photos().moderate(moderator, List.of(photo.id()), CommentStatus.PUBLISHED, ERRORS));
    }

    private Result<?, Refusal> deletePhoto(Caller caller) {
        return useCases.photos().delete(caller, photo.id(), ERRORS);
    }

    private Result<CommentPhoto, Refusal> addByUrl(Caller caller, Comment on) {
        return useCases.photos().add(caller, new NewPhoto(on.id(), null, "http://a.example/9x9", null, null), ERRORS);
    }

    private Result<Media.Served, Refusal> serve(Caller caller) {
        return useCases.media().rendition(caller, photo.stored().key().value(), Variant.DEFAULT, "50000x50000", ERRORS);
    }
}
