package dev.vitrine.application.spi;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.image.MediaKey;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Predicate;

/** Stores files, grouped by the picture that they belong to. */
public interface BlobStore {

    /** The name of an image's file as it was uploaded. */
    String ORIGINAL = "original";

    /** Durable on return. A reader sees the whole file or none of it. The content's size must be known. */
    void put(MediaKey key, String name, Content content);

    Optional<InputStream> open(MediaKey key, String name);

    /** False for an empty file too. */
    boolean exists(MediaKey key, String name);

    /** Deletes the image's files whose names pass the test. */
    void delete(MediaKey key, Predicate<String> names);

    default void deleteAll(MediaKey key) {
        delete(key, name -> true);
    }
}
