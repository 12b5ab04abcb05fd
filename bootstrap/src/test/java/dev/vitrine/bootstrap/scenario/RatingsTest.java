package dev.vitrine.bootstrap.scenario;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.domain.comment.CommentStatus;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RatingsTest extends Scenario {
    @Test
    void theAverageFollowsARatingThroughAnEditToItsDeletion() {
        String id = customer.comment(product, "rating", 3).id();
        assertThat(totals()).isEqualTo("1 comment, 1 rating, average 3.0, histogram [0,0,1,0,0]");
        customer.run(Op.COMMENT_UPDATE, "id", id, "rating", 5).ok();
        assertThat(totals()).isEqualTo("1 comment, 1 rating, average 5.0, histogram [0,0,0,0,1]");
        customer.run(Op.COMMENT_DELETE, "id", id).ok();
        assertThat(totals()).isEqualTo("0 comments, 0 ratings, average null, histogram [0,0,0,0,0]");
    }

    @Test
    void anUnratedCommentIsNotInTheAverage() {
        customer.comment(product, "rating", 5).ok();
        customer.comment(product).ok();

        assertThat(totals()).isEqualTo("2 comments, 1 rating, average 5.0, histogram [0,0,0,0,1]");
    }

    @Test
    void starsAloneAreAReview() {
        customer.comment(product, "body", null, "rating", 5).ok();

        assertThat(totals()).isEqualTo("1 comment, 1 rating, average 5.0, histogram [0,0,0,0,1]");
    }

    /** So they cost the same however many comments there are. */
    @Test
    void theTotalsAreReadWithoutReadingAnyComment() {
        use(installation().start());
        customer.comment(product, "rating", 4).ok();

        server.database().run(() -> server.database().write(sql -> sql.execute("DROP TABLE comment CASCADE")));

        assertThat(totals()).isEqualTo("1 comment, 1 rating, average 4.0, histogram [0,0,0,1,0]");
    }

    @Test
    void aBadRatingAloneIsNotAlsoCalledBlank() {
        customer.comment(product, "body", null, "rating", 6).refused("INVALID").on("rating");
    }

    @Test
    void onlyATopLevelCommentOnAProductHasARating() {
        String parent = customer.comment(product).id();

        customer.comment(product, "parentId", parent, "rating", 4)
                .refused("INVALID")
                .on("rating");
        customer.comment(editor.newArticle(), "rating", 4).refused("INVALID").on("rating");
    }

    @Test
    void eachAuthorRatesOnceHoweverManyRequestsRace() {
        String plain = customer.comment(product).id();

        assertThat(Concurrently.tally(20, i -> (i < 10 ? customer : newCustomer()).comment(product, "rating", 4)))
                .isEqualTo(Map.of("OK", 11L, "ALREADY_REVIEWED", 9L));
        customer.run(Op.COMMENT_UPDATE, "id", plain, "rating", 1).refused("ALREADY_REVIEWED");
        assertThat(totals()).isEqualTo("12 comments, 11 ratings, average 4.0, histogram [0,0,0,11,0]");
    }

    @Test
    @Tag("slow")
    void afterRandomOperationsInParallelTheTotalsEqualARecount() {
        use(installation().with(Setting.COMMENTS_PER_MINUTE, 0).start());
        var written =
                new CopyOnWriteArrayList<>(List.of(customer.comment(product).id()));
        List<Client> authors = Stream.generate(this::newCustomer).limit(12).toList();

        for (int round = 0; round < 4; round++) {
            int seed = 100 * round;
            Concurrently.run(4, thread -> {
                var random = new Random(seed + thread);
                return IntStream.range(0, 40)
                        .mapToObj(step ->
                                assertThat(act(random, authors, written).code()).isNotIn("INTERNAL", "UNAVAILABLE"))
                        .toList();
            });
            assertThat(totals()).isEqualTo(recount());
            assertThat(totals()).startsWith(reachable(visitor.walk(Op.PRODUCT_COMMENTS, "id", product)) + " comment");
            Invariants.checkFindsNothing(server.database());
        }
    }

    private Outcome act(Random random, List<Client> authors, List<String> written) {
        String id = written.get(random.nextInt(written.size()));
        Client author = authors.get(random.nextInt(authors.size()));
        Integer stars = random.nextInt(4) == 0 ? null : 1 + random.nextInt(5);
        return switch (random.nextInt(6)) {
            case 0, 1 -> {
                Outcome created = random.nextBoolean()
                        ? author.comment(product, "rating", stars)
                        : author.comment(product, "parentId", id);
                if (created.codes().isEmpty()) {
                    written.add(created.id());
                    yield random.nextBoolean()
                            ? author.run(Op.COMMENT_UPDATE, "id", created.id(), "rating", 1 + random.nextInt(5))
                            : created;
                }
                yield created;
            }
            case 2 -> author.run(Op.COMMENT_VOTE, "id", id, "value", random.nextInt(3) - 1);
            case 3 -> moderator.run(Op.COMMENT_DELETE, "id", id);
            default ->
                moderator.moderate(
                        CommentStatus.values()[random.nextInt(4)].name(), id, written.get(written.size() - 1));
        };
    }

    private int reachable(List<String> ids) {
        return ids.stream()
                .mapToInt(
                        id -> (visitor.run(Op.COMMENT, "id", id).text("/status").equals("PUBLISHED") ? 1 : 0)
                                + reachable(visitor.walk(Op.REPLIES, "id", id)))
                .sum();
    }

    private String recount() {
        List<JsonNode> published = visitor.walk(Op.COMMENTS, "status", "PUBLISHED").stream()
                .map(id -> visitor.run(Op.COMMENT, "id", id).ok())
                .toList();
        List<Integer> stars = published.stream()
                .filter(comment -> comment.hasNonNull("rating"))
                .map(comment -> comment.get("rating").asInt())
                .toList();
        return totals(
                published.size(),
                stars.size(),
                stars.isEmpty()
                        ? "null"
                        : String.valueOf(
                                stars.stream().mapToInt(star -> star).average().orElseThrow()),
                IntStream.rangeClosed(1, 5)
                        .mapToObj(star -> "" + Collections.frequency(stars, star))
                        .collect(joining(",", "[", "]")));
    }
}
