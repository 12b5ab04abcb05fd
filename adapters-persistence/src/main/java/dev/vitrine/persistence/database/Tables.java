package dev.vitrine.persistence.database;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The names of Vitrine's tables. */
public final class Tables {
    /** The tables in a backup. Each comes after the tables that it refers to. */
    public static final List<String> BACKED_UP = List.of(
            "subject",
            "product_sku",
            "image",
            "comment",
            "vote",
            "photo",
            "report",
            "purchase",
            "author_email",
            "tombstone",
            "held_author",
            "api_key",
            "audit_entry",
            "throttle_usage",
            "import_job",
            "import_quote",
            "idempotency_record",
            "idempotency_owner",
            "webhook",
            "delivery",
            "job");

    private static final List<String> WORK_IN_PROGRESS =
            List.of("job_pause", "loose_media", "media_hold", "write_probe");

    private Tables() {}

    /** Those of {@link #BACKED_UP} that this database has. */
    public static List<String> backedUpIn(Handle sql) {
        return presentIn(sql).stream().filter(BACKED_UP::contains).toList();
    }

    /** Returns the tables that exist. An older schema lacks some of them. */
    public static List<String> presentIn(Handle sql) {
        Set<String> present = sql.createQuery(
                        "SELECT table_name FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA")
                .mapTo(String.class)
                .set();
        return Stream.concat(BACKED_UP.stream(), WORK_IN_PROGRESS.stream())
                .filter(present::contains)
                .toList();
    }
}
