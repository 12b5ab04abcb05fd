package dev.vitrine.rest.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.application.call.EntityTags;
import dev.vitrine.domain.failure.Reason;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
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

    static void send(Context http, Object body) throws IOException {
        send(http, ContentType.JSON, MAPPER.writeValueAsBytes(body));
    }

    /** An anonymous read gets an {@code ETag}, and no body if the client has it already. */
    public static void send(Context http, String mediaType, byte[] json) throws IOException {
        http.contentType(mediaType);
        http.res().setContentLength(json.length);
        if (http.header(Header.AUTHORIZATION) == null
                && (http.method().equals(HandlerType.GET) || http.method().equals(HandlerType.HEAD))) {
            String tag = EntityTags.of(ByteBuffer.wrap(json));
            http.header(Header.ETAG, tag);
            if (EntityTags.matches(http.header(Header.IF_NONE_MATCH), tag)) {
                http.status(HttpStatus.NOT_MODIFIED);
                return;
            }
        }
        http.res().getOutputStream().write(json);
    }
}
