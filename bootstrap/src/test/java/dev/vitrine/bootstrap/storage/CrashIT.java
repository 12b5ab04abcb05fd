package dev.vitrine.bootstrap.storage;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Receiver;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Role;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class CrashIT {
    private static final int WRITERS = 6;

    /** For each REST path, a text that its answer must hold. */
    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();

    @ParameterizedTest
    @EnumSource
    void killNineDuringMixedWritesLosesNothingAcknowledgedAndLeavesNothingHalfDone(Backends kind) {
        Installation installation = kind.install();
        var shared = new ArrayList<String>();
        for (int round = 1; round <= 3; round++) {
            int target = acknowledged.size() + 100;
            try (Jar server = Jar.serve(installation)) {
                while (shared.size() < 2) {
                    shared.add(server.admin(Via.REST).newProduct());
                }
                Concurrently.run(WRITERS + 1, i -> {
                    if (i == WRITERS) {
                        Concurrently.await("enough is written", () -> acknowledged.size() >= target);
                        server.close();
                        return null;
                    }
                    return assertThatThrownBy(() -> IntStream.range(0, 10_000)
                                    .forEach(turn -> write(server, Via.values()[i % 2], shared.get(turn % 2))))
                            .isInstanceOf(UncheckedIOException.class);
                });
            }
            assertWholeAfterRestart(installation, kind);
        }
    }

    @ParameterizedTest
    @EnumSource
    void afterAKillARetryChangesNothingTwiceAndEveryCommitIsTold(Backends kind) {
        Installation installation = kind.install();
        var sent = new AtomicInteger();
        try (var receiver = new Receiver()) {
            try (Jar server = Jar.serve(installation)) {
                server.admin(Via.REST)
                        .run(Op.WEBHOOK_CREATE, "url", receiver.url(), "events", List.of("article.created"))
                        .ok();
                Concurrently.run(WRITERS + 1, i -> {
                    if (i == WRITERS) {
                        receiver.await(20);
                        server.close();
                        return null;
                    }
                    return assertThatThrownBy(() -> IntStream.range(0, 10_000)
                                    .forEach(turn -> createArticle(server, sent.getAndIncrement())))
                            .isInstanceOf(UncheckedIOException.class);
                });
            }
            try (Server server = installation.start()) {
                Set<String> ids = IntStream.range(0, sent.get())
                        .mapToObj(key -> createArticle(server, key))
                        .collect(toSet());
                server.clock().skip(Duration.ofMinutes(1));

                assertThat(server.admin(Via.REST).walk(Op.ARTICLES, "first", 100))
                        .containsExactlyInAnyOrderElementsOf(ids);
                Concurrently.await(
                        "all are told",
                        () -> receiver.messages().stream()
                                .map(message -> message.at("/data/id"))
                                .collect(toSet())
                                .equals(ids));
            }
        }
    }

    private static String createArticle(Callers server, int key) {
        return server.admin(Via.REST)
                .with("Idempotency-Key", "k" + key)
                .run(Op.ARTICLE_CREATE, "title", "T" + key)
                .id();
    }

    private void assertWholeAfterRestart(Installation installation, Backends kind) {
        try (Server server = installation.start()) {
            acknowledged.forEach((path, text) ->
                    assertThat(server.admin(Via.REST).http().get(path).text()).contains(text));
            server.clock().skip(Duration.ofHours(1));
            server.vitrine().core().services().sweeper().sweep();
            int images = Invariants.holdOn(server, server.database());
            assertThat(installation.files())
                    .filteredOn(file -> file.toString().contains("media"))
                    .as("the sweep leaves only the files of images")
                    .hasSize(kind == Backends.H2_AND_DISK ? 2 * images : 0);
        }
    }

    private void write(Callers server, Via via, String sharedProduct) {
        Client admin = server.admin(via);
        Client customer = server.someone(via, Role.CUSTOMER);
        String review = customer.comment(sharedProduct, "rating", 5).id();
        customer.comment(sharedProduct, "rating", 1).refused("ALREADY_REVIEWED");
        admin.run(Op.COMMENT_VOTE, "id", review, "value", 1).ok();
        acknowledged.put("/api/comments/" + review, "\"score\":1");

        String text = UUID.randomUUID().toString();
        String product = admin.newProduct();
        String doomed = admin.newImage(product);
        acknowledged.put(
                "/api/images/"
                        + admin.run(
                                        Op.PRODUCT_CREATE_IMAGE,
                                        "productId",
                                        product,
                                        "srcImage",
                                        Pictures.SMALL,
                                        "alt",
                                        text)
                                .id(),
                text);
        acknowledged.put(
                "/api/comments/"
                        + admin.comment(product, "body", text, "rating", 4).id(),
                text);
        admin.comment(product, "rating", 1).refused("ALREADY_REVIEWED");
        acknowledged.put(
                "/api/products/"
                        + admin.run(Op.PRODUCT_UPDATE, "id", product, "title", text)
                                .id(),
                text);
        admin.run(Op.PRODUCT_DELETE_IMAGES, "productId", product, "imageIds", List.of(doomed))
                .ok();
        acknowledged.put("/api/images/" + doomed, "IMAGE_DOES_NOT_EXIST");
    }
}
