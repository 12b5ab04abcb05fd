package dev.vitrine.application.service.image;

import dev.vitrine.application.call.AnswerCache;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.Revision;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.service.picture.ImageRenderer;
import dev.vitrine.application.service.picture.Renditions;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.application.spi.PictureRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentPhoto;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageFormat;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Rendition;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.image.Variant;
import java.nio.ByteBuffer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the URLs of renditions, and answers them. */
public final class MediaService implements Media {
    private static final Failure MISSING = Reason.IMAGE_DOES_NOT_EXIST.with();

    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final ImageRepository images;
    private final PictureRepository pictures;
    private final CommentRepository comments;
    private final Renditions renditions;
    private final ImageRenderer renderer;
    private final MediaUrls urls;
    private final AnswerCache<CacheKey, Served> cache;

    public MediaService(
            UseCaseRunner runner,
            Authorizer authorizer,
            ImageRepository images,
            PictureRepository pictures,
            CommentRepository comments,
            Renditions renditions,
            ImageRenderer renderer,
            Revision revision,
            MediaUrls urls) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.images = images;
        this.pictures = pictures;
        this.comments = comments;
        this.renditions = renditions;
        this.renderer = renderer;
        this.urls = urls;
        this.cache = new AnswerCache<>(
                revision,
                served -> !served.restricted(),
                (asked, served) -> served.bytes().remaining()
                        + String.valueOf(asked.focus()).length());
    }

    @Override
    public <E> Result<String, E> url(Caller caller, StoredPicture image, Variant variant, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> urls.url(image, writable(variant)));
    }

    @Override
    public <E> Result<String, E> srcset(Caller caller, StoredPicture image, Variant variant, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> urls.srcset(image, writable(variant)));
    }

    @Override
    public String originalUrl(Image image) {
        return urls.originalUrl(image);
    }

    @Override
    public <E> Result<Served, E> rendition(
            Caller caller, String key, Variant variant, @Nullable String focus, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(
                caller,
                errors,
                () -> cache.answer(new CacheKey(key, variant, focus), () -> serve(caller, key, variant, focus)));
    }

    @Override
    public Variant negotiate(Variant asked, @Nullable String accept) {
        return asked.format() != ImageFormat.AUTO
                ? asked
                : asked.withFormat(
                        ImageFormat.isWebpAccepted(accept) && renderer.writes(ImageFormat.WEBP)
                                ? ImageFormat.WEBP
                                : null);
    }

    @Override
    public <E> Result<Original, E> original(Caller caller, ImageId id, ErrorMapper<E> errors) {
        return runner.read(caller, Ability.READ_ORIGINAL, errors, () -> {
            Image image = authorizer
                    .require(caller, Ability.READ_ORIGINAL, images.find(id), Reason.IMAGE_DOES_NOT_EXIST.at("id"))
                    .image();
            return new Original(image.picture().mediaType(), renditions.openOriginal(image.stored()));
        });
    }

    private AnswerCache.Answer<Served> serve(Caller caller, String key, Variant variant, @Nullable String focus) {
        PictureRepository.Owned owned =
                MediaKey.inUrlName(key).flatMap(pictures::find).orElseThrow(MISSING::refusal);
        StoredPicture picture = owned.picture();
        CommentId comment = owned.comment();
        boolean restricted =
                comment != null && !photoFor(caller, comment, picture.key()).isPublic();
        Rendition rendition = picture.rendition(writable(variant));
        boolean immutable = comment == null
                && (!rendition.cropped() || picture.focalPoint().tag().equals(focus));
        return new AnswerCache.Answer<>(
                new Served(
                        rendition.format(), ByteBuffer.wrap(renditions.of(picture, rendition)), immutable, restricted),
                Set.of(owned.subject()));
    }

    private CommentPhoto photoFor(Caller caller, CommentId comment, MediaKey key) {
        return comments.find(comment).stream()
                .flatMap(found -> found.photos().stream())
                .filter(photo -> photo.photo().stored().key().equals(key)
                        && (photo.isPublic() || authorizer.sees(caller, photo)))
                .findFirst()
                .orElseThrow(MISSING::refusal);
    }

    private Variant writable(Variant variant) {
        renderer.requireWritable(variant.format());
        return variant;
    }

    private record CacheKey(
            String key, Variant variant, @Nullable String focus) {}
}
