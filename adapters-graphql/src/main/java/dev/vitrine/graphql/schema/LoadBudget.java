package dev.vitrine.graphql.schema;

import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.policy.Verdict;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Counts what one request has loaded. The cost estimate cannot know how long the galleries and texts really are. */
public final class LoadBudget {
    private static final int MAX_ROWS = 60_000;
    private static final int MAX_CHARACTERS = 24_000_000;

    private long rows;
    private long characters;

    /** Counts the rows in a resolver's or loader's value, and refuses once there are too many. */
    void count(@Nullable Object loaded) {
        if (loaded instanceof Page<?> page) {
            count(page.items());
        } else if (loaded instanceof Collection<?> items) {
            items.forEach(this::count);
        } else if (loaded != null && !(loaded instanceof Verdict)) {
            rows++;
            characters +=
                    loaded instanceof Comment comment ? comment.remark().body().length() : 0;
        }
        requireWithinLimits();
    }

    public void requireWithinLimits() {
        if (rows > MAX_ROWS || characters > MAX_CHARACTERS) {
            throw Reason.TOO_MUCH_LOADED.with(MAX_ROWS, MAX_CHARACTERS).refusal();
        }
    }
}
