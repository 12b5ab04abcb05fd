package dev.vitrine.domain.event;

import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.value.Id;
import org.jspecify.annotations.Nullable;

/** Something that a write did to one object. The audit log and all else that follows a change is made from these. */
public sealed interface Event permits SubjectEvent, ImageEvent, CommentEvent, AdminEvent {
    /** The name of the GraphQL mutation that does this, whichever API was used. */
    String mutationName();

    Id changedId();

    /** The object in whose history people look for it. */
    default Id filedUnder() {
        return changedId();
    }

    /** The product or article that it concerns, if any. */
    default @Nullable Subject subject() {
        return null;
    }

    /** The person whose words or identity it holds, if that is not simply the actor. An erasure finds it by them. */
    default @Nullable Author person() {
        return null;
    }

    /** What was asked for, in the form that is safe to keep. */
    Params params();

    /** False for what only follows from another event, which has the audit entry. */
    default boolean isAudited() {
        return true;
    }
}
