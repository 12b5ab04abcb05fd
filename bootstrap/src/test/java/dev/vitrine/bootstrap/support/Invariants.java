package dev.vitrine.bootstrap.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.persistence.check.StorageCheck;
import dev.vitrine.persistence.database.Database;
import java.util.List;
import java.util.Map;

/** What must hold of an installation, whatever it has been through. */
public final class Invariants {
    private static final Map<String, String> BREACHES = Map.of(
            "a row with no audit entry", """
            SELECT id FROM subject UNION SELECT id FROM image UNION SELECT id FROM comment
            EXCEPT SELECT changed_id FROM audit_entry""",
            "an audit entry of a product that was never stored", """
            SELECT changed_id FROM audit_entry WHERE mutation_name = 'productCreate'
            EXCEPT SELECT changed_id FROM audit_entry WHERE mutation_name = 'productDelete' EXCEPT SELECT id FROM subject""",
            "positions that are not 1 to n", """
            SELECT product_id FROM image GROUP BY product_id
            HAVING min(place) <> 1 OR max(place) <> count(*) OR count(DISTINCT place) <> count(*)""",
            "totals that differ from a recount", """
            SELECT s.id FROM subject s LEFT JOIN comment c ON c.subject_id = s.id AND c.status = 'PUBLISHED'
            GROUP BY s.id, s.comments, s.half_stars
            HAVING count(c.id) <> s.comments OR coalesce(sum(c.half_stars), 0) <> s.half_stars""");

    private Invariants() {}

    /** Returns the number of images, each of which has been fetched. */
    public static int holdOn(Callers server, Database database) {
        checkFindsNothing(database);
        BREACHES.forEach((breach, query) -> assertThat(database.<List<String>>read(
                        sql -> sql.select(query).mapTo(String.class).list()))
                .as(breach)
                .isEmpty());

        // Each page comes from an index, so this also shows rows that only the table has.
        for (JsonNode product :
                server.http().get("/api/products?first=100").json().get("items")) {
            assertThat(server.anonymous(Via.REST).walk(Op.PRODUCT_COMMENTS, "id", product.get("id"), "first", 100))
                    .hasSize(product.get("commentCount").asInt());
        }
        List<String> images = database.read(
                sql -> sql.select("SELECT id FROM image").mapTo(String.class).list());
        Client admin = server.admin(Via.REST);
        for (String id : images) {
            Outcome image = admin.run(Op.IMAGE, "id", id);
            assertThat(admin.http().get(image.text("/originalUrl")).bytes()).isEqualTo(Pictures.SMALL);
            assertThat(Pictures.sizeOf(admin.http().get(image.text("/url")).bytes()))
                    .isEqualTo("40x20");
        }
        return images.size();
    }

    public static void checkFindsNothing(Database database) {
        assertThat(new StorageCheck(database, false, step -> {}).checkRows()).isEmpty();
    }
}
