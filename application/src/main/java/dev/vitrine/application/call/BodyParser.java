package dev.vitrine.application.call;

import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Parses the bodies that both APIs take, so that both have the same limits and complaints.
 *
 * @param <R> the server's type of request
 */
public interface BodyParser<R> {
    /** One JSON value, as maps, lists, strings, numbers and booleans. */
    @Nullable
    Object json(InputStream body);

    /** Gives the parts of each name. Large ones wait on disk until the request ends. */
    Function<String, List<Content>> multipart(R request, long limit);
}
