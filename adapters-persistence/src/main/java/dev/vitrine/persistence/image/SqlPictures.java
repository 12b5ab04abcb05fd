package dev.vitrine.persistence.image;

import dev.vitrine.application.picture.spi.PictureRepository;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Where;
import java.util.Optional;

/** The pictures in the image table. */
public record SqlPictures(Database database) implements PictureRepository {
    @Override
    public Optional<StoredPicture> find(MediaKey key) {
        return database.read(sql -> new Where()
                .and("i.media_key = ?", key.value())
                .select(sql, "SELECT " + ImageRows.COLUMNS + " FROM image i")
                .map((row, context) -> ImageRows.read(row, 0).stored())
                .findOne());
    }
}
