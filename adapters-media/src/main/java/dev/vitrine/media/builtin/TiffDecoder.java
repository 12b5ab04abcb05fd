package dev.vitrine.media.builtin;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.TiffHeader;
import dev.vitrine.media.pixels.Orientation;
import dev.vitrine.media.pixels.Profiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReadParam;

/** Reads a TIFF's samples as they are stored, so that ImageIO converts no colours. */
record TiffDecoder(ImageIoFile file, TiffHeader header, Size size, int bytesPerPixel) implements Decoder {
    static Decoder of(Path path, ImageIoFile file) throws IOException {
        return new TiffDecoder(file, TiffHeader.of(path), file.size(), file.bytesPerPixel());
    }

    @Override
    public Orientation orientation() {
        return Orientation.ofTag(header.orientation());
    }

    @Override
    public boolean readsParts() {
        return true;
    }

    @Override
    public RowBlock read(Region part) throws IOException {
        ImageReadParam param = file.only(part);
        param.setDestinationType(file.reader().getRawImageType(0));
        BufferedImage image = file.reader().read(0, param);
        boolean unmarked =
                header.isPremultiplied() && image.getColorModel().hasAlpha() && !image.isAlphaPremultiplied();
        RowBlock band = RowBlock.of(image, Profiles.read(header.profile()));
        return unmarked ? band.dividedByAlpha() : band;
    }
}
