package dev.vitrine.domain.image;

import java.util.HexFormat;

/**
 * What decoding an original told about it.
 *
 * @param mediaType judged by the file's content
 * @param size when upright
 * @param meanColor as {@code 0xRRGGBB} in sRGB, over white
 * @param renderVersion how often its renditions have been made anew, each time under new URLs
 */
public record Picture(String mediaType, Size size, boolean transparent, int meanColor, int renderVersion) {
    public Picture(String mediaType, Size size, boolean transparent, int meanColor) {
        this(mediaType, size, transparent, meanColor, 0);
    }

    /** What a later, correct decoding told, as the next version. */
    public Picture correctedTo(Picture decoded) {
        return new Picture(mediaType, size, decoded.transparent, decoded.meanColor, renderVersion + 1);
    }

    /** Starts the name of each rendition's file. */
    public String filePrefix() {
        return renderVersion == 0 ? "" : "v" + renderVersion + "-";
    }

    public String placeholderColor() {
        return "#" + HexFormat.of().toHexDigits(meanColor, 6);
    }
}
