package dev.vitrine.application.image.service;

import static java.util.stream.Collectors.joining;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Recent;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.Revision;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.image.Media;
import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Rendition;
import dev.vitrine.domain.image.Variant;
import java.nio.ByteBuffer;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the URLs of renditions, and answers them. */
public final class MediaService implements Media {
    private final Frame frame;
    private final Guard guard;
    private final ImageRepository images;
    private final Renditions renditions;
    private final Darkroom darkroom;
    private final String publicUrl;
    private final Recent<Asked, Served> recent;

    public MediaService(
            Frame frame,
            Guard guard,
            ImageRepository images,
            Renditions renditions,
            Darkroom darkroom,
            Revision revision,
            String publicUrl) {
        this.frame = frame;
        this.guard = guard;
        this.images = images;
        this.renditions = renditions;
        this.darkroom = darkroom;
        this.publicUrl = publicUrl;
        this.recent = new Recent<>(
                revision,
                served -> true,
                (asked, served) -> served.bytes().remaining()
                        + String.valueOf(asked.focus()).length());
    }

    @Override
    public <E> Result<String, E> url(Caller caller, Image image, Variant variant, ErrorMapper<E> errors) {
        return Frame.answer(caller, errors, () -> url(image, variant.snapped()));
    }

    @Override
    public <E> Result<String, E> srcset(Caller caller, Image image, Variant variant, ErrorMapper<E> errors) {
        return Frame.answer(
                caller,
                errors,
                () -> image.ladder(variant).entrySet().stream()
                        .map(step -> url(image, step.getValue()) + " " + step.getKey() + "w")
                        .collect(joining(", ")));
    }

    @Override
    public String originalUrl(Image image) {
        return publicUrl + ORIGINAL_PATH.replace("{id}", image.id().value());
    }

    @Override
    public <E> Result<Served, E> rendition(
            Caller caller, String key, Variant variant, @Nullable String focus, ErrorMapper<E> errors) {
        return Frame.answer(
                caller,
                errors,
                () -> recent.answer(new Asked(key, variant, focus), () -> {
                    Image image = MediaKey.inUrlName(key)
                            .flatMap(images::find)
                            .orElseThrow(
                                    () -> Reason.IMAGE_DOES_NOT_EXIST.with().refusal());
                    darkroom.requireWritable(variant.format());
                    Rendition rendition = image.rendition(variant);
                    boolean immutable =
                            !rendition.cropped() || image.focalPoint().tag().equals(focus);
                    return new Served(rendition.format(), ByteBuffer.wrap(renditions.of(image, rendition)), immutable);
                }));
    }

    @Override
    public <E> Result<Original, E> original(Caller caller, ImageId id, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.READ_ORIGINAL, errors, () -> {
            Image image = guard.require(
                            caller, Ability.READ_ORIGINAL, images.find(id), Reason.IMAGE_DOES_NOT_EXIST.at("id"))
                    .image();
            return new Original(image.picture().mediaType(), renditions.openOriginal(image));
        });
    }

    private String url(Image image, Variant variant) {
        darkroom.requireWritable(variant.format());
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        if (variant.width() != null) {
            query.add("width=" + variant.width());
        }
        if (variant.crop() != null) {
            query.add("crop=" + variant.crop())
                    .add("focus=" + image.focalPoint().tag());
        }
        if (variant.format() != null) {
            query.add("format=" + variant.format());
        }
        return publicUrl + RENDITION_PATH.replace("{id}", image.urlName()) + query;
    }

    private record Asked(
            String key, Variant variant, @Nullable String focus) {}
}
