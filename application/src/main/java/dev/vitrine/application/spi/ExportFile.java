package dev.vitrine.application.spi;

import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.imports.Omission;
import dev.vitrine.domain.imports.ProductEntry;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** An export whose layout is known. */
public interface ExportFile {
    Layout layout();

    int rows();

    /** For a layout that holds products. */
    List<ProductEntry> products(Listener listener);

    /** For any other layout. A date later than a day from now is refused. */
    void forEachComment(Instant now, Listener listener, Consumer<CommentEntry> action);

    /** The columns that hold something, and from which nothing has been read. */
    List<String> ignoredColumns();

    /** Is told of each row that is refused, and of what is left out of a row. */
    interface Listener {
        void refused(int row, Refusal refusal);

        void omitted(int row, Omission what, int count);
    }
}
