package dev.vitrine.application.image;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.image.Placement;
import org.jspecify.annotations.Nullable;

/**
 * What a caller gives to add an image. Exactly one of the three sources must be there.
 *
 * @param srcImage base64, or a {@code data:} URL
 */
public record NewImage(
        ProductId productId,
        @Nullable String srcImage,
        @Nullable String url,
        @Nullable Content file,
        Placement placement)
        implements Command {
    @Override
    public String mutationName() {
        return "productCreateImage";
    }

    @Override
    public Ability ability() {
        return Ability.ADD_IMAGE;
    }

    @Override
    public Params auditParams() {
        return Params.NONE
                .with("productId", productId)
                .with(
                        "image",
                        Params.NONE
                                .withUrl("url", url)
                                .withText("alt", placement.alt())
                                .with("position", placement.position()));
    }
}
