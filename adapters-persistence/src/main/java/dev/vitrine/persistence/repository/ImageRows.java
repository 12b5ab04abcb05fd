package dev.vitrine.persistence.repository;

import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Lines;
import dev.vitrine.persistence.database.SqlTimes;
import java.sql.ResultSet;
import java.sql.SQLException;

/** The columns of an image, for any query that has the table as {@code i}. They are read by position, which is quick. */
public final class ImageRows {
    public static final String COLUMNS = """
            i.product_id, i.place, i.id, i.media_key, i.media_type, i.width, i.height, i.transparent, i.mean_color,
            i.alt, i.focal_x, i.focal_y, i.source_digest, i.created_at, i.render_version, i.revision, i.skus
            """;

    private ImageRows() {}

    /** Reads an image from the columns that follow the first {@code after}. */
    public static Image read(ResultSet row, int after) throws SQLException {
        var picture = new Picture(
                row.getString(after + 5),
                new Size(row.getInt(after + 6), row.getInt(after + 7)),
                row.getBoolean(after + 8),
                row.getInt(after + 9),
                row.getInt(after + 15));
        String source = row.getString(after + 13);
        return new Image(
                new ImageId(row.getString(after + 3)),
                new MediaKey(row.getString(after + 4)),
                picture,
                row.getString(after + 10),
                new FocalPoint(row.getDouble(after + 11), row.getDouble(after + 12)),
                source == null ? null : new Digest(source),
                SqlTimes.read(row, after + 14),
                row.getInt(after + 16),
                Lines.split(row.getString(after + 17)));
    }
}
