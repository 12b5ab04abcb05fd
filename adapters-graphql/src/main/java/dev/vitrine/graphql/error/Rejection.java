package dev.vitrine.graphql.error;

import dev.vitrine.application.call.ErrorMapper;
import java.util.List;

/** What an {@link ErrorMapper} can make of a refusal in GraphQL. */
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
