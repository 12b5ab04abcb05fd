package dev.vitrine.domain.image;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.value.Change;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a caller gives to update an image. A cleared focal point returns to the centre. */
public record ImageEdit(
        ImageId id,
        Change<String> alt,
        Change<FocalPoint> focalPoint,
        @Nullable Integer expectedRevision,
        Change<List<String>> skus)
        implements Command {

    @Override
    public String mutationName() {
        return "productUpdateImage";
    }

    @Override
    public Ability ability() {
        return Ability.UPDATE_IMAGE;
    }

    @Override
    public Params auditParams() {
        return Params.NONE
                .with("id", id)
                .with("alt", alt)
                .with("skus", skus)
                .with(
                        "focalPoint",
                        focalPoint.map(point -> Params.NONE.with("x", point.x()).with("y", point.y())));
    }

    @Deprecated
    public ImageEdit(ImageId id, Change<String> alt, Change<FocalPoint> focalPoint) {
        this(id, alt, focalPoint, null, Change.keep());
    }
}
