package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.support.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CacheTest extends Scenario {
    private static final int ENOUGH_CACHED = 15;
    private static final String FIELDS =
            "title status commentCount rating {average} images {alt} comments {nodes {body score verified replyCount photos {id}}}";

    @Test
    void underRandomWritesACachedAnswerIsAlwaysWhatAnUncachedOneWouldBe() {
        var random = new Random(19);
        String sku = UUID.randomUUID().toString();
        List<String> products = List.of(product, editor.newProduct());
        List<String> queries = Stream.concat(
                        products.stream().map(id -> "{product(id: \"%s\") {%s}}".formatted(id, FIELDS)),
                        Stream.of(
                                "{product(sku: \"%s\") {id}}".formatted(sku),
                                "{product(id: \"%s\") {id} products(skus: [\"%s\"]) {nodes {id}}}"
                                        .formatted(product, sku)))
                .toList();
        var comments = new ArrayList<>(List.of(moderator.comment(product).id()));
        Supplier<String> comment = () -> comments.get(random.nextInt(comments.size()));
        List<Consumer<String>> writes = List.of(
                id -> editor.run(
                        Op.PRODUCT_UPDATE,
                        "id",
                        id,
                        "status",
                        random.nextInt(4) == 0 ? "DRAFT" : "PUBLISHED",
                        "title",
                        "T" + random.nextInt()),
                id -> editor.run(Op.PRODUCT_UPDATE, "id", id, "skus", random.nextBoolean() ? List.of(sku) : List.of()),
                id -> comments.add(moderator.comment(id).id()),
                id -> customer.comment(id, "rating", 3),
                id -> editor.purchase(id, "customerId", customer.viewerId()),
                id -> admin.run(Op.COMMENT_VOTE, "id", comment.get(), "value", random.nextInt(3) - 1),
                id -> moderator.moderate(random.nextBoolean() ? "REJECTED" : "PUBLISHED", comment.get()),
                id -> moderator.addPhoto(comment.get()),
                editor::newImage,
                id -> admin.run(Op.PERSON_ERASE, "authorId", customer.viewerId()));

        // Answers lapse after a second, so a slow machine needs more steps to compare as many cached ones.
        int fromCache = 0;
        for (int step = 0; step < 60 || (fromCache < ENOUGH_CACHED && step < 300); step++) {
            writes.get(random.nextInt(writes.size())).accept(products.get(random.nextInt(2)));
            for (String query : queries) {
                Answer repeated = ask(query);
                Answer fresh = ask(query + " # " + step);
                assertThat(repeated.json()).as("step " + step).isEqualTo(fresh.json());
                // A whole product takes several statements, so here the count tells a cached answer from a fresh one.
                if (fresh.json().at("/data/product").has("comments")) {
                    assertThat(fresh.statements()).isGreaterThan(statementsWhenCached());
                    fromCache += repeated.statements() == statementsWhenCached() ? 1 : 0;
                }
            }
        }
        assertThat(fromCache)
                .as("answers that came from the cache after a write")
                .isGreaterThanOrEqualTo(ENOUGH_CACHED);
    }

    @Test
    void aWriteToAnotherProductLeavesAnAnswerInTheCache() {
        String other = editor.newProduct();
        String query = "{product(id: \"%s\") {%s}}".formatted(product, FIELDS);

        // An answer also lapses with time, so one of several tries is enough.
        assertThat(IntStream.range(0, 5)
                        .mapToLong(turn -> {
                            visitor.http().graphql(query);
                            editor.run(Op.PRODUCT_UPDATE, "id", other, "title", "T" + turn)
                                    .ok();
                            return server.statementsOf(() -> visitor.http().graphql(query));
                        })
                        .min())
                .hasValue(statementsWhenCached());
    }

    /** A database that servers share is asked for its revision. */
    private long statementsWhenCached() {
        return server.database().isShared() ? 1 : 0;
    }

    private Answer ask(String query) {
        long before = server.database().statementCount();
        JsonNode json = visitor.http().graphql(query).json();
        return new Answer(json, server.database().statementCount() - before);
    }

    private record Answer(JsonNode json, long statements) {}
}
