package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.comment.Photos;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;

/** The mutations of comments' photos. */
record PhotoResolvers(Photos photos) {
    void wire(Wiring wiring) {
        wiring.mutation("commentAddPhoto", this::add);
        wiring.mutation("commentDeletePhoto", this::delete);
        wiring.mutation("photoModerate", this::moderate);
    }

    private Result<Map<String, ?>, Rejection> delete(Call call) {
        var command = Photos.Deletion.of(new PhotoId(call.input().id("id")));
        return photos.delete(call.caller(), command, call.errors()).map(id -> Map.of("deletedId", id.value()));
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
        Input input = call.input();
        var command = Photos.Decision.of(input.ids("ids", PhotoId::new), input.required("status", CommentStatus.class))
                .withExpectedStatuses(input.optionalList("expectedStatuses", CommentStatus.class));
        return photos.moderate(call.caller(), command, call.errors())
                .map(done ->
                        Map.of("photos", done.stream().map(CommentPhoto::photo).toList()));
    }
}
