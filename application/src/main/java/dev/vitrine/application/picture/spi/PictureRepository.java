package dev.vitrine.application.picture.spi;

import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.StoredPicture;
import java.util.Optional;

/** Finds a picture by its key, whatever it belongs to. */
@FunctionalInterface
public interface PictureRepository {
    Optional<StoredPicture> find(MediaKey key);
}
