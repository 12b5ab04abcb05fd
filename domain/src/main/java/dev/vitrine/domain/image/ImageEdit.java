package dev.vitrine.domain.image;

import dev.vitrine.domain.value.Change;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a caller gives to update an image. A cleared focal point returns to the centre. */
public record ImageEdit(
        ImageId id,
        Change<String> alt,
        Change<FocalPoint> focalPoint,
        @Nullable Integer expectedRevision,
        Change<List<String>> skus) {
    public ImageEdit(ImageId id, Change<String> alt, Change<FocalPoint> focalPoint) {
        this(id, alt, focalPoint, null, Change.keep());
    }
}
