package dev.vitrine.rest.http;

import dev.vitrine.application.call.Content;
import io.javalin.http.Context;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the REST API needs from the web server. The GraphQL API gets the same limits and messages from the same class. */
public interface RestTransport {
    /** Parses one JSON value into maps, lists, strings, numbers and booleans. */
    @Nullable
    Object json(InputStream body);

    /** Returns a look-up of the request's parts by name. Large parts wait on disk until the request ends. */
    Function<String, List<Content>> multipart(Context http, long limit);

    String requestId(Context http);

    /** Gives the response an {@code ETag}, and returns whether the client already has this body. */
    boolean tagAndMatch(Context http, ByteBuffer body);
}
