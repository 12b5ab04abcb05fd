package dev.vitrine.domain.image;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.catalog.Skus;
import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.Revisions;
import dev.vitrine.domain.value.TextRule;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A product's picture with its description. The gallery knows its position.
 *
 * @param source of the URL that it came from, if any, by which an import knows that it is already here
 * @param skus of the variants that it shows; none if it shows the product as a whole
 */
public record Image(
        ImageId id,
        MediaKey key,
        Picture picture,
        @Nullable String alt,
        FocalPoint focalPoint,
        @Nullable Digest source,
        Instant createdAt,
        int revision,
        List<String> skus) {
    static final int MAX_ALT_LENGTH = 512;

    public static final TextRule ALT = new TextRule("alt", MAX_ALT_LENGTH);

    public Image(
            ImageId id,
            MediaKey key,
            Picture picture,
            @Nullable String alt,
            FocalPoint focalPoint,
            @Nullable Digest source,
            Instant createdAt) {
        this(id, key, picture, alt, focalPoint, source, createdAt, Revisions.FIRST, List.of());
    }

    public static Image create(MediaKey key, Picture picture, @Nullable String alt, @Nullable String url, Instant now) {
        return new Image(
                new ImageId(Ids.next(ImageId.PREFIX, now)),
                key,
                picture,
                alt,
                FocalPoint.CENTRE,
                url == null || url.isBlank() ? null : Digest.of(url),
                now);
    }

    /** If nothing changes, this returns the same image. */
    public Image edit(ImageEdit edit) {
        Revisions.require(edit.expectedRevision(), revision, id, "expectedRevision");
        return Violations.check(violations -> {
            String newAlt = ALT.optional(edit.alt().applyTo(alt), violations);
            FocalPoint newFocus = requireNonNullElse(edit.focalPoint().applyTo(focalPoint), FocalPoint.CENTRE)
                    .checked(violations);
            List<String> newSkus = Skus.checked(edit.skus().applyTo(skus), violations);
            boolean same = newSkus.equals(skus) && Objects.equals(newAlt, alt) && newFocus.equals(focalPoint);
            return same
                    ? this
                    : new Image(id, key, picture, newAlt, newFocus, source, createdAt, revision + 1, newSkus);
        });
    }

    public Image withPicture(Picture other) {
        return new Image(id, key, other, alt, focalPoint, source, createdAt, revision, skus);
    }

    public boolean isFrom(String url) {
        return Digest.of(url).equals(source);
    }

    public Image withSource(String url) {
        return new Image(id, key, picture, alt, focalPoint, Digest.of(url), createdAt, revision, skus);
    }

    public StoredPicture stored() {
        return new StoredPicture(key, picture, focalPoint);
    }

    @Deprecated
    public Rendition rendition(Variant variant) {
        return stored().rendition(variant);
    }

    @Deprecated
    public Map<Integer, Variant> ladder(Variant variant) {
        return stored().ladder(variant);
    }
}
