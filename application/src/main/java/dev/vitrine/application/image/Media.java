package dev.vitrine.application.image;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.image.Variant;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The files of images, and the URLs that they are served at. */
@CheckReturnValue
public interface Media {
    /** The REST adapter must serve this path, since the URLs that this port writes lead there. */
    String RENDITION_PATH = "/media/{id}";

    String ORIGINAL_PATH = "/api/images/{id}/original";

    <E> Result<String, E> url(Caller caller, StoredPicture picture, Variant variant, ErrorMapper<E> errors);

    /** An HTML {@code srcset} of every width that the image has; the variant's own width is ignored. */
    <E> Result<String, E> srcset(Caller caller, StoredPicture picture, Variant variant, ErrorMapper<E> errors);

    String originalUrl(Image image);

    /**
     * Replaces the format {@code AUTO} with one that the request's {@code Accept} header allows. Any other format stays
     * as it is.
     */
    Variant negotiate(Variant asked, @Nullable String accept);

    /**
     * Finds a rendition, or makes and stores it. Knowing the key is enough, except for a photo that is not public.
     *
     * @param focus the focal point that the URL was made for
     */
    <E> Result<Served, E> rendition(
            Caller caller, String key, Variant variant, @Nullable String focus, ErrorMapper<E> errors);

    /** The file as it was uploaded, metadata and all. */
    <E> Result<Original, E> original(Caller caller, ImageId id, ErrorMapper<E> errors);

    /**
     * A rendition's bytes.
     *
     * @param immutable false for a crop whose URL does not name the current focal point, and for a photo, which may yet be rejected
     * @param restricted whether it is for this caller alone
     */
    record Served(ImageFormat format, ByteBuffer bytes, boolean immutable, boolean restricted) {
        @Deprecated
        public Served(ImageFormat format, ByteBuffer bytes, boolean immutable) {
            this(format, bytes, immutable, false);
        }
    }

    /** An open original, which the caller closes. */
    record Original(String mediaType, InputStream stream) {}

    @Deprecated
    default <E> Result<String, E> url(Caller caller, Image image, Variant variant, ErrorMapper<E> errors) {
        return url(caller, image.stored(), variant, errors);
    }

    @Deprecated
    default <E> Result<String, E> srcset(Caller caller, Image image, Variant variant, ErrorMapper<E> errors) {
        return srcset(caller, image.stored(), variant, errors);
    }
}
