package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.ReleasedShop;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class CheckIT {
    private static final String JUG = "(SELECT id FROM subject WHERE handle = 'creme-jug')";
    private static final String DAMAGE = """
            UPDATE subject SET comments = 9, stars_2 = 4 WHERE handle = 'creme-jug';
            UPDATE subject SET comments = 1 WHERE handle = 'screenshot';
            UPDATE image SET place = place * 2 WHERE product_id = %s;
            UPDATE comment SET score = 40 WHERE title = 'Very lovely';
            INSERT INTO loose_media SELECT media_key, TRUE, CURRENT_TIMESTAMP + INTERVAL '1' DAY FROM image WHERE alt = 'Cut-out'
            """.formatted(JUG);

    @ParameterizedTest
    @EnumSource(names = {"H2_FOLDER", "POSTGRESQL_DUMP"})
    void besideARunningServerItFindsDamageAndRepairsWhatCanBeDerived(ReleasedShop shop) throws IOException {
        Installation installation = shop.install();
        installation.open().close();
        installation.execute(
                DAMAGE + "; UPDATE comment SET score = 0 WHERE author_id = 'fay'; UPDATE comment SET hidden = FALSE");
        try (Server server = installation.start()) {
            Http admin = server.admin(Via.REST).http();
            String jug = server.admin(Via.REST).productWithHandle("creme-jug");

            Jar check = Jar.run(installation, "check");
            assertThat(check.exitCode()).isOne();
            assertThat(check.output())
                    .contains(
                            jug + ": its totals",
                            jug + ": the positions",
                            "its score",
                            "listed for deletion",
                            "not hidden or shown",
                            "Faults found: 8");
            assertThat(Jar.run(installation, "check", "--repair").result()).contains("Faults repaired: 7");

            JsonNode product = admin.get("/api/products/" + jug).json();
            assertThat(product.get("commentCount") + " " + product.at("/rating/histogram"))
                    .isEqualTo("3 [0,0,1,0,1]");
            assertThat(product.get("images").findValuesAsText("position")).containsExactly("1", "2", "3");
            assertThat(admin.get("/api/products/" + jug + "/comments?sort=TOP")
                            .json()
                            .findValuesAsText("score"))
                    .containsExactly("6", "2", "0");
            assertThat(admin.get("/api/audit-log?objectId=" + jug).at("/items/0/mutationName"))
                    .isEqualTo("repair");

            for (Path file : server.filesOf(product.at("/images/0/url").asText())) {
                Files.delete(file);
            }
            Jar repair = Jar.run(installation, "check", "--repair");
            assertThat(repair.exitCode()).isOne();
            assertThat(repair.output())
                    .contains(
                            product.at("/images/0/id").asText() + ": its original file is missing",
                            "cannot be repaired: 1 of 1");
        }
    }

    @Test
    void theFirstStartRepairsAReleasedFolderAndDeletesNothingThatCouldBeSeen() {
        Installation installation = ReleasedShop.H2_FOLDER.install().execute(DAMAGE + """
                ; SET REFERENTIAL_INTEGRITY FALSE;
                DELETE FROM subject WHERE handle = 'cap';
                INSERT INTO vote VALUES ('comment_gone', 'bo', 1);
                ALTER TABLE subject DROP CONSTRAINT subject_handle;
                UPDATE subject SET handle = 'creme-jug' WHERE handle = 'vase';
                ALTER TABLE comment DROP CONSTRAINT one_review_each;
                UPDATE comment SET author_id = 'ada', reviewer_id = 'ada' WHERE body = 'Waiting'""");
        for (int unchanged = 0; unchanged < 2; unchanged++) {
            assertThat(Jar.run(installation, "check").exitCode()).isOne();
        }

        try (Jar server = Jar.serve(installation)) {
            Http admin = server.admin(Via.REST).http();
            JsonNode released = ReleasedShop.H2_FOLDER.expected().get("answers");

            assertThat(server.output()).contains("its totals differ from a recount (repaired)");
            assertThat(admin.get("/api/comments").json().findValuesAsText("body"))
                    .isEqualTo(released.get("/api/comments").findValuesAsText("body"));
            assertThat(admin.get("/api/products").json().findValuesAsText("id"))
                    .isEqualTo(released.get("/api/products").findValuesAsText("id"));
            assertThat(admin.get("/api/products?search=recovered").at("/items/0/status"))
                    .isEqualTo("DRAFT");
            server.admin(Via.REST)
                    .moderate(
                            "PUBLISHED",
                            admin.get("/api/comments?status=PENDING").at("/items/0/id"))
                    .ok();
            assertThat(Jar.run(installation, "check").result()).contains("No faults");
        }
    }

    @Test
    void aPostgresqlIndexThatLacksARowIsRebuilt() {
        var installation = new Installation().onPostgres();
        try (Server server = installation.start()) {
            String product = server.admin(Via.REST).newProduct();
            String ready = "UPDATE pg_index SET indisready = %s WHERE indexrelid = CAST('comment_by_age' AS regclass)";
            installation.execute(ready.formatted(false));
            server.admin(Via.REST).comment(product).ok();
            installation.execute(ready.formatted(true));

            assertThat(Jar.run(installation, "check", "--repair").result().lines())
                    .contains(
                            "comment_by_age: the index differs from the table comment (repaired)",
                            "Faults repaired: 1");
            assertThat(Jar.run(installation, "check").result()).contains("No faults");
        }
    }

    @Test
    void withNoDatabaseItSaysSoAndMakesNone() {
        var installation = new Installation();

        assertThat(Jar.run(installation, "check").complaint()).contains("nothing to check");
        assertThat(installation.folder()).isEmptyDirectory();
    }
}
