package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Receiver;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Role;
import dev.vitrine.persistence.database.Migrations;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two processes, started at once on one empty database and bucket. */
@Tag("slow")
class TwoServersIT {
    private static final Installation SHOP = Backends.POSTGRESQL_AND_S3
            .install()
            .with(Setting.MAX_IMAGES_PER_PRODUCT, 10)
            .with(Setting.DAILY_IMAGE_LIMIT, 12)
            .with(Setting.COMMENTS_PER_MINUTE, 5);

    @AutoClose
    private static final Jar FIRST = Jar.run(SHOP, "serve");

    @AutoClose
    private static final Jar SECOND = Jar.run(SHOP.twin(), "serve");

    private final Client editor = FIRST.someone(Via.REST, Role.EDITOR);
    private final String product = editor.newProduct();

    @Test
    void migrationsRunOnce() {
        SECOND.http();
        try (Stores stores = SHOP.open()) {
            assertThat(stores.database()
                            .<List<Integer>>read(sql -> sql.select(
                                            "SELECT CAST(version AS INT) FROM flyway_schema_history ORDER BY 1")
                                    .mapTo(Integer.class)
                                    .list()))
                    .isEqualTo(
                            IntStream.rangeClosed(1, Migrations.LATEST).boxed().toList());
        }
    }

    @Test
    void imageLimitsAndPositionsAreExact() {
        assertThat(Concurrently.tally(24, i -> on(i, editor).upload(product, Pictures.SMALL)))
                .isEqualTo(Map.of("OK", 10L, "PRODUCT_IMAGE_LIMIT_EXCEEDED", 14L));
        assertThat(Concurrently.tally(8, i -> on(i, editor).upload(editor.newProduct(), Pictures.SMALL)))
                .isEqualTo(Map.of("OK", 2L, "IMAGE_THROTTLE_EXCEEDED", 6L));
        assertThat(on(1, editor).imagesOf(product, "position"))
                .map(Integer::valueOf)
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    @Test
    void reviewsThrottlesAndRatingsAreExact() {
        Client customer = FIRST.someone(Via.REST, Role.CUSTOMER);

        assertThat(Concurrently.tally(
                        20,
                        i -> on(i, i < 10 ? customer : FIRST.someone(Via.REST, Role.CUSTOMER))
                                .comment(product, "rating", 3)))
                .isEqualTo(Map.of("OK", 11L, "ALREADY_REVIEWED", 9L));
        assertThat(Concurrently.tally(10, i -> on(i, customer).comment(editor.newProduct())))
                .isEqualTo(Map.of("OK", 4L, "COMMENT_THROTTLE_EXCEEDED", 6L));
        assertThat(on(1, editor).run(Op.PRODUCT, "id", product).ok().at("/rating/histogram"))
                .hasToString("[0,0,11,0,0]");
    }

    @Test
    void whatIsWrittenDeletedUnpublishedOrRevokedOnOneShowsOnTheOther() {
        Client admin = FIRST.admin(Via.REST);
        Outcome key = admin.run(Op.API_KEY_CREATE, "name", "Till", "roles", List.of("EDITOR"));
        Client holder = new Client(Via.GRAPHQL, SECOND.http().as(key.text("/token")));
        Client visitor = SECOND.anonymous(Via.GRAPHQL);
        holder.newProduct();
        String image = editor.newImage(product);
        String url = visitor.imagesOf(product, "url").get(0) + "?format=PNG";
        assertThat(visitor.http().get(url).status()).isEqualTo(200);

        editor.run(Op.PRODUCT_DELETE_IMAGES, "productId", product, "imageIds", List.of(image))
                .ok();
        editor.run(Op.PRODUCT_UPDATE, "id", product, "status", "DRAFT").ok();
        admin.run(Op.API_KEY_REVOKE, "id", key.id()).ok();

        assertThat(visitor.http().get(url).status()).isEqualTo(404);
        visitor.run(Op.PRODUCT, "id", product).refused("PRODUCT_DOES_NOT_EXIST");
        holder.run(Op.PRODUCTS).refused("UNAUTHENTICATED");
    }

    @Test
    void aKeyAndAnExternalIdMakeOneChangeWhichIsToldOnce() {
        Client admin = FIRST.admin(Via.REST);
        try (var receiver = new Receiver()) {
            String webhook = admin.run(
                            Op.WEBHOOK_CREATE,
                            "url",
                            receiver.url(),
                            "events",
                            List.of("product.created", "image.created"))
                    .id();

            assertThat(
                            Concurrently.run(
                                            12,
                                            i -> on(i, editor)
                                                    .run(Op.PRODUCT_SET, "externalId", product, "title", "T")
                                                    .id())
                                    .stream()
                                    .distinct())
                    .hasSize(1);
            assertThat(Concurrently.tally(
                                    12,
                                    i -> on(i, editor.with("Idempotency-Key", "k"))
                                            .upload(product, Pictures.SMALL))
                            .keySet())
                    .isSubsetOf("OK", "IDEMPOTENCY_KEY_IN_USE");

            assertThat(editor.imagesOf(product, "id")).hasSize(1);
            Concurrently.await(
                    "both are delivered",
                    () -> admin.run(Op.WEBHOOK_DELIVERIES, "id", webhook)
                            .each("/items", "status")
                            .equals(List.of("DELIVERED", "DELIVERED")));
            assertThat(receiver.messages()).hasSize(2);
            admin.run(Op.WEBHOOK_DELETE, "id", webhook).ok();
        }
    }

    /** A sweeper whose clock is an hour ahead takes every upload in flight for abandoned. */
    @ParameterizedTest
    @ValueSource(ints = {0, 60})
    void sweepsNeverLeaveAnImageWithoutItsFiles(int minutesAhead) {
        try (Server sweeper = SHOP.twin().start()) {
            sweeper.clock().skip(Duration.ofMinutes(minutesAhead));
            var outcomes = new CopyOnWriteArrayList<String>();

            Concurrently.run(10, i -> {
                while (i < 2 && outcomes.size() < 8 && !Thread.interrupted()) {
                    sweeper.vitrine().core().services().sweeper().sweep();
                }
                return i < 2
                        || outcomes.add(
                                on(i, editor).upload(product, Pictures.SMALL).code());
            });

            assertThat(outcomes).isSubsetOf(minutesAhead == 0 ? List.of("OK") : List.of("OK", "UNAVAILABLE"));
            Invariants.holdOn(SECOND, sweeper.database());
        }
    }

    private static Client on(int turn, Client caller) {
        return new Client(
                Via.values()[turn / 2 % 2],
                new Http(
                        (turn % 2 == 0 ? FIRST : SECOND).http().base(),
                        caller.http().headers()));
    }
}
