package dev.vitrine.application.spi;

import dev.vitrine.domain.image.MediaKey;
import java.time.Instant;
import java.util.List;

/**
 * The ledger of files that no image row owns: uploads in flight, and deleted images. Only what is written here is ever
 * swept, so a server pointed at the wrong database cannot empty a blob store.
 */
public interface FileLedger {

    /** Notes an upload before its first file is written. */
    void reserve(MediaKey key, Instant sweepAt);

    /** Hands a reserved key over to an image row. False if it has been marked for deletion meanwhile. */
    boolean claim(MediaKey key);

    /** Notes the files of deleted images, as marked for deletion. */
    void release(List<MediaKey> keys, Instant sweepAt);

    /** Makes a key unclaimable. False if it is not in the ledger, in which case its files must stay. */
    boolean markForDeletion(MediaKey key);

    /** Whether a backup is under way, which may still need the files of images deleted since it began. */
    boolean isBackupRunning(Instant now);

    List<MediaKey> due(Instant now, int limit);

    void forget(MediaKey key);
}
