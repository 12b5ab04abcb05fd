package dev.vitrine.graphql.http;

import static java.util.Objects.requireNonNull;

import dev.vitrine.application.call.AnswerCache;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Intake;
import dev.vitrine.application.call.Revision;
import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.execution.PreparedRequest;
import dev.vitrine.graphql.execution.QueryEngine;
import dev.vitrine.graphql.execution.QuerySize;
import dev.vitrine.graphql.execution.Request;
import dev.vitrine.graphql.schema.RequestContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs each request on the schema of its API version. Storefronts repeat their queries, so anonymous answers are
 * cached.
 */
public final class RequestExecutor {
    /** Parsed JSON takes far more room than its text. */
    private static final long VARIABLE_BYTES_PER_CHARACTER = 20;

    private static final int MAX_BATCH = 100;

    private final Map<ApiVersion, QueryEngine> engines;
    private final AnswerCache<CacheKey, ResponseBody> cache;
    private final PersistedQueries persisted = new PersistedQueries();
    private final Intake intake;

    public RequestExecutor(Map<ApiVersion, QueryEngine> engines, Revision revision, Intake intake) {
        this.intake = intake;
        this.engines = engines;
        this.cache = new AnswerCache<>(
                revision,
                ResponseBody::hasNoErrors,
                (question, answer) -> answer.json().length
                        + 2L * question.request().query().length()
                        + VARIABLE_BYTES_PER_CHARACTER
                                * question.request().variables().toString().length());
    }

    /** The parameters are one request, or a list that is a batch. */
    ResponseBody execute(@Nullable Object parameters, boolean readOnly, RequestContext context) {
        QueryEngine engine = requireNonNull(engines.get(context.caller().version()));
        if (parameters instanceof List<?> batch && !batch.isEmpty()) {
            return executeBatch(batch, engine, context);
        }
        return RequestParser.from(parameters, readOnly, persisted)
                .map(request -> cached(request, context, own -> run(engine, engine.prepare(request, own), own)))
                .orElse(ResponseBody.QUERY_NOT_PERSISTED);
    }

    /** The limits count for the batch as a whole, and if it is past one, none of it runs. */
    private ResponseBody executeBatch(List<?> batch, QueryEngine engine, RequestContext context) {
        if (batch.size() > MAX_BATCH) {
            throw Reason.BATCH_SIZE.with(MAX_BATCH).refusal();
        }
        List<Optional<PreparedRequest>> members = batch.stream()
                .map(member ->
                        RequestParser.from(member, false, persisted).map(request -> engine.prepare(request, context)))
                .toList();
        Function<PreparedRequest, ResponseBody> answer;
        try {
            members.stream()
                    .flatMap(Optional::stream)
                    .map(PreparedRequest::size)
                    .reduce(QuerySize.NOTHING, QuerySize::plus)
                    .enforce();
            answer = member -> cached(member.request(), context, own -> run(engine, member, own));
        } catch (Refusal pastALimit) {
            answer = member -> run(engine, member.refusedWith(pastALimit, context), context);
        }
        Function<PreparedRequest, ResponseBody> chosen = answer;
        return ResponseBody.ofBatch(members.stream()
                .<Supplier<ResponseBody>>map(
                        member -> () -> member.map(chosen).orElse(ResponseBody.QUERY_NOT_PERSISTED))
                .toList());
    }

    private ResponseBody cached(Request request, RequestContext context, Function<RequestContext, ResponseBody> work) {
        Caller caller = context.caller();
        return !caller.actor().isAnonymous()
                ? work.apply(context)
                : cache.answer(new CacheKey(caller, request), () -> {
                    RequestContext own = context.forOperation();
                    return new AnswerCache.Answer<>(
                            work.apply(own), own.dependencies().subjects());
                });
    }

    private ResponseBody run(QueryEngine engine, PreparedRequest prepared, RequestContext context) {
        long bytes = prepared.canRun() ? (long) prepared.size().bytes() : 0;
        Runnable release = intake.reserveForAnswer(context.caller(), bytes, context.errors())
                .orElseThrow(Rejection::toException);
        try {
            return ResponseBody.of(engine.execute(prepared, context));
        } finally {
            release.run();
        }
    }

    /** The caller is part of the key, because it holds the language and the API version. */
    private record CacheKey(Caller caller, Request request) {}
}
