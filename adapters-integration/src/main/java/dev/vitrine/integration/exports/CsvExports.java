package dev.vitrine.integration.exports;

import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.imports.ImportFile;
import dev.vitrine.application.spi.ExportFile;
import dev.vitrine.application.spi.ExportFiles;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.integration.csv.CsvFiles;
import dev.vitrine.integration.csv.CsvSheet;
import dev.vitrine.integration.csv.Header;
import dev.vitrine.integration.csv.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads and writes export files as CSV. */
public record CsvExports(MediaUrls urls) implements ExportFiles {
    @Override
    public ExportFile open(Path file, ImportFile options) {
        Map<String, String> translations = Header.translations(options.columns());
        var candidates = new ArrayList<Header>();
        for (CsvSheet sheet : CsvFiles.readings(file, options.encoding())) {
            for (Row row : sheet.top()) {
                var header = new Header(row, translations);
                Optional<Layout> layout = Layouts.of(header);
                if (layout.isPresent()) {
                    return new CsvExport(sheet, header, layout.get(), options.dateOrder());
                }
                if (row.width() > 0) {
                    candidates.add(header);
                }
            }
        }
        throw Layouts.whyNone(candidates).refusal();
    }

    @Override
    public void write(List<Comment> comments, boolean first, OutputStream out) throws IOException {
        if (first) {
            CsvFiles.write(List.of(OwnCommentCsv.HEADER), true, out);
        }
        CsvFiles.write(
                comments.stream()
                        .map(comment -> OwnCommentCsv.write(comment, urls))
                        .toList(),
                false,
                out);
    }
}
