package dev.vitrine.application.service.imports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.service.comment.AddPhoto;
import dev.vitrine.application.service.picture.PictureSource;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.value.Digest;
import java.util.List;
import java.util.concurrent.Executor;

/** Adds the photos that imported comments lack. A few are downloaded at once, and they go in in order. */
public final class PhotoImport {
    private final PictureSource.Loader sources;
    private final AddPhoto addPhoto;
    private final Executor downloads;

    public PhotoImport(PictureSource.Loader sources, AddPhoto addPhoto, Executor downloads) {
        this.sources = sources;
        this.addPhoto = addPhoto;
        this.downloads = downloads;
    }

    /** A comment that has a photo from another source gets no more, since that photo may be one of the file's. */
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
                .filter(url -> !present.contains(Digest.of(url)))
                .map(url -> new Wanted(entry.row(), comment.id(), url))
                .toList();
        run.skipped.addAndGet(urls.size() - missing.size());
        run.omitted(entry.row(), Omission.PHOTOS, open ? 0 : missing.size());
        return open ? missing : List.of();
    }

    void addAll(ImportRun run, List<Wanted> wanted) {
        run.total.addAndGet(wanted.size());
        try (var queue = new DownloadQueue(run, sources, downloads)) {
            for (Wanted photo : wanted) {
                if (run.dry) {
                    run.attempt(photo.row(), () -> {
                        sources.checkUrl(photo.url());
                        return run.photos.incrementAndGet();
                    });
                } else {
                    queue.add(
                            photo.row(),
                            photo.url(),
                            file -> addPhoto.addImported(run.caller, photo.commentId(), file),
                            run.photos);
                }
            }
            queue.finishAll();
        }
    }

    record Wanted(int row, CommentId commentId, String url) {}
}
