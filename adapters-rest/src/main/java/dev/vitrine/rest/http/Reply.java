package dev.vitrine.rest.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.vitrine.domain.page.Page;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a route answers. */
@FunctionalInterface
public interface Reply {
    Reply NO_CONTENT =
            (http, transport) -> http.status(HttpStatus.NO_CONTENT).res().setContentType(null);

    void writeTo(Context http, RestTransport transport) throws IOException;

    static Reply ok(Object body) {
        return (http, transport) -> json(ContentType.JSON, Json.bytesOf(body)).writeTo(http, transport);
    }

    /** An anonymous read gets an {@code ETag}, and no body if the client has it already. */
    static Reply json(String mediaType, byte[] json) {
        return (http, transport) -> {
            http.contentType(mediaType).res().setContentLength(json.length);
            boolean isRead =
                    http.method().equals(HandlerType.GET) || http.method().equals(HandlerType.HEAD);
            if (isRead
                    && http.header(Header.AUTHORIZATION) == null
                    && transport.tagAndMatch(http, ByteBuffer.wrap(json))) {
                http.status(HttpStatus.NOT_MODIFIED);
            } else {
                http.res().getOutputStream().write(json);
            }
        };
    }

    /** The location is a {@link Call#link}. */
    static Reply created(String location, Object body) {
        return at(HttpStatus.CREATED, location, body);
    }

    static Reply at(HttpStatus status, String location, Object body) {
        return (http, transport) -> ok(body).writeTo(http.status(status).header(Header.LOCATION, location), transport);
    }

    static Reply page(Call call, Page<?> page, List<?> items) {
        String next = page.hasNext() ? page.endCursor() : null;
        Integer total =
                page.counter() != null && call.query().flag("count") ? Integer.valueOf(page.totalCount()) : null;
        return (http, transport) -> {
            if (next != null) {
                http.header(
                        "Link",
                        "<" + call.link(http.path()) + "?"
                                + QueryString.of(http).with("after", next) + ">; rel=\"next\"");
            }
            ok(new Listing(items, next, total)).writeTo(http, transport);
        };
    }

    static <T> Reply page(Call call, Page<T> page, Function<T, ?> presenter) {
        return page(call, page, page.items().stream().map(presenter).toList());
    }

    /** A page on the wire. */
    record Listing(
            List<?> items,
            @Nullable String nextCursor,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Integer totalCount) {}
}
