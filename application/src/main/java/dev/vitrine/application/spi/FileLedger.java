package dev.vitrine.application.spi;

import dev.vitrine.domain.image.MediaKey;
import java.time.Instant;
import java.util.List;

/**
 * Lists the files that no row owns: those of unfinished uploads and of deleted pictures. The sweep deletes only what is
 * listed here, so a server that is pointed at the wrong database cannot empty a blob store.
 */
public interface FileLedger {

    /** Notes an upload before its first file is written. */
    void reserve(MediaKey key, Instant sweepAt);

    /** Hands a reserved key over to an image row. False if it has been marked for deletion meanwhile. */
    boolean claim(MediaKey key);

    /** Notes the files of deleted images, as marked for deletion. */
    void release(List<MediaKey> keys, Instant sweepAt);

    /** Stops the key from being claimed. Returns false if the ledger does not list it, and then its files must stay. */
    boolean markForDeletion(MediaKey key);

    /** Whether a backup is under way, which may still need the files of images deleted since it began. */
    boolean isBackupRunning(Instant now);

    List<MediaKey> due(Instant now, int limit);

    void forget(MediaKey key);
}
