package dev.vitrine.integration.exports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.integration.csv.Cells;
import dev.vitrine.integration.csv.Dates;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Links WooCommerce's replies to their parent rows. Each row gets an id that is the same in every import. */
final class WooCommerceThreads {
    private final Map<String, CommentId> ids = new HashMap<>();

    /** Records the row's id. Call this for every row before linking any. */
    void note(Cells cells, Dates dates) {
        String number = cells.text("id");
        Instant date = cells.date("date", dates);
        if (number != null) {
            ids.put(
                    number,
                    new CommentId(Ids.derived(
                            CommentId.PREFIX,
                            requireNonNullElse(date, Instant.EPOCH),
                            number + " " + cells.text("product_id"))));
        }
    }

    CommentEntry link(CommentEntry entry, Cells cells) {
        CommentId id = ids.get(cells.text("id"));
        String parent = requireNonNullElse(cells.text("parent"), "0");
        if (id == null && parent.equals("0")) {
            return entry;
        }
        if (id == null) {
            throw Reason.BLANK.at("id").refusal();
        }
        CommentId parentId = parent.equals("0") ? null : ids.getOrDefault(parent, new CommentId(""));
        return entry.withOriginal(new CommentEntry.Original(id, parentId, null, 0, null));
    }
}
