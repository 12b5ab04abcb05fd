package dev.vitrine.graphql.execution;

import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.RequestErrors;
import dev.vitrine.graphql.schema.RequestContext;
import graphql.GraphQLError;
import graphql.execution.preparsed.PreparsedDocumentEntry;

/** A request that is ready to run, or whose document holds the errors to answer with. */
public record PreparedRequest(Request request, PreparsedDocumentEntry document, QuerySize size) {
    public boolean canRun() {
        return !document.hasErrors();
    }

    public PreparedRequest refusedWith(Refusal refusal, RequestContext context) {
        RequestErrors requestErrors = context.requestErrors();
        return new PreparedRequest(
                request,
                new PreparsedDocumentEntry(
                        requestErrors.topLevel(requestErrors.rejectionFor(refusal), GraphQLError::newError)),
                size);
    }
}
