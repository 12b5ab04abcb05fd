package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdempotencyTest extends Scenario {
    private final String key = UUID.randomUUID().toString();

    @Test
    void aRepeatGetsTheFirstOutcomeEvenAfterAnEdit() {
        Outcome first = keyed(customer).comment(product, "rating", 4);
        customer.run(Op.COMMENT_UPDATE, "id", first.id(), "body", "Later words").ok();

        assertThat(keyed(customer).comment(product, "rating", 4).ok()).isEqualTo(first.ok());
    }

    @Test
    void aQuotedKeyIsTheSameKey() {
        Outcome first = keyed(customer).comment(product);

        assertThat(customer.with("Idempotency-Key", '"' + key + '"')
                        .comment(product)
                        .ok())
                .isEqualTo(first.ok());
    }

    @Test
    void aKeyHoldsAcrossTheApis() {
        String first = keyed(customer).comment(product, "rating", 4).id();

        assertThat(keyed(customer).otherApi().comment(product, "rating", 4).id())
                .isEqualTo(first);
    }

    @Test
    void aKeyWithOtherInputIsRefused() {
        keyed(customer).comment(product, "rating", 4).ok();

        keyed(customer).comment(product, "rating", 5).refused("IDEMPOTENCY_KEY_REUSED");
    }

    @Test
    void eachCallerHasTheirOwnKeys() {
        String first = keyed(customer).comment(product, "rating", 4).id();

        assertThat(keyed(newCustomer()).comment(product, "rating", 4).id()).isNotEqualTo(first);
    }

    @Test
    void racingRepeatsMakeOneChange() {
        assertThat(Concurrently.tally(8, i -> keyed(editor).upload(product, Pictures.SMALL))
                        .keySet())
                .contains("OK")
                .isSubsetOf("OK", "IDEMPOTENCY_KEY_IN_USE");
        assertThat(visitor.imagesOf(product, "id"))
                .containsExactly(keyed(editor).upload(product, Pictures.SMALL).id());
        keyed(editor)
                .upload(product, Arrays.copyOf(Pictures.SMALL, Pictures.SMALL.length + 1))
                .refused("IDEMPOTENCY_KEY_REUSED");
    }

    @Test
    void oneKeyDownloadsOnceWheneverItsRepeatsCome() {
        var repeat = new CompletableFuture<Outcome>();
        try (Source source = new Source(exchange -> {
            repeat.complete(keyed(editor)
                    .run(
                            Op.PRODUCT_CREATE_IMAGE,
                            "productId",
                            product,
                            "url",
                            "http://" + exchange.getRequestHeaders().getFirst("Host") + "/a"));
            Source.send(exchange, 200, Pictures.SMALL);
        })) {
            assertThat(Stream.of(1, 2)
                            .map(i -> keyed(editor)
                                    .run(Op.PRODUCT_CREATE_IMAGE, "productId", product, "url", source.url("/a"))
                                    .id())
                            .distinct())
                    .hasSize(1);
            assertThat(repeat.join().refused("IDEMPOTENCY_KEY_IN_USE").retryAfter())
                    .isPositive();
            assertThat(source.seen()).hasSize(1);
        }
    }

    @Test
    void aRefusalIsNotRemembered() {
        keyed(admin).upload(product, new byte[] {1}).refused("IMAGE_UNREADABLE");

        keyed(admin).upload(product, Pictures.SMALL).ok();
    }

    @Test
    void aSecretIsNotKeptForARepeat() {
        String token = keyed(admin)
                .run(Op.API_KEY_CREATE, "name", key, "roles", List.of("EDITOR"))
                .text("/token");

        assertThat(keyed(admin)
                        .run(Op.API_KEY_CREATE, "name", key, "roles", List.of("EDITOR"))
                        .ok()
                        .hasNonNull("token"))
                .isFalse();
        assertThat(server.database()
                        .<String>read(sql -> sql.select("SELECT outcome FROM idempotency_record")
                                .mapTo(String.class)
                                .list()
                                .toString()))
                .contains(key)
                .doesNotContain(token, "dev.vitrine");
    }

    @Test
    void everyKindOfOutcomeIsGivenAgain() {
        String image = editor.newImage(product);
        String comment = customer.comment(product).id();
        List<Function<Client, Outcome>> writes = List.of(
                caller -> caller.run(Op.PRODUCT_SET, "externalId", key, "title", "T", "skus", List.of("a")),
                caller -> caller.run(Op.PRODUCT_UPDATE_IMAGE, "id", image, "focalPoint", Map.of("x", 1, "y", 0.25)),
                caller -> caller.run(Op.COMMENT_VOTE, "id", comment, "value", 1),
                caller -> caller.moderate("DELETED", comment),
                caller -> caller.run(Op.IMPORT_CREATE, "file", ("Handle,Title\nn" + key + ",T").getBytes(UTF_8)),
                caller -> caller.run(Op.PRODUCT_DELETE_IMAGES, "productId", product, "imageIds", List.of(image)),
                caller -> caller.run(Op.PRODUCT_DELETE, "id", product));

        for (Function<Client, Outcome> write : writes) {
            Client caller = admin.with("Idempotency-Key", key + writes.indexOf(write));
            assertThat(write.apply(caller).ok()).isEqualTo(write.apply(caller).ok());
        }
    }

    @Test
    void theMutationsOfOneRequestShareItsKey() {
        String twice =
                "mutation {a: articleCreate(input: {title: \"T\"}) {article {id}} b: articleCreate(input: {title: \"T\"}) {article {id}}}";
        List<String> ids = keyed(editor).http().graphql(twice).json().findValuesAsText("id");

        assertThat(ids)
                .hasSize(2)
                .doesNotHaveDuplicates()
                .isEqualTo(keyed(editor).http().graphql(twice).json().findValuesAsText("id"));
    }

    @Test
    void aKeyThatIsTooLongIsRefused() {
        editor.with("Idempotency-Key", "k".repeat(256))
                .run(Op.ARTICLE_CREATE, "title", "T")
                .refused("BAD_REQUEST");
    }

    @Test
    void anOutcomeIsNotGivenAgainOnceItsProductIsHidden() {
        keyed(customer).comment(product).ok();
        editor.run(Op.PRODUCT_UPDATE, "id", product, "status", "DRAFT").ok();

        keyed(customer).comment(product).refused("PRODUCT_DOES_NOT_EXIST");
    }

    @Test
    void aRepeatedVoteDoesNotShowACommentThatWasRejectedSince() {
        String comment = newCustomer().comment(product).id();
        keyed(customer).run(Op.COMMENT_VOTE, "id", comment, "value", 1).ok();
        moderator.moderate("REJECTED", comment).ok();

        keyed(customer).run(Op.COMMENT_VOTE, "id", comment, "value", 1).refused("COMMENT_DOES_NOT_EXIST");
    }

    private Client keyed(Client caller) {
        return caller.with("Idempotency-Key", key);
    }
}
