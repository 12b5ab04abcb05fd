package dev.vitrine.integration.exports;

import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.DateOrder;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.imports.ProductEntry;
import dev.vitrine.integration.csv.Cells;
import dev.vitrine.integration.csv.CsvSheet;
import dev.vitrine.integration.csv.DateOrderDetector;
import dev.vitrine.integration.csv.Dates;
import dev.vitrine.integration.csv.Header;
import dev.vitrine.integration.csv.Row;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A CSV file with a known layout. The constructor reads the whole file once. */
final class CsvExport implements ExportFile {
    private final CsvSheet sheet;
    private final Header header;
    private final Layout layout;
    private final DateOrder dateOrder;
    private final BitSet filledColumns = new BitSet();
    private int rows;

    CsvExport(CsvSheet sheet, Header header, Layout layout, @Nullable DateOrder givenOrder) {
        this.sheet = sheet;
        this.header = header;
        this.layout = layout;
        var evidence = new DateOrderDetector();
        List<String> dateColumns =
                layout.holdsProducts() ? List.of() : ReviewColumns.of(layout).dates();
        sheet.forEach(row -> {
            if (header.isAbove(row)) {
                rows++;
                evidence.examine(header, row, dateColumns);
                IntStream.range(0, row.cells().size())
                        .filter(i -> !row.cells().get(i).isBlank())
                        .forEach(filledColumns::set);
            }
        });
        this.dateOrder = givenOrder != null ? givenOrder : evidence.order();
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public List<ProductEntry> products(Listener listener) {
        if (layout == Layout.SHOPIFY_PRODUCTS) {
            var shopify = new ShopifyProductCsv();
            forEachRow(listener::refused, shopify::add);
            return shopify.entries(listener);
        }
        var wooCommerce = new WooCommerceProductCsv();
        forEachRow(listener::refused, wooCommerce::add);
        return wooCommerce.entries(listener);
    }

    @Override
    public void forEachComment(Instant now, Listener listener, Consumer<CommentEntry> action) {
        Function<Cells, Optional<CommentEntry>> reader = readerOfComments(new Dates(dateOrder, now), listener);
        // A refusal from reading skips only this row. A refusal from the action ends the import.
        sheet.forEach(row ->
                attempt(row, listener::refused, reader).flatMap(entry -> entry).ifPresent(action));
    }

    @Override
    public List<String> ignoredColumns() {
        return header.unread(filledColumns);
    }

    private Function<Cells, Optional<CommentEntry>> readerOfComments(Dates dates, Listener listener) {
        if (layout == Layout.VITRINE_COMMENTS) {
            return cells -> Optional.of(OwnCommentCsv.read(cells, dates, listener));
        }
        var reviews = new ReviewCsv(ReviewColumns.of(layout), dates, listener);
        if (layout != Layout.WOOCOMMERCE_REVIEWS) {
            return reviews::read;
        }
        var threads = new WooCommerceThreads();
        forEachRow((row, reportedInTheSecondPass) -> {}, cells -> threads.note(cells, dates));
        return cells -> reviews.read(cells).map(entry -> threads.link(entry, cells));
    }

    private void forEachRow(BiConsumer<Integer, Refusal> refused, Consumer<Cells> action) {
        sheet.forEach(row -> attempt(row, refused, cells -> {
            action.accept(cells);
            return true;
        }));
    }

    private <T> Optional<T> attempt(Row row, BiConsumer<Integer, Refusal> refused, Function<Cells, T> reader) {
        try {
            return header.isAbove(row) ? Optional.of(reader.apply(new Cells(header, row))) : Optional.empty();
        } catch (Refusal refusal) {
            refused.accept(row.number(), refusal);
            return Optional.empty();
        }
    }
}
