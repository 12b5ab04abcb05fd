package dev.vitrine.application.imports.service;

import dev.vitrine.application.picture.service.PictureSource;
import dev.vitrine.domain.failure.Refusal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** A download that runs ahead of the step that needs it. */
record PendingDownload<T>(T purpose, CompletableFuture<PictureSource> file) {
    static <T> PendingDownload<T> start(T purpose, Supplier<PictureSource> download, Executor executor) {
        return new PendingDownload<>(purpose, CompletableFuture.supplyAsync(download, executor));
    }

    PictureSource await() {
        try {
            return file.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : e;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A download that fails leaves no file.
    void discard() {
        file.thenAccept(PictureSource::close);
    }
}
