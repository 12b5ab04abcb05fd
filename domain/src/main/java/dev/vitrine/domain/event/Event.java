package dev.vitrine.domain.event;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.value.Id;

/** Something that a write did to one object. The audit log and all else that follows a change is made from these. */
public sealed interface Event permits SubjectEvent, ImageEvent, CommentEvent, AdminEvent {
    /** The name of the GraphQL mutation that does this, whichever API was used. */
    String mutationName();

    Id changedId();

    /** The object in whose history people look for it. */
    default Id filedUnder() {
        return changedId();
    }

    /** What was asked for, in the form that is safe to keep. */
    Params params();

    /** False for what only follows from another event, which has the audit entry. */
    default boolean isAudited() {
        return true;
    }
}
