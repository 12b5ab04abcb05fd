package dev.vitrine.graphql.http;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.call.Recent;
import dev.vitrine.application.call.Revision;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.execution.Engine;
import dev.vitrine.graphql.execution.Measure;
import dev.vitrine.graphql.execution.Prepared;
import dev.vitrine.graphql.execution.Request;
import dev.vitrine.graphql.schema.Session;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs each request on the schema of its version. Storefronts repeat themselves, so anonymous answers are shared. */
public final class Answers {
    /** Parsed JSON takes far more room than its text. */
    private static final long VARIABLE_BYTES_PER_CHARACTER = 20;

    private static final int MAX_BATCH = 100;

    private final Map<ApiVersion, Engine> engines;
    private final Recent<Question, Answer> recent;
    private final PersistedQueries persisted = new PersistedQueries();
    private final Intake intake;

    public Answers(Map<ApiVersion, Engine> engines, Revision revision, Intake intake) {
        this.intake = intake;
        this.engines = engines;
        this.recent = new Recent<>(
                revision,
                Answer::faultless,
                (question, answer) -> answer.json().length
                        + 2L * question.request().query().length()
                        + VARIABLE_BYTES_PER_CHARACTER
                                * question.request().variables().toString().length());
    }

    /** The parameters are one request, or a list that is a batch. */
    Answer to(@Nullable Object parameters, boolean readOnly, Session session) {
        Engine engine = requireNonNull(engines.get(session.caller().version()));
        if (parameters instanceof List<?> batch && !batch.isEmpty()) {
            return toBatch(batch, engine, session);
        }
        return Requests.from(parameters, readOnly, persisted)
                .map(request -> cached(request, session, () -> run(engine, engine.prepare(request, session), session)))
                .orElse(Answer.QUERY_NOT_PERSISTED);
    }

    /** The limits count for the batch as a whole, and if it is past one, none of it runs. */
    private Answer toBatch(List<?> batch, Engine engine, Session session) {
        if (batch.size() > MAX_BATCH) {
            throw Reason.BATCH_SIZE.with(MAX_BATCH).refusal();
        }
        List<Optional<Prepared>> members = batch.stream()
                .map(member -> Requests.from(member, false, persisted).map(request -> engine.prepare(request, session)))
                .toList();
        Function<Prepared, Answer> answer;
        try {
            members.stream()
                    .flatMap(Optional::stream)
                    .map(Prepared::measure)
                    .reduce(Measure.NOTHING, Measure::plus)
                    .enforce();
            answer = member -> cached(member.request(), session, () -> run(engine, member, session));
        } catch (Refusal pastALimit) {
            answer = member -> run(engine, member.refusedWith(pastALimit, session), session);
        }
        Function<Prepared, Answer> chosen = answer;
        return Answer.ofBatch(members.stream()
                .<Supplier<Answer>>map(member -> () -> member.map(chosen).orElse(Answer.QUERY_NOT_PERSISTED))
                .toList());
    }

    private Answer cached(Request request, Session session, Supplier<Answer> work) {
        Caller caller = session.caller();
        return caller.actor().isAnonymous() ? recent.answer(new Question(caller, request), work) : work.get();
    }

    private Answer run(Engine engine, Prepared prepared, Session session) {
        long bytes = prepared.canRun() ? (long) prepared.measure().bytes() : 0;
        Runnable release = intake.reserveForAnswer(session.caller(), bytes, session.errors())
                .orElseThrow(Rejection::toException);
        try {
            return Answer.of(engine.execute(prepared, session));
        } finally {
            release.run();
        }
    }

    /** The caller brings the language and the version. */
    private record Question(Caller caller, Request request) {}
}
