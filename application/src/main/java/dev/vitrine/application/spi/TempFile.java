package dev.vitrine.application.spi;

import dev.vitrine.application.call.Content;
import java.nio.file.Path;

/** A temporary file, deleted on closing. */
public interface TempFile extends AutoCloseable {
    Path path();

    Content content();

    @Override
    void close();
}
