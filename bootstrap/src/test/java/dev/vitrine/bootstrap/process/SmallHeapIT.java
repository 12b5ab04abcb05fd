package dev.vitrine.bootstrap.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Via;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SmallHeapIT {
    private static final List<String> SMALL_HEAP = List.of("-Xmx512m");

    @ParameterizedTest
    @ValueSource(strings = {"java", "auto"})
    void eightFiftyMegapixelUploadsAtOnceSucceedWhileReadsGoOn(String engine) {
        List<byte[]> photos = List.of(Pictures.file("jpeg", 8660, 5774), Pictures.file("png", 8660, 5774));
        try (var server = new Jar(new Installation().with(Setting.IMAGE_ENGINE, engine), SMALL_HEAP, "serve")) {
            Client admin = server.admin(Via.REST);
            String product = admin.newProduct();
            var sizesSeen = new HashSet<Integer>();

            Concurrently.run(9, i -> {
                if (i < 8) {
                    return admin.upload(product, photos.get(i % 2)).ok();
                }
                Concurrently.await(
                        "all are in",
                        () -> sizesSeen.add(admin.imagesOf(product, "id").size()) && sizesSeen.contains(8));
                return null;
            });

            assertThat(sizesSeen).hasSizeGreaterThan(2);
        }
    }

    @Test
    void anImportThatIsKilledIsFinishedByRunningTheCommandAgain() throws IOException {
        var installation = new Installation();
        String rows = IntStream.range(0, 10_000)
                .mapToObj(i -> "jug,%d,Review %d,c%<d@example.com,2025-03-14\n".formatted(1 + i % 5, i))
                .collect(joining());
        String file = Files.writeString(
                        installation.folder().resolve("reviews.csv"),
                        "product_handle,rating,body,email,created_at\n" + rows + "vase,1,,,\n")
                .toString();
        String product;
        var countsSeen = new TreeSet<Integer>();
        try (var server = new Jar(installation, SMALL_HEAP, "serve")) {
            product = server.admin(Via.REST)
                    .run(Op.PRODUCT_CREATE, "title", "Jug")
                    .id();
            Jar first =
                    Jar.run(installation, "import", file, "--url", server.http().base());
            // On H2 a batch shows a moment before it is on the disk. Only a later batch proves that it got there.
            Concurrently.await("two batches have shown", () -> {
                countsSeen.add(commentCount(server, product));
                return countsSeen.tailSet(1).size() == 2;
            });
            server.close();
            assertThat(first.exitCode()).isNotZero();
        }

        try (var server = new Jar(installation, SMALL_HEAP, "serve")) {
            int kept = commentCount(server, product);
            Jar second =
                    Jar.run(installation, "import", file, "--url", server.http().base());

            assertThat(kept).isBetween(countsSeen.higher(0), 9_999);
            assertThat(second.result())
                    .contains("#] 100%", "Row 10002: No product has the handle, external id or SKU vase")
                    .contains(" and %d comments; %d already here".formatted(10_000 - kept, kept));
            assertThat(server.http()
                            .get("/api/products/" + product)
                            .json()
                            .at("/rating/histogram")
                            .toString())
                    .isEqualTo("[2000,2000,2000,2000,2000]");
        }
    }

    @Test
    void aHeaderOfTwoMillionColumnsIsRefusedWithTheLimitInASmallerHeap() {
        try (var server = new Jar(new Installation(), List.of("-Xmx256m"), "serve")) {
            server.admin(Via.REST)
                    .dryRun("a,".repeat(2_000_000).getBytes(UTF_8))
                    .refused("INVALID")
                    .saying("columns", "16384");
        }
    }

    /** The rows are written directly, as only their number and size matter. */
    @Test
    void theLargestRequestsAtOnceAreAnsweredOrRefusedAndNeverRunOutOfMemory() {
        var installation = new Installation().onPostgres();
        installation.open().close();
        installation.execute("""
                INSERT INTO subject (id, kind, handle, title, search_title, status, created_at, updated_at)
                SELECT 'product_' || lpad(n || '', 30, '0'), 'PRODUCT', 'p' || n, 'P', 'p', 'PUBLISHED', now(), now() FROM generate_series(1, 100) n;
                INSERT INTO image (id, product_id, place, media_key, media_type, width, height, transparent, mean_color, alt, focal_x, focal_y, created_at)
                SELECT 'image_' || left(md5(id || n), 30), id, n, md5(id || n), 'image/jpeg', 4000, 3000, FALSE, 0, repeat('a', 500), 0.5, 0.5, now()
                FROM subject, generate_series(1, 250) n;
                INSERT INTO comment (id, subject_id, thread_id, depth, author_id, body, status, score, top_key, created_at)
                SELECT 'comment_' || left(md5(id || n), 30), id, id, 0, 'a', repeat('語', 10000), 'PUBLISHED', 0, '', now() FROM subject, generate_series(1, 100) n""");
        try (var server = new Jar(installation, SMALL_HEAP, "serve")) {
            List<String> outcomes = Concurrently.run(12, i -> switch (i % 4) {
                case 0 ->
                    String.valueOf(server.http().get("/api/products?first=100").status());
                case 1 ->
                    server.http()
                                    .graphql("{products(first: 100) {nodes {images {id url width height}}}}")
                                    .json()
                                    .findValues("url")
                                    .size()
                            + " images";
                case 2 ->
                    server.http()
                            .graphql("{products(first: 100) {nodes {comments(first: 100) {nodes {id}}}}}")
                            .code();
                default ->
                    server.http()
                            .graphql(
                                    "{products(first: 100) {nodes {a: images(first: 250) {id} b: images(first: 249) {id} images {id}}}}")
                            .code();
            });

            assertThat(outcomes).containsOnly("200", "25000 images", "REQUEST_TOO_LARGE");
            assertThat(server.anonymous(Via.REST).walk(Op.PRODUCTS, "first", 100))
                    .hasSize(100);
            assertThat(server.output()).doesNotContain("OutOfMemory");
        }
    }

    private static int commentCount(Jar server, String product) {
        return Integer.parseInt(server.http().get("/api/products/" + product).at("/commentCount"));
    }
}
