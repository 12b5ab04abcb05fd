package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.ReleasedShop;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the first release stored must open whole in every later build. */
class UpgradeIT {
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
        for (Map.Entry<String, JsonNode> answer : expected.get("answers").properties()) {
            assertThat(differences(
                            answer.getKey(),
                            answer.getValue(),
                            http.get(answer.getKey()).json()))
                    .isEmpty();
        }
        for (Map.Entry<String, JsonNode> file : expected.get("digests").properties()) {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(http.get(file.getKey()).bytes());
            assertThat(HexFormat.of().formatHex(digest))
                    .as(file.getKey())
                    .isEqualTo(file.getValue().asText());
        }
    }

    /** An object may gain fields; all else must be equal. */
    private static List<String> differences(String at, JsonNode released, JsonNode now) {
        if (released.isObject()) {
            return released.propertyStream()
                    .flatMap(field ->
                            differences(at + "/" + field.getKey(), field.getValue(), now.path(field.getKey())).stream())
                    .toList();
        }
        if (released.isArray() && released.size() == now.size()) {
            return IntStream.range(0, released.size())
                    .boxed()
                    .flatMap(i -> differences(at + "/" + i, released.get(i), now.get(i)).stream())
                    .toList();
        }
        boolean same =
                released.isNumber() && now.isNumber() ? released.asDouble() == now.asDouble() : released.equals(now);
        return same ? List.of() : List.of(at + " was " + released + " and is " + now);
    }
}
