package dev.vitrine.bootstrap.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.vitrine.application.call.Content;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.graphql.http.GraphqlTransport;
import dev.vitrine.rest.http.RestTransport;
import io.javalin.http.Context;
import io.javalin.http.Header;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;

/** The parts of HTTP that both APIs must handle alike: JSON by Jackson, multipart by Jetty, request ids and ETags. */
public final class JettyTransport implements GraphqlTransport, RestTransport {
    private static final int IN_MEMORY_BYTES = 16 * 1024;
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .maxNestingDepth(100)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    @Override
    public @Nullable Object json(InputStream body) {
        try {
            return JSON.readValue(body, Object.class);
        } catch (StreamReadException e) {
            String cause = e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "");
            JsonLocation at = e.getLocation();
            throw Reason.REQUEST_MALFORMED
                    .with(cause + " (JSON line " + at.getLineNr() + ", column " + at.getColumnNr() + ")")
                    .refusal();
        } catch (IOException notOneValue) {
            throw Reason.BODY_NOT_AN_OBJECT.with().refusal();
        }
    }

    @Override
    public Function<String, List<Content>> multipart(Context http, long limit) {
        if (http.req().getContentLengthLong() > limit) {
            throw Reason.BODY_TOO_LARGE.with(limit).refusal();
        }
        http.req()
                .setAttribute(
                        ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                        new MultipartConfigElement("", limit, limit, IN_MEMORY_BYTES));
        try {
            Collection<Part> parts = http.req().getParts();
            return name -> parts.stream()
                    .filter(part -> name.equals(part.getName()))
                    .map(part -> new Content(part.getSize(), part::getInputStream))
                    .toList();
        } catch (IOException | ServletException | IllegalStateException e) {
            throw Reason.MULTIPART_MALFORMED.with().refusal();
        }
    }

    @Override
    public String requestId(Context http) {
        return String.valueOf(http.res().getHeader(RequestIdHandler.HEADER));
    }

    /** The tag comes from the bytes, so every server gives the same one. A proxy that compresses makes it weak, which matches too. */
    @Override
    public boolean tagAndMatch(Context http, ByteBuffer body) {
        var checksum = new CRC32C();
        checksum.update(body.duplicate());
        String tag = '"' + Long.toHexString(checksum.getValue()) + "-" + Integer.toHexString(body.remaining()) + '"';
        String known = http.header(Header.ETAG, tag).header(Header.IF_NONE_MATCH);
        return known != null && (known.contains(tag) || known.equals("*"));
    }
}
