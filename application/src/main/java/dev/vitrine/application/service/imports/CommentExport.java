package dev.vitrine.application.service.imports;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.application.spi.ExportFiles;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import java.io.IOException;
import java.io.OutputStream;

/** Writes comments out a page at a time, newest first. */
public final class CommentExport {
    private static final int PAGE = 500;

    private final Authorizer authorizer;
    private final CommentRepository comments;
    private final ExportFiles files;
    private final String publicUrl;

    public CommentExport(Authorizer authorizer, CommentRepository comments, ExportFiles files, String publicUrl) {
        this.authorizer = authorizer;
        this.comments = comments;
        this.files = files;
        this.publicUrl = publicUrl;
    }

    void write(Caller caller, OutputStream out) throws IOException {

        String after = null;
        do {
            Page<Comment> page = comments.list(
                    CommentSelection.of(authorizer.scope(caller), CommentFilter.NONE),
                    CommentSort.NEWEST,
                    new Window<>(CommentSort.NEWEST.order(), PAGE, after));
            files.write(authorizer.visible(caller, page.items()), after == null, out);
            after = page.hasNext() ? requireNonNull(page.last()).id().value() : null;
        } while (after != null);
    }

    String url() {
        return publicUrl + Imports.EXPORT_PATH;
    }
}
