package dev.vitrine.domain.comment;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExpectedStatusesTest {
    private final List<CommentId> ids = Stream.generate(() -> new CommentId(Ids.next(CommentId.PREFIX, Instant.EPOCH)))
            .limit(2)
            .toList();
    private final ExpectedStatuses expected =
            new ExpectedStatuses(ids, List.of(CommentStatus.PENDING, CommentStatus.REJECTED));

    @Test
    void eachIdIsComparedWithItsOwnStatus() {
        expected.require(ids.get(1), CommentStatus.REJECTED);

        assertThatThrownBy(() -> expected.require(ids.get(1), CommentStatus.PENDING))
                .hasMessageContaining("STATUS_CHANGED_MEANWHILE");
    }

    @Test
    void thereMustBeOneStatusForEachId() {
        expected.requireOneForEachId();

        assertThatThrownBy(new ExpectedStatuses(ids, List.of(CommentStatus.PENDING))::requireOneForEachId)
                .hasMessageContaining("ONE_FOR_EACH_ID");
    }
}
