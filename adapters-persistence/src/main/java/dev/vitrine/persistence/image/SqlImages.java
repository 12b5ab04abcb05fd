package dev.vitrine.persistence.image;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.image.spi.ImageRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.FocalPoint;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.catalog.SubjectRows;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Times;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The image table. */
public final class SqlImages implements ImageRepository {
    private final Database database;

    public SqlImages(Database database) {
        this.database = database;
    }

    @Override
    public List<ProductImage> findAll(Collection<ImageId> ids) {
        String query = "SELECT i.*, " + SubjectRows.COLUMNS
                + " FROM image i JOIN subject s ON s.id = i.product_id WHERE i.id = ANY(?)";
        return database.read(sql -> sql.createQuery(query)
                .bind(0, Where.array(ids))
                .map((row, context) -> new ProductImage(SubjectRows.read(row), row.getInt("place"), read(row)))
                .list());
    }

    @Override
    public Optional<Image> find(MediaKey key) {
        return database.read(sql -> sql.select("SELECT * FROM image WHERE media_key = ?", key.value())
                .map((row, context) -> read(row))
                .findOne());
    }

    @Override
    public List<Gallery> galleriesOf(Collection<Subject> products) {
        Map<String, List<Image>> byProduct =
                database.read(sql -> sql.createQuery("SELECT * FROM image WHERE product_id = ANY(?) ORDER BY place")
                        .bind(0, Where.array(products.stream().map(Subject::id).toList()))
                        .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                            found.computeIfAbsent(row.getString("product_id"), id -> new ArrayList<>())
                                    .add(read(row));
                            return found;
                        }));
        return products.stream()
                .map(product ->
                        new Gallery(product, byProduct.getOrDefault(product.id().value(), List.of())))
                .toList();
    }

    @Override
    public void save(Gallery before, Gallery after) {
        Map<ImageId, ProductImage> stored = before.placed().stream().collect(toMap(ProductImage::id, placed -> placed));
        database.write(sql -> {
            PreparedBatch updates =
                    sql.prepareBatch("UPDATE image SET place = ?, alt = ?, focal_x = ?, focal_y = ? WHERE id = ?");
            for (ProductImage placed : after.placed()) {
                Image image = placed.image();
                ProductImage old = stored.remove(image.id());
                if (old == null) {
                    insert(sql, placed);
                } else if (old.position() != placed.position() || !old.image().equals(image)) {
                    updates.add(
                            placed.position(),
                            image.alt(),
                            image.focalPoint().x(),
                            image.focalPoint().y(),
                            image.id().value());
                }
            }
            updates.execute();
            if (!stored.isEmpty()) {
                sql.createUpdate("DELETE FROM image WHERE id = ANY(?)")
                        .bind(0, Where.array(stored.keySet()))
                        .execute();
            }
            return sql.execute(
                    "UPDATE subject SET updated_at = ? WHERE id = ?",
                    after.product().updatedAt(),
                    after.product().id().value());
        });
    }

    private static void insert(Handle sql, ProductImage placed) {
        Image image = placed.image();
        Picture picture = image.picture();
        sql.createUpdate("""
                INSERT INTO image (id, product_id, place, media_key, media_type, width, height, transparent,
                                   mean_color, alt, focal_x, focal_y, source_digest, created_at)
                VALUES (:id, :productId, :place, :key, :mediaType, :width, :height, :transparent,
                        :meanColor, :alt, :x, :y, :source, :createdAt)
                """)
                .bind("id", image.id().value())
                .bind("productId", placed.product().id().value())
                .bind("place", placed.position())
                .bind("key", image.key().value())
                .bind("mediaType", picture.mediaType())
                .bind("width", picture.size().width())
                .bind("height", picture.size().height())
                .bind("transparent", picture.transparent())
                .bind("meanColor", picture.meanColor())
                .bind("alt", image.alt())
                .bind("x", image.focalPoint().x())
                .bind("y", image.focalPoint().y())
                .bind("source", image.source() == null ? null : image.source().hex())
                .bind("createdAt", image.createdAt())
                .execute();
    }

    public static Image read(ResultSet row) throws SQLException {
        var picture = new Picture(
                row.getString("media_type"),
                new Size(row.getInt("width"), row.getInt("height")),
                row.getBoolean("transparent"),
                row.getInt("mean_color"));
        return new Image(
                new ImageId(row.getString("id")),
                new MediaKey(row.getString("media_key")),
                picture,
                row.getString("alt"),
                new FocalPoint(row.getDouble("focal_x"), row.getDouble("focal_y")),
                Optional.ofNullable(row.getString("source_digest"))
                        .map(Digest::new)
                        .orElse(null),
                Times.read(row, "created_at"));
    }
}
