package dev.vitrine.rest.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.vitrine.domain.page.Page;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a route answers. */
@FunctionalInterface
public interface Reply {
    Reply NO_CONTENT = http -> http.status(HttpStatus.NO_CONTENT).res().setContentType(null);

    void writeTo(Context http) throws IOException;

    static Reply ok(Object body) {
        return http -> Json.send(http, body);
    }

    /** The location is a {@link Call#link}. */
    static Reply created(String location, Object body) {
        return http -> ok(body).writeTo(http.status(HttpStatus.CREATED).header(Header.LOCATION, location));
    }

    static Reply page(Call call, Page<?> page, List<?> items) {
        String next = page.hasNext() ? page.endCursor() : null;
        Integer total =
                page.counter() != null && call.query().flag("count") ? Integer.valueOf(page.totalCount()) : null;
        return http -> {
            if (next != null) {
                http.header(
                        "Link",
                        "<" + call.link(http.path()) + "?"
                                + QueryString.of(http).with("after", next) + ">; rel=\"next\"");
            }
            ok(new Listing(items, next, total)).writeTo(http);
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
