package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Backups;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Receiver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Erases the people of a {@link Crowd} one after another, in a seeded order. Each API has a seed of its own. */
@Tag("slow")
class ErasurePropertyTest extends Scenario {
    @AutoClose
    private final Receiver receiver = new Receiver();

    @Test
    void eachErasureTakesAllOfOnePersonAndNothingOfTheOthers() {
        use(installation().with(Setting.COMMENTS_PER_MINUTE, 0).start());
        long seed = Long.getLong("seed", 22) + via.ordinal();
        var crowd = new Crowd(admin, receiver.url(), seed);
        var remaining = new ArrayList<>(crowd.members);
        Collections.shuffle(remaining, new Random(seed));
        assertThat(remaining).hasSize(9);
        assertListsAgreeWithReads(remaining);

        while (!remaining.isEmpty()) {
            Crowd.Member erased = remaining.remove(0);
            Set<String> theirComments =
                    Set.copyOf(exportOf(erased).get("comments").findValuesAsText("id"));
            List<JsonNode> before = remaining.stream()
                    .map(other -> withoutReactionsTo(theirComments, exportOf(other)))
                    .toList();
            assertThat(Backups.textOf(server)).contains(erased.marker());

            admin.run(Op.PERSON_ERASE, "authorId", erased.authorId()).ok();

            assertThat(Backups.textOf(server)).as("seed %d", seed).doesNotContain(erased.marker(), erased.authorId());
            assertThat(remaining.stream().map(other -> withoutReactionsTo(theirComments, exportOf(other))))
                    .as("seed %d", seed)
                    .isEqualTo(before);
            if (remaining.size() == 5) {
                assertListsAgreeWithReads(remaining);
            }
        }
        assertThat(Backups.textOf(server)).doesNotContain("family@", "office@", "judge.me", "media/");
        Invariants.checkFindsNothing(server.database());
    }

    private JsonNode exportOf(Crowd.Member member) {
        return admin.run(Op.PERSON_EXPORT, "authorId", member.authorId()).ok();
    }

    /** A vote or a report goes with its comment. So does a report's note, which may describe the comment's author. */
    private static JsonNode withoutReactionsTo(Set<String> commentIds, JsonNode export) {
        Stream.of("votes", "reports")
                .forEach(list -> ((ArrayNode) export.get(list))
                        .removeIf(item ->
                                commentIds.contains(item.get("commentId").asText())));
        export.get("auditEntries").forEach(entry -> {
            if (entry.get("mutationName").asText().equals("commentReport")
                    && export.get("reports").findValuesAsText("commentId").stream()
                            .noneMatch(entry.get("changedId").asText()::equals)) {
                ((ObjectNode) entry.get("params")).remove("note");
            }
        });
        return export;
    }

    private void assertListsAgreeWithReads(List<Crowd.Member> members) {
        List<String> all = admin.walk(Op.COMMENTS, "first", 100);
        Stream<Client> shoppers = members.stream().flatMap(member -> member.callers().stream());
        Stream.concat(Stream.of(visitor, editor, moderator), shoppers).forEach(caller -> {
            List<Outcome> reads = all.stream()
                    .map(id -> caller.run(Op.COMMENT, "id", id))
                    .filter(read -> read.codes().isEmpty())
                    .toList();
            Outcome firstPage = caller.run(Op.COMMENTS, "first", 1, "count", true);
            Outcome found = caller.run(Op.COMMENTS, "first", 1, "count", true, "search", "words");

            assertThat(caller.walk(Op.COMMENTS, "first", 20))
                    .isEqualTo(reads.stream().map(Outcome::id).toList());
            assertThat(firstPage.ids())
                    .isEqualTo(reads.stream().map(Outcome::id).limit(1).toList());
            assertThat(firstPage.ok().get("totalCount").asInt()).isEqualTo(reads.size());
            assertThat(found.ok().get("totalCount").asLong())
                    .isEqualTo(reads.stream()
                            .filter(read -> read.text("/body").startsWith("Words"))
                            .count());
            reads.stream()
                    .filter(read -> read.ok().get("replyCount").asInt() > 0)
                    .forEach(read -> assertThat(
                                    caller.run(Op.REPLIES, "id", read.id()).ids())
                            .hasSize(read.ok().get("replyCount").asInt()));
        });
    }
}
