package dev.vitrine.persistence.repository;

import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.Photo;
import dev.vitrine.domain.comment.PhotoId;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;

/** The photo table. */
final class PhotoRows {
    private PhotoRows() {}

    private static Photo read(ResultSet row) throws SQLException {
        String source = row.getString("source_digest");
        return new Photo(
                new PhotoId(row.getString("id")),
                PictureRows.read(row),
                row.getString("alt"),
                CommentStatus.valueOf(row.getString("status")),
                source == null ? null : new Digest(source));
    }

    /** One query, and none if no comment has a photo. */
    static List<Comment> complete(Handle sql, List<CommentRows.WithoutPhotos> rows) {
        List<CommentId> ids = rows.stream()
                .filter(CommentRows.WithoutPhotos::hasPhotos)
                .map(row -> row.comment().id())
                .toList();
        var photos = new HashMap<String, List<Photo>>();
        if (!ids.isEmpty()) {
            new Where()
                    .andOneOf("comment_id", ids)
                    .select(sql, "SELECT * FROM photo", "ORDER BY place")
                    .map((row, context) -> Map.entry(row.getString("comment_id"), read(row)))
                    .forEach(found -> photos.computeIfAbsent(found.getKey(), id -> new ArrayList<>())
                            .add(found.getValue()));
        }
        return rows.stream()
                .map(CommentRows.WithoutPhotos::comment)
                .map(comment -> photos.containsKey(comment.id().value())
                        ? comment.with(comment.details()
                                .withPhotos(List.copyOf(photos.get(comment.id().value()))))
                        : comment)
                .toList();
    }

    static void replace(Handle sql, Comment comment) {
        sql.execute("DELETE FROM photo WHERE comment_id = ?", comment.id().value());
        List<Photo> photos = comment.details().photos();
        for (Photo photo : photos) {
            Picture picture = photo.stored().picture();
            sql.execute(
                    """
                    INSERT INTO photo (id, comment_id, place, media_key, media_type, width, height, transparent,
                                       mean_color, alt, status, source_digest)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                    """,
                    photo.id().value(),
                    comment.id().value(),
                    photos.indexOf(photo) + 1,
                    photo.stored().key().value(),
                    picture.mediaType(),
                    picture.size().width(),
                    picture.size().height(),
                    picture.transparent(),
                    picture.meanColor(),
                    photo.alt(),
                    photo.status().name(),
                    photo.source() == null ? null : photo.source().hex());
        }
    }
}
