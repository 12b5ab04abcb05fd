package dev.vitrine.application.imports.service;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.comment.spi.CommentRepository;
import dev.vitrine.application.imports.Imports;
import dev.vitrine.application.imports.spi.CsvFiles;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentSort;
import dev.vitrine.domain.imports.CommentCsv;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes comments out a page at a time, newest first. */
public final class CommentExport {
    private static final int PAGE = 500;

    private final Guard guard;
    private final CommentRepository comments;
    private final CsvFiles csv;
    private final String publicUrl;

    public CommentExport(Guard guard, CommentRepository comments, CsvFiles csv, String publicUrl) {
        this.guard = guard;
        this.comments = comments;
        this.csv = csv;
        this.publicUrl = publicUrl;
    }

    void write(Caller caller, OutputStream out) throws IOException {
        csv.write(List.of(CommentCsv.EXPORT_HEADER), true, out);
        String after = null;
        do {
            Page<Comment> page = comments.list(
                    guard.scope(caller), null, null, new Window<>(CommentSort.NEWEST.order(), PAGE, after));
            csv.write(
                    guard.visible(caller, page.items()).stream()
                            .map(CommentCsv::write)
                            .toList(),
                    false,
                    out);
            after = page.hasNext() ? requireNonNull(page.last()).id().value() : null;
        } while (after != null);
    }

    String url() {
        return publicUrl + Imports.EXPORT_PATH;
    }
}
