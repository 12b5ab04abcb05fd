package dev.vitrine.media.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds chunks in a PNG or RIFF file. A declared length is never followed past the end of the file. */
public final class Chunks implements Closeable {
    private static final int MAX_CHUNKS = 100_000;

    private final RandomAccessFile file;
    private final boolean png;

    private Chunks(Path path, boolean png) throws IOException {
        this.file = new RandomAccessFile(path.toFile(), "r");
        this.png = png;
    }

    public static Chunks ofPng(Path path) throws IOException {
        return new Chunks(path, true);
    }

    public static Chunks ofRiff(Path path) throws IOException {
        return new Chunks(path, false);
    }

    /** Returns the data of the first chunk of this type, or null if there is none. */
    public byte @Nullable [] read(String type) throws IOException {
        long length = seek(type);
        if (length < 0) {
            return null;
        }
        byte[] data = new byte[(int) length];
        file.readFully(data);
        return data;
    }

    boolean has(String type) throws IOException {
        return seek(type) >= 0;
    }

    /** Seeks to the data of the first chunk of this type. Returns its length, or -1 if there is none. */
    private long seek(String type) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(8).order(png ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        long end = file.length();
        long at = png ? 8 : 12;
        for (int count = 0; count < MAX_CHUNKS && at + 8 <= end; count++) {
            file.seek(at);
            file.readFully(header.array());
            long length = Integer.toUnsignedLong(header.getInt(png ? 0 : 4));
            if (type.equals(new String(header.array(), png ? 4 : 0, 4, ISO_8859_1)) && at + 8 + length <= end) {
                return length;
            }
            at += 8 + length + (png ? 4 : length % 2);
        }
        return -1;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
