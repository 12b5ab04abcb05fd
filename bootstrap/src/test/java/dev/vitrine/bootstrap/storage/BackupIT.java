package dev.vitrine.bootstrap.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.Job;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Receiver;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Role;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.repository.SqlJobs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class BackupIT {
    private static final Set<String> WORK_IN_PROGRESS =
            Set.of("flyway_schema_history", "job_pause", "loose_media", "media_hold", "write_probe");

    @TempDir
    Path folder;

    @Test
    void everythingGoesFromH2ToPostgresqlAndBackUnchanged() {
        Installation source = new Installation().with(Setting.PUBLIC_URL, "https://cdn.example.com");
        try (Server server = source.start()) {
            fill(server);
        }
        Map<String, Object> expected = contentsOf(source);
        assertThat(expected.values()).as("every table has something to compare").doesNotContain(Set.of());

        for (Backends kind : List.of(Backends.POSTGRESQL_AND_S3, Backends.H2_AND_DISK)) {
            Installation target = kind.install();
            Jar.run(source, "backup", archive()).result();
            Jar.run(target, "restore", archive()).result();

            assertThat(contentsOf(target)).isEqualTo(expected);
            assertThat(Jar.run(target, "restore", archive()).complaint()).contains("not empty");
            source = target;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBackupTakenDuringWritesAndDeletionsIsConsistent(Backends kind) {
        Installation source = kind.install().with(Setting.DAILY_IMAGE_LIMIT, 0);
        try (Server server = source.start()) {
            Client admin = server.admin(Via.REST);
            admin.newImage(admin.newProduct());
            Jar backup = Jar.run(source, "backup", archive());
            Concurrently.run(3, i -> {
                String previous = admin.newProduct();
                while (backup.process().isAlive()) {
                    String product = admin.newProduct();
                    admin.newImage(product);
                    admin.comment(product, "rating", 5).ok();
                    admin.run(Op.PRODUCT_DELETE, "id", previous).ok();
                    previous = product;
                }
                return i;
            });
            backup.result();
        }
        var target = new Installation();
        Jar.run(target, "restore", archive()).result();

        try (Server restored = target.start()) {
            assertThat(Invariants.holdOn(restored, restored.database()))
                    .as("images")
                    .isPositive();
        }
    }

    @Test
    void aDamagedOrLaterArchiveIsRefusedAndNothingIsWritten() throws IOException {
        var source = new Installation();
        assertThat(Jar.run(source, "backup", archive()).complaint()).contains("no database");
        assertThat(Jar.run(new Installation().onPostgres(), "backup", archive()).complaint())
                .contains("no database");
        try (Server server = source.start()) {
            fill(server);
            Jar.run(source, "backup", archive()).result();
        }
        Path file = Path.of(archive());
        byte[] whole = Files.readAllBytes(file);
        byte[] flipped = whole.clone();
        flipped[new String(whole, ISO_8859_1).indexOf("JFIF") + 100] ^= 1;
        var target = new Installation();

        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length - 30), new byte[0])) {
            Files.write(file, damaged);
            assertThat(Jar.run(target, "restore", archive()).complaint()).contains("damaged");
        }
        try (FileSystem zip = FileSystems.newFileSystem(Files.write(file, whole))) {
            Path manifest = zip.getPath("manifest.json");
            Files.writeString(
                    manifest, Files.readString(manifest).replace("\"formatVersion\":1", "\"formatVersion\":99"));
        }
        assertThat(Jar.run(target, "restore", archive()).complaint()).contains("format version 99");
        assertThat(target.folder()).isEmptyDirectory();
    }

    /** The file is never written again: every later Vitrine must load it as it is. */
    @ParameterizedTest
    @EnumSource
    void anArchiveOfTheFirstFormatStillRestores(Backends kind) {
        Installation target = kind.install();
        Jar.run(
                        target,
                        "restore",
                        Path.of("src/test/resources/format-1.zip")
                                .toAbsolutePath()
                                .toString())
                .result();

        try (Server server = target.start()) {
            Http http = server.admin(Via.REST).http().with("API-Version", "2026-12-18");
            Http.Answer products = http.get("/api/products");

            assertThat(Stream.of("title", "rating/average", "images/0/alt")
                            .map(field -> products.at("/items/0/" + field)))
                    .containsExactly("Crème jug", "4.5", "Front");
            assertThat(Pictures.sizeOf(http.get(products.at("/items/0/images/0/url") + "?format=PNG")
                            .bytes()))
                    .isEqualTo("8x4");
            assertThat(http.get("/api/comments").at("/items/0/body")).isEqualTo("Pours well");
            assertThat(http.get("/api/audit-log").json().get("items")).hasSize(5);
        }
    }

    private String archive() {
        return folder.resolve("shop.zip").toString();
    }

    private static void fill(Server server) {
        Client admin = server.admin(Via.REST);
        String product = admin.newProduct();
        admin.run(
                        Op.PRODUCT_UPDATE_IMAGE,
                        "id",
                        admin.newImage(product),
                        "alt",
                        "Crème\n\"😀\"",
                        "focalPoint",
                        Map.of("x", 0.1, "y", 1))
                .ok();
        String review = server.someone(Via.REST, Role.CUSTOMER)
                .with("API-Version", "2026-12-18")
                .with("Idempotency-Key", "review")
                .comment(product, "rating", 4.5)
                .id();
        admin.comment(product, "parentId", review).ok();
        admin.moderate("REJECTED", admin.comment(product).id()).ok();
        admin.run(Op.COMMENT_VOTE, "id", review, "value", -1).ok();
        admin.addPhoto(review).ok();
        admin.run(Op.COMMENT_REPORT, "id", review, "reason", "SPAM").ok();
        admin.purchase(product, "email", "a@example.com").ok();
        admin.run(Op.PERSON_ERASE, "email", "b@example.com").ok();
        admin.run(Op.API_KEY_CREATE, "name", "Till", "roles", List.of("EDITOR")).ok();
        admin.with("Idempotency-Key", "k")
                .run(Op.PRODUCT_SET, "externalId", "7", "title", "Cup", "skus", List.of("C-1"))
                .ok();
        // Shifted cells make the report quote an email.
        admin.importFile(
                "product_handle,rating,body,author,created_at\ncy@example.com,5,Good,Cy,\ncup,di@example.com,Good,Di,\ncup,5,Good,Ed,ed@example.com");
        try (var receiver = new Receiver()) {
            String webhook = admin.run(Op.WEBHOOK_CREATE, "url", receiver.url(), "events", List.of("import.finished"))
                    .id();
            admin.importFile("Handle,Title\njug,Jug");
            Concurrently.await(
                    "it is delivered",
                    () -> admin.run(Op.WEBHOOK_DELIVERIES, "id", webhook)
                            .text("/items/0/status")
                            .equals("DELIVERED"));
        }

        server.database()
                .execute(() -> new SqlJobs(server.database())
                        .schedule(Job.of(Job.Kind.CHECK_PICTURE, "later"), Instant.parse("2100-01-01T00:00:00Z")));
    }

    /** Every row of every table that the database has, and the files of every image. */
    private static Map<String, Object> contentsOf(Installation installation) {
        var contents = new TreeMap<String, Object>();
        try (Server server = installation.with(Setting.PUBLIC_URL, "").start()) {
            Database database = server.database();
            database
                    .read(sql -> sql.select(
                                    "SELECT table_name FROM information_schema.tables WHERE table_schema = 'public'")
                            .mapTo(String.class)
                            .list())
                    .stream()
                    .filter(table -> !WORK_IN_PROGRESS.contains(table))
                    .forEach(table -> contents.put(
                            table,
                            database.read(sql -> sql.select("SELECT * FROM " + table
                                            + (table.equals("job") ? " WHERE kind <> 'SWEEP'" : ""))
                                    .mapToMap()
                                    .map(BackupIT::comparable)
                                    .set())));
            Http admin = server.admin(Via.REST).http();
            for (String field : List.of("url", "originalUrl")) {
                Stream.of("/api/products", "/api/comments")
                        .flatMap(list -> admin.get(list).json().findValuesAsText(field).stream())
                        .filter(url -> url.startsWith("http"))
                        .forEach(url -> contents.put(
                                URI.create(url).getPath(),
                                HexFormat.of().formatHex(admin.get(url).bytes())));
            }
        }
        return contents;
    }

    private static Map<String, Object> comparable(Map<String, Object> row) {
        row.replaceAll((column, value) -> value instanceof OffsetDateTime time
                ? time.toInstant()
                : value instanceof Timestamp time ? time.toInstant() : value);
        return row;
    }
}
