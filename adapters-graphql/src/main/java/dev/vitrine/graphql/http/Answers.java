package dev.vitrine.graphql.http;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Recent;
import dev.vitrine.application.call.Revision;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.graphql.execution.Engine;
import dev.vitrine.graphql.execution.Request;
import dev.vitrine.graphql.schema.Session;
import java.util.Map;
import java.util.function.Supplier;

/** Runs each request on the schema of its version. Storefronts repeat themselves, so anonymous answers are shared. */
public final class Answers {
    /** Parsed JSON takes far more room than its text. */
    private static final long VARIABLE_BYTES_PER_CHARACTER = 20;

    private final Map<ApiVersion, Engine> engines;
    private final Recent<Question, Answer> recent;

    public Answers(Map<ApiVersion, Engine> engines, Revision revision) {
        this.engines = engines;
        this.recent = new Recent<>(
                revision,
                Answer::faultless,
                (question, answer) -> answer.json().length
                        + 2L * question.request().query().length()
                        + VARIABLE_BYTES_PER_CHARACTER
                                * question.request().variables().toString().length());
    }

    Answer to(Request request, Session session) {
        Caller caller = session.caller();
        Supplier<Answer> work =
                () -> Answer.of(requireNonNull(engines.get(caller.version())).execute(request, session));
        return caller.actor().isAnonymous() ? recent.answer(new Question(caller, request), work) : work.get();
    }

    /** The caller brings the language and the version. */
    private record Question(Caller caller, Request request) {}
}
