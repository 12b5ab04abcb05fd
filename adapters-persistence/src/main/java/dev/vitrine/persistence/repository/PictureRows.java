package dev.vitrine.persistence.repository;

import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.image.StoredPicture;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;

/** The columns of a picture, which the tables image and photo share. */
public final class PictureRows {
    private static final String RENDER_VERSION = "render_version";

    private PictureRows() {}

    /** Reads a row of any schema version. Photos, and the images of the first release, have no render version. */
    public static StoredPicture read(ResultSet row) throws SQLException {
        var picture = new Picture(
                row.getString("media_type"),
                new Size(row.getInt("width"), row.getInt("height")),
                row.getBoolean("transparent"),
                row.getInt("mean_color"),
                hasRenderVersion(row.getMetaData()) ? row.getInt(RENDER_VERSION) : 0);
        return new StoredPicture(new MediaKey(row.getString("media_key")), picture);
    }

    private static boolean hasRenderVersion(ResultSetMetaData columns) throws SQLException {
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            if (columns.getColumnName(i).equals(RENDER_VERSION)) {
                return true;
            }
        }
        return false;
    }
}
