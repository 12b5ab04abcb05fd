package dev.vitrine.application.spi;

import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Person;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The audit log. Only an erasure changes an entry. */
public interface AuditRepository {

    void append(List<AuditEntry> entries);

    Page<AuditEntry> list(@Nullable String objectId, Window<AuditEntry> window);

    Page<AuditEntry> historyOf(SubjectId subject, Window<AuditEntry> window);

    /** Up to {@code limit} of the entries that the person made or that are about them, oldest first. */
    List<AuditEntry> entriesOf(Person person, int limit);

    /** The entries of one mutation that are filed under the objects. */
    List<AuditEntry> entriesOn(Collection<String> objectIds, String mutationName);

    /** Saves the actor, the parameters and the owner of an entry that exists. */
    void redact(AuditEntry entry);

    /** Deletes some of the entries made before the time; false once there are none. */
    boolean deleteSomeBefore(Instant cutoff);
}
