package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.PictureRepository;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Where;
import java.util.Optional;

/** The pictures in the image and photo tables. */
public record SqlPictures(Database database) implements PictureRepository {
    @Override
    public Optional<Owned> find(MediaKey key) {
        return database.read(sql -> new Where()
                .and("i.media_key = ?", key.value())
                .select(sql, "SELECT " + ImageRows.COLUMNS + " FROM image i")
                .map((row, context) ->
                        new Owned(ImageRows.read(row, 0).stored(), new ProductId(row.getString(1)), null))
                .findOne()
                .or(() -> sql.select(
                                "SELECT p.*, c.subject_id FROM photo p JOIN comment c ON c.id = p.comment_id WHERE p.media_key = ?",
                                key.value())
                        .map((row, context) -> new Owned(
                                PictureRows.read(row),
                                SubjectId.of(row.getString("subject_id")),
                                new CommentId(row.getString("comment_id"))))
                        .findOne()));
    }
}
