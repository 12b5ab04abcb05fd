package dev.vitrine.application.call.spi;

import dev.vitrine.application.call.Content;
import java.time.Instant;

/** Temporary files, which keep uploads out of memory. */
public interface Scratch {

    /** Copies the content, stopping one byte past the limit so that the caller can tell that it was exceeded. */
    ScratchFile save(Content content, long limit);

    /** Removes what a killed process left. */
    void deleteOlderThan(Instant cutoff);
}
