package dev.vitrine.media.builtin;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.file.FileKind;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** An ImageIO reader on a file. */
final class ImageIoFile implements Closeable {
    private final ImageInputStream stream;
    private final ImageReader reader;

    ImageIoFile(Path file, FileKind kind) throws IOException {
        this.reader = ImageIO.getImageReadersByFormatName(kind.name()).next();
        this.stream = new FileImageInputStream(file.toFile());
        reader.setInput(stream, false, true);
    }

    ImageReader reader() {
        return reader;
    }

    Size size() throws IOException {
        return new Size(reader.getWidth(0), reader.getHeight(0));
    }

    int bytesPerPixel() throws IOException {
        return (reader.getImageTypes(0).next().getColorModel().getPixelSize() + 7) / 8;
    }

    ImageReadParam only(Region part) {
        ImageReadParam param = reader.getDefaultReadParam();
        param.setSourceRegion(new Rectangle(
                part.left(), part.top(), part.size().width(), part.size().height()));
        return param;
    }

    static BufferedImage cut(BufferedImage whole, Region part) {
        return whole.getSubimage(
                part.left(), part.top(), part.size().width(), part.size().height());
    }

    /** The first frame of an animation may cover only part of the canvas; the rest is transparent. */
    static BufferedImage onCanvas(BufferedImage frame, int left, int top, Size canvas) {
        if (canvas.equals(new Size(frame.getWidth(), frame.getHeight()))) {
            return frame;
        }
        var whole = new BufferedImage(canvas.width(), canvas.height(), BufferedImage.TYPE_INT_ARGB);
        int width = frame.getWidth();
        for (int y = 0; y < frame.getHeight(); y++) {
            whole.setRGB(left, top + y, width, 1, frame.getRGB(0, y, width, 1, null, 0, width), 0, width);
        }
        return whole;
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        stream.close();
    }
}
