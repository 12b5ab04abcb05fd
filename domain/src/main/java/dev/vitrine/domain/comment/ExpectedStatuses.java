package dev.vitrine.domain.comment;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Id;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The statuses that a moderator saw, so that nobody overturns a decision that they do not know of.
 *
 * @param statuses one for each id; null to accept any
 */
public record ExpectedStatuses(
        List<? extends Id> ids, @Nullable List<CommentStatus> statuses) {
    private static final String FIELD = "expectedStatuses";

    public void requireOneForEachId() {
        if (statuses != null && statuses.size() != ids.size()) {
            throw Reason.ONE_FOR_EACH_ID.at(FIELD, ids.size()).refusal();
        }
    }

    public void require(Id id, CommentStatus actual) {
        for (int i = 0; statuses != null && i < ids.size(); i++) {
            if (ids.get(i).equals(id) && statuses.get(i) != actual) {
                throw Reason.STATUS_CHANGED_MEANWHILE
                        .at(FIELD, id.value(), actual)
                        .refusal();
            }
        }
    }
}
