package dev.vitrine.graphql.execution;

import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.Mishaps;
import dev.vitrine.graphql.schema.Session;
import graphql.GraphQLError;
import graphql.execution.preparsed.PreparsedDocumentEntry;

/** A request that is ready to run, or whose document holds the errors to answer with. */
public record Prepared(Request request, PreparsedDocumentEntry document, Measure measure) {
    public boolean canRun() {
        return !document.hasErrors();
    }

    public Prepared refusedWith(Refusal refusal, Session session) {
        Mishaps mishaps = session.mishaps();
        return new Prepared(
                request,
                new PreparsedDocumentEntry(mishaps.topLevel(mishaps.rejectionFor(refusal), GraphQLError::newError)),
                measure);
    }
}
