package dev.vitrine.rest.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.domain.failure.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON. */
public final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static ObjectNode asObject(@Nullable Object parsed) {
        if (parsed instanceof Map) {
            return MAPPER.valueToTree(parsed);
        }
        throw Reason.BODY_NOT_AN_OBJECT.with().refusal();
    }

    public static String write(Object body) {
        try {
            return MAPPER.writeValueAsString(body);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytesOf(Object body) throws IOException {
        return MAPPER.writeValueAsBytes(body);
    }
}
