package dev.vitrine.domain.image;

import java.util.HexFormat;

/**
 * What decoding an original told about it.
 *
 * @param mediaType judged by the file's content
 * @param size when upright
 * @param meanColor as {@code 0xRRGGBB} in sRGB, over white
 */
public record Picture(String mediaType, Size size, boolean transparent, int meanColor) {

    public String placeholderColor() {
        return "#" + HexFormat.of().toHexDigits(meanColor, 6);
    }
}
