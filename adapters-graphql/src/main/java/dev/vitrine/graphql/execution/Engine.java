package dev.vitrine.graphql.execution;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.graphql.error.Mishaps;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Session;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.GraphQLError;
import graphql.GraphqlErrorBuilder;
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
import java.util.function.Function;
import org.dataloader.DataLoaderRegistry;
import org.jspecify.annotations.Nullable;

/** Executes requests against one schema, with a cache of the documents that are valid in it. */
public final class Engine {
    private static final int CACHED_CHARACTERS = 1 << 20;

    private static final int MAX_QUERY_CHARACTERS = ParserOptions.MAX_QUERY_CHARACTERS;
    /** Catches what the cost cannot foresee: galleries much longer than usual. */
    private static final int MAX_RESULT_VALUES = 1_000_000;

    private final Cache<String, PreparsedDocumentEntry> documents = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .weigher((String query, PreparsedDocumentEntry document) -> query.length())
            .build();
    private final GraphQL graphql;

    public Engine(GraphQLSchema schema) {
        this.graphql = GraphQL.newGraphQL(schema)
                .defaultDataFetcherExceptionHandler(Engine::present)
                .preparsedDocumentProvider(this::admit)
                .build();
    }

    /**
     * Runs on the calling thread from start to end.
     *
     * @throws Refusal if the request is refused before any of it runs
     */
    public ExecutionResult execute(Request request, Session session) {
        if (request.query().length() > MAX_QUERY_CHARACTERS) {
            throw Reason.QUERY_TOO_LONG.with(MAX_QUERY_CHARACTERS).refusal();
        }
        ExecutionInput input = ExecutionInput.newExecutionInput(request.query())
                .operationName(request.operationName())
                .variables(request.variables())
                .executionId(ExecutionId.from("request"))
                .locale(Locale.forLanguageTag(session.caller().messages().language()))
                .dataLoaderRegistry(new DataLoaderRegistry())
                .graphQLContext(Map.of(
                        Session.class,
                        session,
                        Request.class,
                        request,
                        ResultNodesInfo.MAX_RESULT_NODES,
                        MAX_RESULT_VALUES))
                .build();
        ExecutionResult result = graphql.execute(input);
        ResultNodesInfo size = input.getGraphQLContext().get(ResultNodesInfo.RESULT_NODES_INFO);
        if (size != null && size.isMaxResultNodesExceeded()) {
            throw Reason.RESULT_TOO_LARGE.with(MAX_RESULT_VALUES).refusal();
        }
        Measure measure = input.getGraphQLContext().get(Measure.class);
        return measure == null
                ? result
                : result.transform(
                        costed -> costed.addExtension("cost", new Cost((long) measure.cost(), Measure.MAX_COST)));
    }

    private CompletableFuture<PreparsedDocumentEntry> admit(
            ExecutionInput input, Function<ExecutionInput, PreparsedDocumentEntry> parse) {
        PreparsedDocumentEntry entry = documents.getIfPresent(input.getQuery());
        if (entry == null) {
            entry = parse.apply(input);
            if (entry.hasErrors()) {
                return CompletableFuture.completedFuture(entry);
            }
            documents.put(input.getQuery(), entry);
        }
        Request request = requireNonNull(input.getGraphQLContext().get(Request.class));
        Document document = requireNonNull(entry.getDocument());
        OperationDefinition operation = operationIn(document, request.operationName());
        if (request.readOnly() && operation.getOperation() != OperationDefinition.Operation.QUERY) {
            throw Reason.METHOD_NOT_ALLOWED.with("POST").refusal();
        }
        try {
            Measure measure = Survey.of(graphql.getGraphQLSchema(), document, operation, request.variables());
            input.getGraphQLContext().put(Measure.class, measure);
            measure.enforce(operation.getOperation());
            return CompletableFuture.completedFuture(entry);
        } catch (Refusal pastALimit) {
            Mishaps mishaps = requireNonNull(input.getGraphQLContext().<Session>get(Session.class))
                    .mishaps();
            return CompletableFuture.completedFuture(new PreparsedDocumentEntry(
                    mishaps.topLevel(mishaps.rejectionFor(pastALimit), GraphQLError::newError)));
        }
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
        Mishaps mishaps = Session.of(environment).mishaps();
        Rejection rejection = mishaps.rejectionFor(failed.getException());
        List<GraphQLError> errors = rejection.form() == Rejection.Form.NULL
                ? List.of()
                : mishaps.topLevel(rejection, () -> GraphqlErrorBuilder.newError(environment));
        return CompletableFuture.completedFuture(
                DataFetcherExceptionHandlerResult.newResult().errors(errors).build());
    }

    private record Cost(long requested, int limit) {}
}
