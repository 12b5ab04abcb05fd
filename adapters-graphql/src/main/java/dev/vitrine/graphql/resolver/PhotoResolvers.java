package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.comment.Photos;
import dev.vitrine.application.image.Media;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;

/** The photos of comments. */
record PhotoResolvers(Photos photos, Comments comments, Media media) {
    void wire(Wiring wiring) {
        wiring.mutation("commentAddPhoto", this::add);
        wiring.mutation(
                "commentDeletePhoto",
                call -> photos.delete(call.caller(), new PhotoId(call.input().id("id")), call.errors())
                        .map(id -> Map.of("deletedId", id.value())));
        wiring.mutation("photoModerate", this::moderate);
        wiring.type("Comment", Comment.class)
                .field(
                        "photos",
                        (comment, call) ->
                                comments.detailsOf(call.caller(), comment).photos());
        wiring.type("CommentPhoto", Photo.class)
                .property("id", photo -> photo.id().value())
                .components("status", "alt")
                .property("width", photo -> photo.stored().picture().size().width())
                .property("height", photo -> photo.stored().picture().size().height())
                .property("placeholderColor", photo -> photo.stored().picture().placeholderColor())
                .field(
                        "url",
                        (photo, call) -> media.url(
                                call.caller(), photo.stored(), ImageResolvers.variant(call.args()), call.errors()))
                .field(
                        "srcset",
                        (photo, call) -> media.srcset(
                                call.caller(), photo.stored(), ImageResolvers.variant(call.args()), call.errors()));
    }

    private Result<Map<String, ?>, Rejection> add(Call call) {
        Input image = call.input().required("image", Input.class);
        var input = new NewPhoto(
                new CommentId(call.input().id("commentId")),
                image.text("srcImage"),
                image.text("url"),
                image.optional("file", Content.class),
                image.text("alt"));
        return photos.add(call.caller(), input, call.errors())
                .map(added -> Map.of("photo", added.photo(), "comment", added.comment()));
    }

    private Result<Map<String, ?>, Rejection> moderate(Call call) {
        return photos.moderate(
                        call.caller(),
                        call.input().ids("ids", PhotoId::new),
                        call.input().required("status", CommentStatus.class),
                        call.input().optionalList("expectedStatuses", CommentStatus.class),
                        call.errors())
                .map(done ->
                        Map.of("photos", done.stream().map(CommentPhoto::photo).toList()));
    }
}
