package dev.vitrine.rest.route;

import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.comment.Photos;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.CommentPresenter;
import dev.vitrine.rest.json.PhotoJson;
import java.util.List;

/** The photos of comments. */
public record PhotoRoutes(Photos photos, CommentPresenter presenter) {
    public void mount(Router router) {
        router.post("/api/comments/{id}/photos", AccessRule.requires(Ability.ADD_PHOTO), this::add);
        router.post("/api/photos/moderation", AccessRule.requires(Ability.MODERATE_PHOTO), this::moderate);
        router.delete("/api/photos/{id}", AccessRule.requires(Ability.DELETE_PHOTO), this::delete);
    }

    private Reply add(Call call) {
        Upload upload = Upload.of(call);
        var input = new NewPhoto(
                new CommentId(call.id()),
                upload.srcImage(),
                upload.url(),
                upload.file(),
                upload.placement().alt());
        Photo added =
                call.value(photos.add(call.caller(), input, call.errors())).photo();
        return Reply.created(call.link("/api/photos/" + added.id().value()), presenter.present(call, added));
    }

    private Reply moderate(Call call) {
        var command = call.json(body -> Photos.Decision.of(
                        body.list("ids", ValueType.TEXT.map(PhotoId::new)),
                        body.required("status", CommentRoutes.STATUS, CommentStatus.PENDING))
                .withExpectedStatuses(body.optionalList("expectedStatuses", CommentRoutes.STATUS)));
        List<CommentPhoto> remaining = call.value(photos.moderate(call.caller(), command, call.errors()));
        return Reply.ok(new ModeratedJson(remaining.stream()
                .map(done -> presenter.present(call, done.photo()))
                .toList()));
    }

    private Reply delete(Call call) {
        call.value(photos.delete(call.caller(), Photos.Deletion.of(new PhotoId(call.id())), call.errors()));
        return Reply.NO_CONTENT;
    }

    private record ModeratedJson(List<PhotoJson> photos) {}
}
