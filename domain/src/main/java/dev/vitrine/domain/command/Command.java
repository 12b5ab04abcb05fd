package dev.vitrine.domain.command;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;

/** A write that a caller asks for, with its input. Both APIs parse a request into the same command. */
public interface Command {
    /** The name of the GraphQL mutation, which the audit log uses whichever API was called. It never changes. */
    String mutationName();

    /** The caller needs this ability before anything is loaded. */
    Ability ability();

    /** The part of the input that the audit log keeps. */
    Params auditParams();
}
