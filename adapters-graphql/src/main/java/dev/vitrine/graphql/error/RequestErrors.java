package dev.vitrine.graphql.error;

import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import graphql.GraphQLError;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever goes wrong in one request into errors. Each kind of fault is logged once, however many fields it fails. */
public final class RequestErrors {
    private static final Logger LOG = LoggerFactory.getLogger(RequestErrors.class);

    private final ErrorMapper<Rejection> mapper;
    private final Messages messages;
    private final String requestId;
    private final Set<Class<?>> logged = new HashSet<>();

    public RequestErrors(ErrorMapper<Rejection> mapper, Messages messages, String requestId) {
        this.mapper = mapper;
        this.messages = messages;
        this.requestId = requestId;
    }

    public Rejection rejectionFor(Throwable thrown) {
        if (thrown instanceof CompletionException && thrown.getCause() != null) {
            return rejectionFor(thrown.getCause());
        }
        if (thrown instanceof Rejected rejected) {
            return rejected.rejection();
        }
        if (thrown instanceof Refusal refusal) {
            return mapper.map(refusal.failures(), messages);
        }
        if (logged.add(thrown.getClass())) {
            LOG.error("Request {} failed", requestId, thrown);
        }
        return mapper.map(List.of(Reason.INTERNAL.with(requestId)), messages);
    }

    /** Top-level errors, each begun by the supplier, which may give it a path. */
    public List<GraphQLError> topLevel(Rejection rejection, Supplier<GraphQLError.Builder<?>> start) {
        return rejection.errors().stream()
                .map(error -> start.get()
                        .message("%s", error.message())
                        .extensions(extensions(error))
                        .build())
                .toList();
    }

    private Map<String, Object> extensions(UserError error) {
        var extensions = new LinkedHashMap<String, Object>();
        extensions.put("code", error.code());
        Optional.ofNullable(error.field()).ifPresent(field -> extensions.put("field", field));
        Optional.ofNullable(error.retryAfterSeconds())
                .ifPresent(seconds -> extensions.put("retryAfterSeconds", seconds));
        extensions.put("requestId", requestId);
        return extensions;
    }
}
