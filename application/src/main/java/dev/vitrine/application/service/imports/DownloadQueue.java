package dev.vitrine.application.service.imports;

import dev.vitrine.application.service.picture.PictureSource;
import dev.vitrine.domain.failure.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/** Downloads a few of an import's files at once, and hands them over in the order in which they were asked for. */
final class DownloadQueue implements AutoCloseable {
    private static final int AT_ONCE = 4;

    private final Deque<Pending> pending = new ArrayDeque<>();
    private final ImportRun run;
    private final PictureSource.Loader sources;
    private final Executor executor;

    DownloadQueue(ImportRun run, PictureSource.Loader sources, Executor executor) {
        this.run = run;
        this.sources = sources;
        this.executor = executor;
    }

    /**
     * Starts a download, after finishing the oldest if the queue is full.
     *
     * @param save tells whether the file was added; one that was not is counted as skipped
     * @param added counts the files that were added
     */
    void add(int row, String url, Predicate<PictureSource> save, AtomicInteger added) {
        if (pending.size() == AT_ONCE) {
            finish(pending.remove());
        }
        pending.add(new Pending(
                row,
                CompletableFuture.supplyAsync(() -> run.retries.download(() -> sources.download(url)), executor),
                save,
                added));
    }

    void finishAll() {
        while (!pending.isEmpty()) {
            finish(pending.remove());
        }
    }

    /** Deletes the files that were not handed over, as each arrives. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A download that fails leaves no file.
    public void close() {
        pending.forEach(download -> download.file().thenAccept(PictureSource::close));
    }

    private void finish(Pending download) {
        run.attempt(download.row(), () -> {
            try (PictureSource file = download.await()) {
                boolean saved = run.retryWhileBusy(() -> download.save().test(file));
                return (saved ? download.added() : run.skipped).incrementAndGet();
            }
        });
        run.advance(1);
    }

    private record Pending(
            int row, CompletableFuture<PictureSource> file, Predicate<PictureSource> save, AtomicInteger added) {
        PictureSource await() {
            try {
                return file.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof Refusal refusal ? refusal : e;
            }
        }
    }
}
