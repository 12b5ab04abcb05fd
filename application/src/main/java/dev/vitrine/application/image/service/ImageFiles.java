package dev.vitrine.application.image.service;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.spi.LockTimeout;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.image.spi.BlobStore;
import dev.vitrine.application.image.spi.LooseMedia;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Rendition;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * Keeps blobs in step with rows. Files are written before the commit and deleted after it, and are in the ledger
 * meanwhile, so a crash at any point leaves no row without its files and no file that the sweep will not find.
 */
public final class ImageFiles {

    private static final System.Logger LOG = System.getLogger(ImageFiles.class.getName());
    private static final Duration GRACE = Duration.ofMinutes(15);
    private static final int SWEEP_BATCH = 500;

    private final BlobStore blobs;
    private final LooseMedia ledger;
    private final Transactions transactions;
    private final Clock clock;

    public ImageFiles(BlobStore blobs, LooseMedia ledger, Transactions transactions, Clock clock) {
        this.blobs = blobs;
        this.ledger = ledger;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Writes a new image's files, then runs the commit, which must {@link #claim} them. Unclaimed, they go again. */
    <T> T store(Image image, Content original, Content defaultRendition, Supplier<T> commit) {
        transactions.execute(() -> ledger.reserve(image.key(), clock.instant().plus(GRACE)));
        try {
            blobs.put(image.key(), BlobStore.ORIGINAL, original);
            blobs.put(image.key(), image.defaultFileName(), defaultRendition);
            return commit.get();
        } catch (RuntimeException failure) {
            // A commit can succeed and still throw, as when its answer is lost; the ledger knows which it was.
            leaveToSweepOnFailure(() -> discardIfLoose(image.key()));
            throw failure;
        }
    }

    void claim(Image image) {
        if (!ledger.claim(image.key())) {
            throw Reason.BUSY.with().refusal();
        }
    }

    /** Call this in the transaction that deletes the images, and {@link #purge} after it. */
    public List<MediaKey> release(List<ProductImage> images) {
        List<MediaKey> keys =
                images.stream().map(placed -> placed.image().key()).toList();
        ledger.release(keys, clock.instant().plus(GRACE));
        return keys;
    }

    /** The keys stay in the ledger, so the sweep also catches a rendition that was being made at this moment. */
    public void purge(List<MediaKey> released) {
        leaveToSweepOnFailure(() -> {
            if (!released.isEmpty() && !ledger.isHeld(clock.instant())) {
                released.forEach(key -> blobs.deleteAll(key));
            }
        });
    }

    /** If this fails, the crops go when the image does. */
    void purgeCrops(Image image) {
        leaveToSweepOnFailure(() -> blobs.delete(image.key(), name -> name.contains(Rendition.CROP_PREFIX)));
    }

    /** Removes what crashes and outages left. Several servers may sweep at once. */
    public void sweep() {
        boolean more = true;
        while (more) {
            List<MediaKey> due = ledger.due(clock.instant(), SWEEP_BATCH);
            if (ledger.isHeld(clock.instant())) {
                return;
            }
            // One key that cannot be deleted must neither stop the rest nor be tried for ever.
            more = due.stream()
                            .filter(key -> leaveToSweepOnFailure(() -> discardIfLoose(key)))
                            .count()
                    == SWEEP_BATCH;
        }
    }

    private void discardIfLoose(MediaKey key) {
        if (transactions.run(() -> ledger.condemn(key))) {
            blobs.deleteAll(key);
            transactions.execute(() -> ledger.forget(key));
        }
    }

    /** True if it succeeded. */
    private static boolean leaveToSweepOnFailure(Runnable cleanup) {
        try {
            cleanup.run();
            return true;
        } catch (Refusal | LockTimeout unavailable) {
            LOG.log(System.Logger.Level.WARNING, "Could not delete unused image files now; they will go later");
            return false;
        }
    }
}
