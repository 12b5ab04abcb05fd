package dev.vitrine.application.image.spi;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.image.MediaKey;
import java.io.InputStream;
import java.util.Optional;

/** Files, grouped by the image that they belong to. */
public interface BlobStore {

    /** The name of an image's file as it was uploaded. */
    String ORIGINAL = "original";

    /** Durable on return. A reader sees the whole file or none of it. The content's size must be known. */
    void put(MediaKey key, String name, Content content);

    Optional<InputStream> open(MediaKey key, String name);

    /** False for an empty file too. */
    boolean exists(MediaKey key, String name);

    /** Deletes the image's files whose names start with the prefix. */
    void deleteAll(MediaKey key, String prefix);
}
