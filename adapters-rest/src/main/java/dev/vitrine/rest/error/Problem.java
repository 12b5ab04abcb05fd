package dev.vitrine.rest.error;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.domain.failure.ErrorCode;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem. Its type is always {@code about:blank}: {@code code} is what a client branches on. */
@JsonPropertyOrder({"type", "title", "status", "detail", "code", "errors"})
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Problem(
        int status,
        String detail,
        ErrorCode code,
        List<Item> errors,
        @Nullable Long retryAfterSeconds) {

    public static final String MEDIA_TYPE = "application/problem+json";

    private static final ObjectMapper JSON = new ObjectMapper();

    @JsonProperty
    public String type() {
        return "about:blank";
    }

    @JsonProperty
    public String title() {
        return HttpStatus.forStatus(status).getMessage();
    }

    public byte[] toJson(String requestId) {
        return JSON.<ObjectNode>valueToTree(this)
                .put("requestId", requestId)
                .toString()
                .getBytes(UTF_8);
    }

    public ProblemException toException() {
        return new ProblemException(this);
    }

    /** One thing that was wrong; the field is a dotted path. */
    public record Item(ErrorCode code, @Nullable String field, String message) {}
}
