package dev.vitrine.domain.image;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.failure.Violations;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.Revisions;
import dev.vitrine.domain.value.TextRule;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stored picture with its description. Its place is the gallery's business.
 *
 * @param source of the URL that it came from, if any, by which an import knows that it is already here
 */
public record Image(
        ImageId id,
        MediaKey key,
        Picture picture,
        @Nullable String alt,
        FocalPoint focalPoint,
        @Nullable Digest source,
        Instant createdAt,
        int revision) {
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
        this(id, key, picture, alt, focalPoint, source, createdAt, Revisions.FIRST);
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

    /** An edit that changes nothing is none. */
    public Image edit(ImageEdit edit) {
        Revisions.require(edit.expectedRevision(), revision, id, "expectedRevision");
        return Violations.check(violations -> {
            String newAlt = ALT.optional(edit.alt().applyTo(alt), violations);
            FocalPoint newFocus = requireNonNullElse(edit.focalPoint().applyTo(focalPoint), FocalPoint.CENTRE)
                    .checked(violations);
            boolean same = Objects.equals(newAlt, alt) && newFocus.equals(focalPoint);
            return same ? this : new Image(id, key, picture, newAlt, newFocus, source, createdAt, revision + 1);
        });
    }

    public Image withPicture(Picture other) {
        return new Image(id, key, other, alt, focalPoint, source, createdAt, revision);
    }

    public Image withSource(String url) {
        return new Image(id, key, picture, alt, focalPoint, Digest.of(url), createdAt, revision);
    }

    /** The last part of the path of its URLs. It changes with the picture's render version. */
    public String urlName() {
        return picture.renderVersion() == 0 ? key.value() : key.value() + "-" + picture.renderVersion();
    }

    public String fileNameOf(Rendition rendition) {
        return picture.filePrefix() + rendition.fileName();
    }

    public String defaultFileName() {
        return fileNameOf(rendition(Variant.DEFAULT));
    }

    public Rendition rendition(Variant variant) {
        return Rendition.of(picture, focalPoint, variant);
    }

    /** The steps of the ladder that give different renditions, by their true widths, narrowest first. */
    public Map<Integer, Variant> ladder(Variant variant) {
        var steps = new LinkedHashMap<Integer, Variant>();
        for (int width : Variant.LADDER) {
            Variant step = variant.withWidth(width);
            steps.putIfAbsent(rendition(step).size().width(), step);
        }
        return steps;
    }
}
