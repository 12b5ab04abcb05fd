package dev.vitrine.graphql.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.validation.ValidationError;
import graphql.validation.ValidationErrorType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The body of a response. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record ResponseBody(byte[] json, boolean hasData, boolean hasNoErrors) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Clients know it by this text and code. They expect status 200, so it counts as having data. */
    static final ResponseBody QUERY_NOT_PERSISTED = new ResponseBody("""
            {"errors":[{"message":"PersistedQueryNotFound","extensions":{"code":"PERSISTED_QUERY_NOT_FOUND"}}]}""".getBytes(UTF_8), true, false);

    private static final Set<ValidationErrorType> PAST_A_LIMIT =
            EnumSet.of(ValidationErrorType.MaxQueryDepthExceeded, ValidationErrorType.MaxQueryFieldsExceeded);

    static ResponseBody of(ExecutionResult result) {
        Map<String, Object> body = result.toSpecification();
        body.computeIfPresent(
                "errors",
                (name, plain) ->
                        result.getErrors().stream().map(ResponseBody::withCode).toList());
        try {
            var json = new Capped();
            JSON.writeValue(json, body);
            return new ResponseBody(
                    json.toByteArray(),
                    result.isDataPresent(),
                    result.getErrors().isEmpty());
        } catch (IOException e) {
            throw e.getCause() instanceof Refusal tooLong ? tooLong : new UncheckedIOException(e);
        }
    }

    /** Each answer is asked for only once the earlier ones have fitted. */
    static ResponseBody ofBatch(List<Supplier<ResponseBody>> answers) {
        var json = new Capped();
        for (Supplier<ResponseBody> answer : answers) {
            json.write(json.size() == 0 ? '[' : ',');
            json.writeBytes(answer.get().json());
        }
        json.write(']');
        return new ResponseBody(json.toByteArray(), true, false);
    }

    static ResponseBody refusing(List<GraphQLError> errors) {
        return of(ExecutionResult.newExecutionResult().errors(errors).build());
    }

    /**
     * Gives a code to the errors of graphql-java, which have none. An error outside any field is about the document.
     */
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

    /** A query's cost counts values, and says nothing of how long they are. */
    private static final class Capped extends ByteArrayOutputStream {
        private static final int MAX_BYTES = 32 << 20;

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (count + length > MAX_BYTES) {
                throw Reason.ANSWER_TOO_LONG.with(MAX_BYTES).refusal();
            }
            super.write(bytes, offset, length);
        }
    }
}
