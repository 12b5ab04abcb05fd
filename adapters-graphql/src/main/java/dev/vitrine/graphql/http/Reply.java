package dev.vitrine.graphql.http;

import dev.vitrine.domain.failure.ErrorCode;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.validation.ValidationError;
import graphql.validation.ValidationErrorType;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a response in the media type that the client accepts, with the status that this type calls for. */
record Reply(Context http) {
    private static final String GRAPHQL_RESPONSE = "application/graphql-response+json";
    private static final Set<ValidationErrorType> PAST_A_LIMIT =
            EnumSet.of(ValidationErrorType.MaxQueryDepthExceeded, ValidationErrorType.MaxQueryFieldsExceeded);

    /** Under {@code application/json}, a well-formed request is 200 even when its document is wrong. */
    void result(ExecutionResult result) throws IOException {
        Map<String, Object> body = result.toSpecification();
        if (!result.getErrors().isEmpty()) {
            body.put("errors", result.getErrors().stream().map(Reply::withCode).toList());
        }
        send(result.isDataPresent() || !acceptsGraphqlResponse() ? HttpStatus.OK : HttpStatus.BAD_REQUEST, body);
    }

    void refusal(HttpStatus status, List<GraphQLError> errors) throws IOException {
        if (status == HttpStatus.UNAUTHORIZED) {
            http.header(Header.WWW_AUTHENTICATE, "Bearer");
        }
        send(status, Map.of("errors", errors.stream().map(Reply::withCode).toList()));
    }

    /** The engine's own complaints have no code: they are about the document, unless they arose in a field. */
    private static Map<String, Object> withCode(GraphQLError error) {
        Map<String, Object> specified = error.toSpecification();
        Map<String, Object> extensions = error.getExtensions();
        ErrorCode otherwise = error.getPath() == null ? ErrorCode.BAD_REQUEST : ErrorCode.INTERNAL;
        if (error instanceof ValidationError invalid && PAST_A_LIMIT.contains(invalid.getValidationErrorType())) {
            otherwise = ErrorCode.REQUEST_TOO_LARGE;
        }
        specified.put(
                "extensions",
                extensions != null && extensions.containsKey("code") ? extensions : Map.of("code", otherwise));
        return specified;
    }

    private boolean acceptsGraphqlResponse() {
        String accept = http.header(Header.ACCEPT);
        return accept != null && accept.contains(GRAPHQL_RESPONSE);
    }

    private void send(HttpStatus status, Map<String, ?> body) throws IOException {
        byte[] json = Requests.JSON.writeValueAsBytes(body);
        http.status(status)
                .contentType((acceptsGraphqlResponse() ? GRAPHQL_RESPONSE : ContentType.JSON) + ";charset=utf-8");
        http.res().addHeader(Header.VARY, "Accept, Accept-Language, API-Version, Authorization");
        http.res().setContentLength(json.length);
        http.res().getOutputStream().write(json);
    }
}
