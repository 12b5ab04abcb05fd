package dev.vitrine.application.imports.service;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.comment.service.AddPhoto;
import dev.vitrine.application.picture.service.PictureSource;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Digest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;

/** Adds the photos that imported comments lack. A few are downloaded at once, and they go in in order. */
public record PhotoImport(PictureSource.Loader sources, AddPhoto addPhoto, Executor downloads) {
    private static final int DOWNLOADS_AT_ONCE = 4;

    /** A comment that has a photo from anywhere else is left alone, since nothing tells which of the file's that is. */
    List<Wanted> missingFrom(Comment comment, CommentEntry entry, ImportRun run) {
        List<String> listed = entry.details().photoUrls();
        List<String> urls = listed.stream()
                .filter(url -> url.matches("(?is)https?://.+"))
                .limit(addPhoto.maxPhotos())
                .toList();
        run.omitted(entry.row(), Omission.PHOTOS, listed.size() - urls.size());
        List<Digest> present = comment.details().photos().stream()
                .map(photo -> requireNonNullElse(photo.source(), Digest.of("")))
                .toList();
        boolean open = comment.status() != CommentStatus.DELETED
                && urls.stream().map(Digest::of).toList().containsAll(present);
        List<Wanted> missing = urls.stream()
                .filter(url -> open && !present.contains(Digest.of(url)))
                .map(url -> new Wanted(entry.row(), comment.id(), url))
                .toList();
        run.skipped.addAndGet(urls.size() - missing.size());
        return missing;
    }

    void addAll(ImportRun run, List<Wanted> wanted) {
        run.total.addAndGet(wanted.size());
        var ahead = new ArrayDeque<PendingDownload<Wanted>>();
        try {
            for (Wanted photo : wanted) {
                if (run.dry) {
                    run.attempt(photo.row(), () -> {
                        sources.downloader().check(photo.url());
                        return run.photos.incrementAndGet();
                    });
                } else {
                    finish(run, ahead, DOWNLOADS_AT_ONCE - 1);
                    ahead.add(PendingDownload.start(
                            photo, () -> run.retries.download(() -> sources.download(photo.url())), downloads));
                }
            }
            finish(run, ahead, 0);
        } finally {
            ahead.forEach(PendingDownload::discard);
        }
    }

    private void finish(ImportRun run, Deque<PendingDownload<Wanted>> ahead, int leaving) {
        while (ahead.size() > leaving) {
            PendingDownload<Wanted> next = ahead.remove();
            run.attempt(next.purpose().row(), () -> {
                try (PictureSource file = next.await()) {
                    return (run.whenFree(() -> addPhoto.addImported(
                                            run.caller, next.purpose().commentId(), file))
                                    ? run.photos
                                    : run.skipped)
                            .incrementAndGet();
                }
            });
            run.advance(1);
        }
    }

    record Wanted(int row, CommentId commentId, String url) {}
}
