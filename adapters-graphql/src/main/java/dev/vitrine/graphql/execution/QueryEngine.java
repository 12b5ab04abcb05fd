package dev.vitrine.graphql.execution;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.error.RequestErrors;
import dev.vitrine.graphql.schema.RequestContext;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.GraphQLError;
import graphql.GraphqlErrorBuilder;
import graphql.ParseAndValidate;
import graphql.ParseAndValidateResult;
import graphql.execution.DataFetcherExceptionHandlerParameters;
import graphql.execution.DataFetcherExceptionHandlerResult;
import graphql.execution.ExecutionId;
import graphql.execution.ResultNodesInfo;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.language.Document;
import graphql.language.OperationDefinition;
import graphql.parser.ParserOptions;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLSchema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.dataloader.DataLoaderRegistry;
import org.jspecify.annotations.Nullable;

/** Executes requests against one schema, with a cache of the documents that are valid in it. */
public final class QueryEngine {
    private static final int CACHED_CHARACTERS = 1 << 20;

    private static final int MAX_QUERY_CHARACTERS = ParserOptions.MAX_QUERY_CHARACTERS;
    /** Stops a request whose galleries are much longer than the cost estimate assumes. */
    private static final int MAX_RESULT_VALUES = 1_000_000;

    private final Cache<String, PreparsedDocumentEntry> documents = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .weigher((String query, PreparsedDocumentEntry document) -> query.length())
            .build();
    private final GraphQL graphql;

    public QueryEngine(GraphQLSchema schema) {
        this.graphql = GraphQL.newGraphQL(schema)
                .defaultDataFetcherExceptionHandler(QueryEngine::present)
                .preparsedDocumentProvider((input, parse) -> CompletableFuture.completedFuture(requireNonNull(
                        input.getGraphQLContext().<PreparsedDocumentEntry>get(PreparsedDocumentEntry.class))))
                .build();
    }

    /**
     * Parses, validates and measures a request, and runs none of it.
     *
     * @throws Refusal if the request as a whole is malformed
     */
    public PreparedRequest prepare(Request request, RequestContext context) {
        if (request.query().length() > MAX_QUERY_CHARACTERS) {
            throw Reason.QUERY_TOO_LONG.with(MAX_QUERY_CHARACTERS).refusal();
        }
        PreparsedDocumentEntry entry = documents.getIfPresent(request.query());
        if (entry == null) {
            ParseAndValidateResult parsed = ParseAndValidate.parseAndValidate(
                    graphql.getGraphQLSchema(), inputOf(request, context).build());
            if (parsed.isFailure()) {
                return new PreparedRequest(request, new PreparsedDocumentEntry(parsed.getErrors()), QuerySize.NOTHING);
            }
            entry = new PreparsedDocumentEntry(requireNonNull(parsed.getDocument()));
            documents.put(request.query(), entry);
        }
        Document document = requireNonNull(entry.getDocument());
        OperationDefinition operation = operationIn(document, request.operationName());
        if (request.readOnly() && operation.getOperation() != OperationDefinition.Operation.QUERY) {
            throw Reason.METHOD_NOT_ALLOWED.with("POST").refusal();
        }
        var prepared = new PreparedRequest(request, entry, QuerySize.NOTHING);
        try {
            prepared = new PreparedRequest(
                    request,
                    entry,
                    QueryCost.of(
                            graphql.getGraphQLSchema(),
                            document,
                            operation,
                            request.variables(),
                            context.caller().version()));
            prepared.size().enforce();
            return prepared;
        } catch (Refusal pastALimit) {
            return prepared.refusedWith(pastALimit, context);
        }
    }

    /**
     * Runs on the calling thread from start to end.
     *
     * @throws Refusal if it loads or yields more than its measure foresaw
     */
    public ExecutionResult execute(PreparedRequest prepared, RequestContext context) {
        ExecutionInput input = inputOf(prepared.request(), context)
                .executionId(ExecutionId.from("request"))
                .dataLoaderRegistry(new DataLoaderRegistry())
                .graphQLContext(Map.of(
                        RequestContext.class,
                        context,
                        PreparsedDocumentEntry.class,
                        prepared.document(),
                        ResultNodesInfo.MAX_RESULT_NODES,
                        MAX_RESULT_VALUES))
                .build();
        ExecutionResult result = graphql.execute(input);
        context.loaded().requireWithinLimits();
        ResultNodesInfo size = input.getGraphQLContext().get(ResultNodesInfo.RESULT_NODES_INFO);
        if (size != null && size.isMaxResultNodesExceeded()) {
            throw Reason.RESULT_TOO_LARGE.with(MAX_RESULT_VALUES).refusal();
        }
        long cost = (long) prepared.size().cost();
        return cost == 0
                ? result
                : result.transform(costed -> costed.addExtension("cost", new Cost(cost, QuerySize.MAX_COST)));
    }

    private static ExecutionInput.Builder inputOf(Request request, RequestContext context) {
        return ExecutionInput.newExecutionInput(request.query())
                .operationName(request.operationName())
                .variables(request.variables())
                .locale(Locale.forLanguageTag(context.caller().messages().language()));
    }

    private static OperationDefinition operationIn(Document document, @Nullable String name) {
        List<OperationDefinition> named = document.getDefinitionsOfType(OperationDefinition.class).stream()
                .filter(operation -> name == null || name.equals(operation.getName()))
                .toList();
        if (named.size() != 1) {
            throw Reason.OPERATION_UNCLEAR.at("operationName").refusal();
        }
        return named.get(0);
    }

    private static CompletableFuture<DataFetcherExceptionHandlerResult> present(
            DataFetcherExceptionHandlerParameters failed) {
        DataFetchingEnvironment environment = failed.getDataFetchingEnvironment();
        RequestErrors requestErrors = RequestContext.of(environment).requestErrors();
        Rejection rejection = requestErrors.rejectionFor(failed.getException());
        List<GraphQLError> errors = rejection.form() == Rejection.Form.NULL
                ? List.of()
                : requestErrors.topLevel(rejection, () -> GraphqlErrorBuilder.newError(environment));
        return CompletableFuture.completedFuture(
                DataFetcherExceptionHandlerResult.newResult().errors(errors).build());
    }

    private record Cost(long requested, int limit) {}
}
