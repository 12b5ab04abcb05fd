package dev.vitrine.application.person.spi;

import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.value.Digest;
import java.util.List;
import java.util.Set;

/** What the audit log, the deliveries, the idempotency records and the counters hold of a person. */
public interface PersonTraces {
    /** The ids that the audit log has seen with the digest of an address, which may have no comment left. */
    Set<String> idsWith(Digest email);

    /** The digests of the addresses that the audit log has seen with the ids. */
    Set<Digest> emailDigestsOf(Set<String> ids);

    /** The entries by them, about them, or about those comments. */
    List<AuditEntry> auditEntriesOf(Set<String> ids, List<CommentId> comments);

    /** The keys by which imports recognise the comments. */
    List<Digest> importKeysOf(List<CommentId> comments);

    /** Blanks those audit entries, and deletes the rest. Gives the number of audit entries. */
    int erase(Set<String> ids, List<CommentId> comments);
}
