package dev.vitrine.application.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.application.spi.ExportFiles;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.imports.ProductEntry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Exports whose rows stay in memory. A file is a line such as {@code #0 #1}, which names its batches of rows. */
public class MemoryExports implements ExportFiles {
    private static final Pattern FILE = Pattern.compile("(#\\d+ )+");
    private final List<Rows> batches = new CopyOnWriteArrayList<>();
    private final MemoryFiles files;

    MemoryExports(MemoryFiles files) {
        this.files = files;
    }

    /** Returns a file that holds these rows. */
    public Content fileOf(List<ProductEntry> products, List<CommentEntry> comments) {
        return Content.of(add(
                new Rows(products.isEmpty() ? Layout.JUDGE_ME_REVIEWS : Layout.SHOPIFY_PRODUCTS, products, comments)));
    }

    @Override
    public ExportFile open(Path file, ImportFile options) {
        String text = new String(files.temporary.get(file), UTF_8);
        if (!FILE.matcher(text).matches()) {
            throw Reason.HEADER_UNKNOWN.with().refusal();
        }
        List<Rows> named = Stream.of(text.split(" "))
                .map(name -> batches.get(Integer.parseInt(name.substring(1))))
                .toList();
        return new Rows(
                named.get(0).layout(),
                named.get(0).products(),
                named.stream().flatMap(batch -> batch.comments().stream()).toList());
    }

    @Override
    public void write(List<Comment> comments, boolean first, OutputStream out) throws IOException {
        out.write(add(new Rows(
                Layout.VITRINE_COMMENTS,
                List.of(),
                comments.stream().map(MemoryExports::entryOf).toList())));
    }

    private synchronized byte[] add(Rows rows) {
        batches.add(rows);
        return ("#" + (batches.size() - 1) + " ").getBytes(UTF_8);
    }

    private static CommentEntry entryOf(Comment comment) {
        Author author = requireNonNullElse(comment.author(), new Author("", null, null));
        return new CommentEntry(
                2,
                comment.subject().kind(),
                comment.subject().handle().value(),
                author.name(),
                author.email(),
                RemarkEdit.toMake(comment.remark()),
                comment.status(),
                comment.createdAt(),
                null,
                new CommentEntry.Original(
                        comment.id(), comment.thread().parentId(), author.id(), comment.score(), comment.editedAt()));
    }

    private record Rows(Layout layout, List<ProductEntry> products, List<CommentEntry> comments) implements ExportFile {
        @Override
        public int rows() {
            return products.size() + comments.size();
        }

        @Override
        public List<ProductEntry> products(Listener listener) {
            return products;
        }

        @Override
        public void forEachComment(Instant now, Listener listener, Consumer<CommentEntry> action) {
            comments.forEach(action);
        }

        @Override
        public List<String> ignoredColumns() {
            return List.of();
        }
    }
}
