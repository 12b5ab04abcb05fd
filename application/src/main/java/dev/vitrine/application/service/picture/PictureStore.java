package dev.vitrine.application.service.picture;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.service.runner.Preparation;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.FileLedger;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.ImageLimits;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Rendition;
import dev.vitrine.domain.image.StoredPicture;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/**
 * Keeps pictures' files consistent with their rows. Files are written before the commit and deleted after it, and the
 * {@link FileLedger} lists them meanwhile. So a crash leaves no row without its files, and no file that the sweep
 * cannot find.
 */
public final class PictureStore {
    private static final System.Logger LOG = System.getLogger(PictureStore.class.getName());
    private static final Duration GRACE = Duration.ofMinutes(15);
    private static final int SWEEP_BATCH = 500;

    private final ImageRenderer renderer;
    private final ImageLimits limits;
    private final BlobStore blobs;
    private final FileLedger ledger;
    private final Transactions transactions;
    private final Clock clock;

    public PictureStore(
            ImageRenderer renderer,
            ImageLimits limits,
            BlobStore blobs,
            FileLedger ledger,
            Transactions transactions,
            Clock clock) {
        this.renderer = renderer;
        this.limits = limits;
        this.blobs = blobs;
        this.ledger = ledger;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Checks and decodes a picture, and writes its files. They are deleted again unless a commit claims them. */
    public Staged stage(PictureSource source) {
        TempFile original = source.file();
        ImageRenderer.Decoded decoded = source.reportingAgainstField(() -> {
            limits.checkBytes(original.content().size());
            return renderer.decode(original.path(), limits::checkPixels);
        });
        var picture = new StoredPicture(MediaKey.random(), decoded.picture());
        transactions.execute(() -> ledger.reserve(picture.key(), clock.instant().plus(GRACE)));
        var staged = new Staged(this, picture, original.content().size());
        try {
            blobs.put(picture.key(), BlobStore.ORIGINAL, original.content());
            blobs.put(picture.key(), picture.defaultFileName(), decoded.defaultRendition());
            return staged;
        } catch (RuntimeException failure) {
            staged.close();
            throw failure;
        }
    }

    /** The keys stay in the ledger, so the sweep also catches a rendition that was being made at this moment. */
    public void delete(List<MediaKey> keys, UnitOfWork work) {
        if (!keys.isEmpty()) {
            ledger.release(keys, clock.instant().plus(GRACE));
            work.afterCommit(() -> tryCleanUp(() -> {
                if (!ledger.isBackupRunning(clock.instant())) {
                    keys.forEach(blobs::deleteAll);
                }
            }));
        }
    }

    /** If this fails, the crops go when the picture does. */
    public void deleteCrops(MediaKey key, UnitOfWork work) {
        work.afterCommit(() -> tryCleanUp(() -> blobs.delete(key, name -> name.contains(Rendition.CROP_PREFIX))));
    }

    public boolean hasOriginal(MediaKey key, Content content) {
        return blobs.open(key, BlobStore.ORIGINAL)
                .filter(stored ->
                        new Content(Content.UNKNOWN_SIZE, () -> stored).digest().equals(content.digest()))
                .isPresent();
    }

    /** Removes what crashes and outages left. Several servers may sweep at once. */
    public void sweep() {
        boolean more = true;
        while (more) {
            List<MediaKey> due = ledger.due(clock.instant(), SWEEP_BATCH);
            // One key that cannot be deleted must neither stop the rest nor be tried for ever.
            more = !ledger.isBackupRunning(clock.instant())
                    && due.stream()
                                    .filter(key -> tryCleanUp(() -> deleteIfUnclaimed(key)))
                                    .count()
                            == SWEEP_BATCH;
        }
    }

    private void deleteIfUnclaimed(MediaKey key) {
        if (transactions.run(() -> ledger.markForDeletion(key))) {
            blobs.deleteAll(key);
            transactions.execute(() -> ledger.forget(key));
        }
    }

    /** Returns whether the clean-up succeeded. A later sweep repeats one that failed. */
    private static boolean tryCleanUp(Runnable cleanup) {
        try {
            cleanup.run();
            return true;
        } catch (Refusal | LockTimeout unavailable) {
            LOG.log(System.Logger.Level.WARNING, "Could not delete unused image files now; they will go later");
            return false;
        }
    }

    /** A picture whose files are written, and which no row owns yet. */
    public static final class Staged implements Preparation {
        private final PictureStore store;
        private final StoredPicture picture;
        private final long bytes;
        private boolean committed;

        private Staged(PictureStore store, StoredPicture picture, long bytes) {
            this.store = store;
            this.picture = picture;
            this.bytes = bytes;
        }

        /** Call this in the transaction that saves the picture's row. */
        public StoredPicture claim(UnitOfWork work) {
            if (!store.ledger.claim(picture.key())) {
                throw Reason.BUSY.with().refusal();
            }
            work.afterCommit(() -> committed = true);
            return picture;
        }

        public long bytes() {
            return bytes;
        }

        /**
         * Deletes the files unless a row has claimed them. The ledger decides, because a commit can succeed and still
         * throw, for example when the database's answer is lost.
         */
        @Override
        public void close() {
            if (!committed) {
                tryCleanUp(() -> store.deleteIfUnclaimed(picture.key()));
            }
        }
    }
}
