package dev.vitrine.application.call;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The {@code ETag} of an answer, for both APIs and for media. */
public final class EntityTags {
    private EntityTags() {}

    /** From the bytes themselves, so that every server gives the same answer the same tag. */
    public static String of(ByteBuffer bytes) {
        var checksum = new CRC32C();
        checksum.update(bytes.duplicate());
        return '"' + Long.toHexString(checksum.getValue()) + "-" + Integer.toHexString(bytes.remaining()) + '"';
    }

    /** A weak tag matches too, since a proxy that compresses makes tags weak. */
    public static boolean matches(@Nullable String ifNoneMatch, String tag) {
        return ifNoneMatch != null && (ifNoneMatch.contains(tag) || ifNoneMatch.equals("*"));
    }
}
