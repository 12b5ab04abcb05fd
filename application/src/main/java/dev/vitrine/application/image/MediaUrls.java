package dev.vitrine.application.image;

import static java.util.stream.Collectors.joining;

import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.image.Variant;
import java.util.StringJoiner;

/** Writes the URLs of renditions and originals. */
public record MediaUrls(String publicUrl) {
    public String url(StoredPicture picture, Variant variant) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        if (variant.width() != null) {
            query.add("width=" + variant.snapped().width());
        }
        if (variant.crop() != null) {
            query.add("crop=" + variant.crop())
                    .add(
                            variant.isPadded()
                                    ? "fit=PAD"
                                    : "focus=" + picture.focalPoint().tag());
        }
        if (variant.format() != null) {
            query.add("format=" + variant.format());
        }
        return publicUrl + Media.RENDITION_PATH.replace("{id}", picture.urlName()) + query;
    }

    public String srcset(StoredPicture picture, Variant variant) {
        return picture.ladder(variant).entrySet().stream()
                .map(step -> url(picture, step.getValue()) + " " + step.getKey() + "w")
                .collect(joining(", "));
    }

    public String originalUrl(Image image) {
        return publicUrl + Media.ORIGINAL_PATH.replace("{id}", image.id().value());
    }
}
