package dev.vitrine.graphql.http;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;

/** The GraphQL multipart request convention: {@code operations}, and a {@code map} from file parts to variables. */
final class MultipartRequest {
    private static final int IN_MEMORY_BYTES = 16 * 1024;

    private final Context http;

    MultipartRequest(Context http, long limit) {
        if (http.req().getContentLengthLong() > limit) {
            throw Reason.BODY_TOO_LARGE.with(limit).refusal();
        }
        http.req()
                .setAttribute(
                        ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                        new MultipartConfigElement("", limit, limit, IN_MEMORY_BYTES));
        this.http = http;
    }

    Content part(String name) {
        try {
            Part part = http.req().getPart(name);
            if (part == null) {
                throw Reason.PARAMETER_MALFORMED.at(name, "multipart part").refusal();
            }
            return new Content(part.getSize(), part::getInputStream);
        } catch (IOException | ServletException | IllegalStateException e) {
            throw Reason.MULTIPART_MALFORMED.with().refusal();
        }
    }

    /** Puts each file where the map says, in place of the null that holds its place. */
    void attachFiles(@Nullable Object operations, @Nullable Object map) {
        if (!(map instanceof Map<?, ?> files)) {
            throw malformedMap();
        }
        files.forEach((name, paths) -> {
            if (!(paths instanceof List<?> places)) {
                throw malformedMap();
            }
            places.forEach(path -> put(operations, String.valueOf(path), part(String.valueOf(name))));
        });
    }

    @SuppressWarnings("unchecked") // Parsed JSON holds any value.
    private static void put(@Nullable Object parent, String path, Content file) {
        String[] step = path.split("\\.", 2);
        if (parent instanceof List<?> batch
                && step.length == 2
                && step[0].matches("\\d{1,3}")
                && Integer.parseInt(step[0]) < batch.size()) {
            put(batch.get(Integer.parseInt(step[0])), step[1], file);
            return;
        }
        if (!(parent instanceof Map<?, ?> object)) {
            throw malformedMap();
        }
        if (step.length == 1) {
            ((Map<String, Object>) object).put(step[0], file);
        } else {
            put(object.get(step[0]), step[1], file);
        }
    }

    private static Refusal malformedMap() {
        return Reason.PARAMETER_MALFORMED
                .at("map", "{\"part\": [\"variables.name\"]}")
                .refusal();
    }
}
