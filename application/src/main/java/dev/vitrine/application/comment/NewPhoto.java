package dev.vitrine.application.comment;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.comment.CommentId;
import org.jspecify.annotations.Nullable;

/** What a caller gives to add a photo. Exactly one of the three sources must be there. */
public record NewPhoto(
        CommentId commentId,
        @Nullable String srcImage,
        @Nullable String url,
        @Nullable Content file,
        @Nullable String alt)
        implements Command {
    @Override
    public String mutationName() {
        return "commentAddPhoto";
    }

    @Override
    public Ability ability() {
        return Ability.ADD_PHOTO;
    }

    @Override
    public Params auditParams() {
        return Params.NONE.with("commentId", commentId).withText("alt", alt);
    }
}
