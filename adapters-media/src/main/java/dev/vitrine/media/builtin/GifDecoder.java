package dev.vitrine.media.builtin;

import dev.vitrine.domain.image.Region;
import dev.vitrine.domain.image.Size;
import dev.vitrine.media.pixels.Orientation;
import java.io.IOException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** The first frame of a GIF, in its place on the canvas. */
record GifDecoder(ImageIoFile file, Size size, int left, int top, int bytesPerPixel) implements Decoder {

    static Decoder of(ImageIoFile file) throws IOException {
        IIOMetadataNode screen = node(file.reader().getStreamMetadata(), "LogicalScreenDescriptor");
        IIOMetadataNode frame = node(file.reader().getImageMetadata(0), "ImageDescriptor");
        int left = number(frame, "imageLeftPosition");
        int top = number(frame, "imageTopPosition");
        var size = new Size(
                Math.max(
                        number(screen, "logicalScreenWidth"), left + file.size().width()),
                Math.max(
                        number(screen, "logicalScreenHeight"), top + file.size().height()));
        return new GifDecoder(file, size, left, top, size.equals(file.size()) ? 1 : 5);
    }

    @Override
    public Orientation orientation() {
        return Orientation.UPRIGHT;
    }

    @Override
    public boolean readsParts() {
        return false;
    }

    @Override
    public RowBlock read(Region part) throws IOException {
        return RowBlock.of(ImageIoFile.cut(ImageIoFile.onCanvas(file.reader().read(0), left, top, size), part), null);
    }

    private static IIOMetadataNode node(IIOMetadata metadata, String name) {
        return (IIOMetadataNode) ((IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName()))
                .getElementsByTagName(name)
                .item(0);
    }

    private static int number(IIOMetadataNode node, String attribute) {
        return Integer.parseInt(node.getAttribute(attribute));
    }
}
