package dev.vitrine.graphql.error;

import dev.vitrine.application.call.ErrorMapper;
import java.util.List;

/**
 * A refusal in GraphQL's form, as an {@link ErrorMapper} returns it. It has nothing to do with a moderator rejecting a
 * comment.
 */
public record Rejection(Form form, List<UserError> errors) {

    /** Where the errors go. */
    public enum Form {
        /** Into the payload's {@code errors}. A read has no payload, so there this is the same as top-level. */
        DATA,
        /** Into the response's {@code errors}, with the field null. */
        TOP_LEVEL,
        /** Nowhere: the field is just null. */
        NULL
    }

    public Rejected toException() {
        return new Rejected(this);
    }
}
