package dev.vitrine.domain.image;

import java.util.LinkedHashMap;
import java.util.Map;

/** A picture with the key of its files and its focal point. A product's image and a comment's photo each have one. */
public record StoredPicture(MediaKey key, Picture picture, FocalPoint focalPoint) {
    public StoredPicture(MediaKey key, Picture picture) {
        this(key, picture, FocalPoint.CENTRE);
    }

    /** The last part of the path of its URLs. It changes with the picture's render version. */
    public String urlName() {
        return picture.renderVersion() == 0 ? key.value() : key.value() + "-" + picture.renderVersion();
    }

    public Rendition rendition(Variant variant) {
        return Rendition.of(picture, focalPoint, variant);
    }

    public String fileNameOf(Rendition rendition) {
        return picture.filePrefix() + rendition.fileName();
    }

    public String defaultFileName() {
        return fileNameOf(rendition(Variant.DEFAULT));
    }

    /** Returns the standard widths that give different renditions, by their true widths, narrowest first. */
    public Map<Integer, Variant> ladder(Variant variant) {
        var steps = new LinkedHashMap<Integer, Variant>();
        for (int width : Variant.LADDER) {
            Variant step = variant.withWidth(width);
            steps.putIfAbsent(rendition(step).size().width(), step);
        }
        return steps;
    }
}
