package dev.vitrine.persistence.repository;

import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.Gallery;
import dev.vitrine.domain.image.Image;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.ProductImage;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Lines;
import dev.vitrine.persistence.database.Where;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The image table. */
public record SqlImages(Database database) implements ImageRepository {
    private static final String SELECT = "SELECT " + ImageRows.COLUMNS + " FROM image i";
    private static final String SELECT_PLACED = "SELECT " + SubjectRows.COLUMNS + ", " + ImageRows.COLUMNS
            + " FROM image i JOIN subject s ON s.id = i.product_id";

    @Override
    public List<ProductImage> findAll(Collection<ImageId> ids) {
        return database.read(sql -> new Where()
                .andOneOf("i.id", ids)
                .select(sql, SELECT_PLACED)
                .map((row, context) -> new ProductImage(
                        SubjectRows.read(row), row.getInt("place"), ImageRows.read(row, SubjectRows.COLUMN_COUNT)))
                .list());
    }

    @Override
    public List<Gallery> galleriesOf(Collection<Subject> products, int first, int limit) {
        Where where = new Where()
                .andOneOf("i.product_id", products.stream().map(Subject::id).toList());
        if (first < Gallery.MAX_IMAGES) {
            where.and("i.place <= " + first);
        }
        Map<String, SortedMap<Integer, Image>> byProduct =
                database.read(sql -> where.select(sql, SELECT, "LIMIT " + limit)
                        .reduceResultSet(new HashMap<>(), (found, row, context) -> {
                            found.computeIfAbsent(row.getString(1), id -> new TreeMap<>())
                                    .put(row.getInt(2), ImageRows.read(row, 0));
                            return found;
                        }));
        return products.stream()
                .map(product -> new Gallery(
                        product,
                        List.copyOf(byProduct
                                .getOrDefault(product.id().value(), Collections.emptySortedMap())
                                .values())))
                .toList();
    }

    @Override
    public void save(Gallery before, Gallery after) {
        Map<ImageId, ProductImage> stored = before.placed().stream().collect(toMap(ProductImage::id, placed -> placed));
        database.write(sql -> {
            PreparedBatch updates = sql.prepareBatch("""
                    UPDATE image SET place = ?, alt = ?, focal_x = ?, focal_y = ?, source_digest = ?,
                        transparent = ?, mean_color = ?, render_version = ?, revision = ?, skus = ? WHERE id = ?""");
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
                            image.source() == null ? null : image.source().hex(),
                            image.picture().transparent(),
                            image.picture().meanColor(),
                            image.picture().renderVersion(),
                            image.revision(),
                            Lines.join(image.skus()),
                            image.id().value());
                }
            }
            updates.execute();
            if (!stored.isEmpty()) {
                new Where().andOneOf("id", stored.keySet()).delete(sql, "image");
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
                                   mean_color, alt, focal_x, focal_y, source_digest, created_at, render_version, revision, skus)
                VALUES (:id, :productId, :place, :key, :mediaType, :width, :height, :transparent,
                        :meanColor, :alt, :x, :y, :source, :createdAt, :renderVersion, :revision, :skus)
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
                .bind("renderVersion", picture.renderVersion())
                .bind("revision", image.revision())
                .bind("skus", Lines.join(image.skus()))
                .execute();
    }
}
