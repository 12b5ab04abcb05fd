package dev.vitrine.domain.command;

import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;

/** A write with no input of its own, such as a step of an import or of a background job. */
public record InternalCommand(String mutationName, Ability ability, Params auditParams) implements Command {
    public static InternalCommand of(String mutationName, Ability ability) {
        return new InternalCommand(mutationName, ability, Params.NONE);
    }
}
