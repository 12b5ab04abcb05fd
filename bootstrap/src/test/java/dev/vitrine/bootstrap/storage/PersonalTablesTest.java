package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.support.Installation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Lists every table with how an erasure treats it. A new table fails this test until it is listed here. */
class PersonalTablesTest {
    /** The indexed columns by which an erasure finds the rows that it deletes or blanks. */
    private static final Map<String, List<String>> FOUND_BY = Map.ofEntries(
            Map.entry("comment", List.of("author_id", "search_email")),
            Map.entry("photo", List.of("comment_id")),
            Map.entry("vote", List.of("voter_id", "comment_id")),
            Map.entry("report", List.of("reporter_id", "comment_id")),
            Map.entry("purchase", List.of("buyer_id", "search_email")),
            Map.entry("author_email", List.of("author_id", "email_digest")),
            Map.entry("held_author", List.of("author_id")),
            Map.entry("audit_entry", List.of("actor_id", "person_id", "person_email", "object_id")),
            Map.entry("throttle_usage", List.of("actor_id")),
            Map.entry("import_job", List.of("id")),
            Map.entry("import_quote", List.of("digest")),
            Map.entry("idempotency_record", List.of("actor_id")),
            Map.entry("idempotency_owner", List.of("owner_key")),
            Map.entry("delivery", List.of("person_id", "person_email")));

    /** Why an erasure leaves the other tables alone. */
    private static final Map<String, String> KEPT_BECAUSE = Map.ofEntries(
            Map.entry("subject", "It holds products and articles, and only totals of their comments"),
            Map.entry("product_sku", "It holds the SKUs of products"),
            Map.entry("image", "It holds the shop's own pictures"),
            Map.entry("tombstone", "Its digests keep erased people out of later imports"),
            Map.entry("api_key", "An admin names and revokes keys"),
            Map.entry("webhook", "It holds the shop's own URLs"),
            Map.entry("job", "The job that finishes a large erasure names its person, and goes with the last batch"),
            Map.entry("job_pause", "It holds the ids of webhooks"),
            Map.entry("loose_media", "It holds the random keys of files to delete"),
            Map.entry("media_hold", "It marks a running backup"),
            Map.entry("write_probe", "It is always empty"),
            Map.entry("flyway_schema_history", "It lists the migrations"));

    @AutoClose
    private static final Stores STORES = new Installation().open();

    @Test
    void everyTableIsListed() {
        List<String> tables = STORES.database()
                .read(sql -> sql.select(
                                "SELECT table_name FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA")
                        .mapTo(String.class)
                        .list());

        assertThat(Stream.concat(FOUND_BY.keySet().stream(), KEPT_BECAUSE.keySet().stream()))
                .containsExactlyInAnyOrderElementsOf(tables);
    }

    @Test
    void everyColumnThatAnErasureLooksUpLeadsAnIndex() {
        List<String> indexed = STORES.database()
                .read(sql -> sql.select(
                                "SELECT table_name || '.' || column_name FROM information_schema.index_columns WHERE ordinal_position = 1")
                        .mapTo(String.class)
                        .list());

        FOUND_BY.forEach((table, columns) ->
                assertThat(columns.stream().map(column -> table + "." + column)).isSubsetOf(indexed));
    }
}
