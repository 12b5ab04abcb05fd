package dev.vitrine.rest.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.vitrine.domain.failure.Reason;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;

/** Reads and writes JSON. */
final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .maxNestingDepth(100)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Json() {}

    static ObjectNode readObject(InputStream json) {
        try {
            if (MAPPER.readTree(json) instanceof ObjectNode object) {
                return object;
            }
            throw Reason.BODY_NOT_AN_OBJECT.with().refusal();
        } catch (StreamReadException e) {
            String cause = e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "");
            throw Reason.REQUEST_MALFORMED
                    .with(cause + " (JSON " + e.getLocation().offsetDescription() + ")")
                    .refusal();
        } catch (IOException e) {
            throw Reason.BODY_NOT_AN_OBJECT.with().refusal();
        }
    }

    static void send(Context http, Object body) throws IOException {
        byte[] json = MAPPER.writeValueAsBytes(body);
        http.contentType(ContentType.JSON);
        http.res().setContentLength(json.length);
        http.res().getOutputStream().write(json);
    }
}
