package dev.vitrine.domain.image;

import java.util.HexFormat;

/**
 * The type, size and colour of an uploaded file.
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

    /** Returns the next render version of this picture, with the values from a new decoding. */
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
