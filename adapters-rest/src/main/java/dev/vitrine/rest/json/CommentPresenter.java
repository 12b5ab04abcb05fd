package dev.vitrine.rest.json;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.image.Media;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.domain.page.Page;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Reply;
import java.util.List;
import java.util.Map;

/** Presents comments as the caller may see them, in a fixed number of queries. */
public record CommentPresenter(Comments comments, Media media) {
    public List<CommentJson> present(Call call, List<Comment> some) {
        Caller caller = call.caller();
        Map<CommentId, Comments.Reactions> reactions = call.value(comments.reactions(caller, some, call.errors()));
        return some.stream()
                .map(comment -> CommentJson.of(
                        comments.view(caller, comment),
                        requireNonNull(reactions.get(comment.id())),
                        caller.scale(),
                        photo -> present(call, photo)))
                .toList();
    }

    public CommentJson present(Call call, Comment comment) {
        return present(call, List.of(comment)).get(0);
    }

    public Reply page(Call call, Page<Comment> page) {
        return Reply.page(call, page, present(call, page.items()));
    }

    public PhotoJson present(Call call, Photo photo) {
        Variant variant = ImagePresenter.variantOf(call);
        return PhotoJson.of(
                photo,
                call.value(media.url(call.caller(), photo.stored(), variant, call.errors())),
                call.value(media.srcset(call.caller(), photo.stored(), variant, call.errors())));
    }
}
