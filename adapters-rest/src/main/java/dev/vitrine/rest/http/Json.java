package dev.vitrine.rest.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.domain.failure.Reason;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static ObjectNode asObject(@Nullable Object parsed) {
        if (parsed instanceof Map) {
            return MAPPER.valueToTree(parsed);
        }
        throw Reason.BODY_NOT_AN_OBJECT.with().refusal();
    }

    static void send(Context http, Object body) throws IOException {
        byte[] json = MAPPER.writeValueAsBytes(body);
        http.contentType(ContentType.JSON);
        http.res().setContentLength(json.length);
        http.res().getOutputStream().write(json);
    }
}
