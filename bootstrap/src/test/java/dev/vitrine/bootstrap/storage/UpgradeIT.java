package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.ReleasedShop;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import java.awt.image.BufferedImage;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the first release stored must open whole in every later build. */
@Tag("slow")
class UpgradeIT {
    /** What the release had wrong: a garbled picture, a key's name in public, and a counted reply to a rejected review. */
    private static final Pattern CORRECTED = Pattern.compile(
            "^/api/products/items/3/(updatedAt|(images/0|featuredImage)/(url|srcset|placeholderColor)) "
                    + "|/author/name was \"Sam \\(temp\\)\" and is \"The shop\"|^/api/products/items/2/commentCount was 1 and is 0");

    @ParameterizedTest
    @EnumSource
    void theReleasedShopReadsAsItDidAndTakesWrites(ReleasedShop shop) throws Exception {
        try (Server server = shop.install().start()) {
            assertReadsAsReleased(server, shop);
            Invariants.checkFindsNothing(server.database());

            String jug = server.admin(Via.REST).productWithHandle("creme-jug");
            var sam = new Client(
                    Via.GRAPHQL, server.http().as(shop.expected().get("apiKey").asText()));
            sam.comment(jug, "rating", 3).ok();
            assertThat(server.admin(Via.REST).upload(jug, Pictures.SMALL).text("/position"))
                    .isEqualTo("4");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPictureThatTheReleaseGarbledGetsNewUrlsAndIsRightAtTheOldOnesToo(ReleasedShop shop) {
        JsonNode before = shop.expected().at("/answers/~1api~1products/items/3/images/0");
        String oldPath = URI.create(before.get("url").asText()).getPath();
        try (Server server = shop.install().start()) {
            String image = "/api/images/" + before.get("id").asText();
            Concurrently.await(
                    "it is repaired", () -> !server.http().get(image).at("/url").endsWith(oldPath));

            assertThat(server.http().get(image).at("/placeholderColor")).matches("#e3bb9[1-3]");
            for (String url : List.of(server.http().get(image).at("/url"), oldPath, oldPath + "?width=100")) {
                BufferedImage picture = Pictures.read(server.http().get(url).bytes());
                assertThat(Arrays.stream(picture.getRGB(
                                        0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                                .distinct())
                        .allSatisfy(
                                argb -> assertThat(Integer.toHexString(argb)).matches("80c8782[5-7]"));
            }
            Concurrently.await(
                    "the garbled files are gone", () -> server.filesOf(oldPath).size() == 3);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"H2_FOLDER", "POSTGRESQL_DUMP"})
    void theFilesThatTheReleaseImportedAddOnlyWhatItMissed(ReleasedShop shop) {
        try (Server server = shop.install().start()) {
            Client admin = server.admin(Via.REST);
            String cap = admin.productWithHandle("cap");
            byte[] stored =
                    admin.http().get(admin.imagesOf(cap, "originalUrl").get(0)).bytes();
            try (var source = new Source(exchange -> Source.send(
                    exchange, 200, exchange.getRequestURI().getPath().contains("tee") ? stored : Pictures.SMALL))) {
                assertThat(admin.importFile(
                                        shop.text("products.csv").replaceAll("http://127.0.0.1:\\d+", source.url("")))
                                .summary())
                        .isEqualTo("added 1 image");
            }

            assertThat(admin.importFile(shop.text("reviews.csv")).summary()).isEqualTo("added 1 comment");
            assertThat(admin.run(Op.PRODUCTS, "search", "bialy").each("/items", "handle"))
                    .containsExactly("biały-kubek");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"H2_FOLDER", "POSTGRESQL_DUMP"})
    void aBackupLeavesTheReleasedDatabaseAsItIsAndRestoresWhole(ReleasedShop shop) throws Exception {
        Installation released = shop.install();
        var restored = new Installation();

        Jar.run(released, "backup", restored.folder().resolve("shop.zip").toString())
                .result();
        Jar.run(restored, "restore", "shop.zip").result();

        try (Connection connection = released.connect()) {
            assertThat(Jdbi.open(connection)
                            .select("SELECT max(version) FROM flyway_schema_history")
                            .mapTo(String.class)
                            .one())
                    .isEqualTo("1");
        }
        try (Server server = restored.start()) {
            assertReadsAsReleased(server, shop);
        }
    }

    /** The extra rows make the upgrade slow enough to be killed while its copy is being changed. */
    @Test
    void anUpgradeOfH2ThatIsKilledFinishesOnTheNextStart() throws Exception {
        Installation installation = ReleasedShop.H2_FOLDER
                .install()
                .execute(
                        "INSERT INTO throttle_usage SELECT 'user-' || ROWNUM(), 'comments', 1, CURRENT_TIMESTAMP FROM SYSTEM_RANGE(1, 30000)");
        Path copy = installation.folder().resolve("upgrade.mv.db");
        try (Jar killed = Jar.serve(installation)) {
            Concurrently.await("it is upgrading", () -> Files.exists(copy));
        }
        assertThat(copy).exists();

        try (Server server = installation.start()) {
            assertReadsAsReleased(server, ReleasedShop.H2_FOLDER);
            assertThat(copy).doesNotExist();
        }
    }

    /** A lock holds the migration up in the middle of its work. */
    @Test
    void anUpgradeOfPostgresqlThatIsKilledFinishesOnTheNextStart() throws Exception {
        Installation installation = ReleasedShop.POSTGRESQL_DUMP.install();
        try (Connection blocker = installation.connect();
                Connection watcher = installation.connect()) {
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("SELECT 1 FROM comment FOR UPDATE");
            try (Jar killed = Jar.serve(installation)) {
                Concurrently.await(
                        "the migration waits",
                        () -> Jdbi.open(watcher)
                                        .select("SELECT count(*) FROM pg_locks WHERE NOT granted")
                                        .mapTo(int.class)
                                        .one()
                                > 0);
            }
        }

        try (Server server = installation.start()) {
            assertReadsAsReleased(server, ReleasedShop.POSTGRESQL_DUMP);
        }
    }

    private static void assertReadsAsReleased(Server server, ReleasedShop shop) throws Exception {
        Http http = server.admin(Via.REST).http().with("API-Version", "2026-12-18");
        JsonNode expected = Http.parse(shop.expected().toString().replace("https://cdn.example.com", http.base()));
        Concurrently.await(
                "the pictures are checked",
                () -> server.database()
                                .read(sql -> sql.select("SELECT count(*) FROM job WHERE kind = 'CHECK_PICTURE'")
                                        .mapTo(int.class)
                                        .one())
                        == 0);
        for (Map.Entry<String, JsonNode> answer : expected.get("answers").properties()) {
            JsonNode now = http.get(answer.getKey()).json();
            if (answer.getKey().startsWith("/api/audit-log")) {
                assertThat(((ArrayNode) now.get("items"))
                                .remove(0)
                                .get("mutationName")
                                .asText())
                        .isEqualTo("repair");
            }
            assertThat(Differences.between(answer.getKey(), answer.getValue(), now))
                    .allMatch(CORRECTED.asPredicate());
        }
        String garbled = URI.create(expected.at("/answers/~1api~1products/items/3/images/0/url")
                        .asText())
                .getPath();
        ((ObjectNode) expected.get("digests")).remove(garbled);
        for (Map.Entry<String, JsonNode> file : expected.get("digests").properties()) {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(http.get(file.getKey()).bytes());
            assertThat(HexFormat.of().formatHex(digest))
                    .as(file.getKey())
                    .isEqualTo(file.getValue().asText());
        }
    }
}
