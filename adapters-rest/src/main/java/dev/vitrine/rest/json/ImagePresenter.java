package dev.vitrine.rest.json;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.image.Media;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageCrop;
import dev.vitrine.domain.image.ImageFit;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Variant;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Parameters;
import dev.vitrine.rest.http.ValueType;

/** Presents images. The query's {@code width}, {@code crop}, {@code fit} and {@code format} do what GraphQL's arguments do. */
public record ImagePresenter(Media media, Access access) {

    public static Variant variant(Parameters query) {
        return new Variant(
                query.optional("width", ValueType.INTEGER),
                query.optional("crop", ValueType.oneOf(ImageCrop.class)),
                query.optional("format", ValueType.oneOf(ImageFormat.class)),
                query.optional("fit", ValueType.oneOf(ImageFit.class)));
    }

    /**
     * A write ignores these query parameters, because a saved change must not be answered with an error about its
     * presentation.
     */
    public static Variant variantOf(Call call) {
        return call.isRead() ? variant(call.query()) : Variant.DEFAULT;
    }

    public ImageJson present(Call call, ProductImage placed) {
        Variant variant = variantOf(call);
        Image image = placed.image();
        return ImageJson.of(
                placed,
                call.value(media.url(call.caller(), image.stored(), variant, call.errors())),
                call.value(media.srcset(call.caller(), image.stored(), variant, call.errors())),
                access.verdict(call.caller(), Ability.READ_ORIGINAL, placed).allowed()
                        ? media.originalUrl(image)
                        : null);
    }
}
