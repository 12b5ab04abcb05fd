package dev.vitrine.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.failure.Reason;
import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;

/** A multipart form. Large parts wait on disk until the request ends. */
public final class Form {
    private static final int IN_MEMORY_BYTES = 16 * 1024;
    private static final int MAX_TEXT_BYTES = 64 * 1024;

    private final Collection<Part> parts;

    Form(Context http, long limit) {
        if (http.req().getContentLengthLong() > limit) {
            throw Reason.BODY_TOO_LARGE.with(limit).refusal();
        }
        http.req()
                .setAttribute(
                        ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                        new MultipartConfigElement("", limit, limit, IN_MEMORY_BYTES));
        try {
            this.parts = http.req().getParts();
        } catch (IOException | ServletException | IllegalStateException e) {
            throw Reason.MULTIPART_MALFORMED.with().refusal();
        }
    }

    public @Nullable Content file(String name) {
        List<Part> named =
                parts.stream().filter(part -> name.equals(part.getName())).toList();
        if (named.size() > 1) {
            throw Reason.TOO_MANY_ITEMS.at(name, 1).refusal();
        }
        return named.isEmpty() ? null : new Content(named.get(0).getSize(), named.get(0)::getInputStream);
    }

    public Parameters texts() {
        return new Parameters(name -> Stream.ofNullable(text(name)).toList());
    }

    private @Nullable String text(String name) {
        Content content = file(name);
        if (content == null) {
            return null;
        }
        if (content.size() > MAX_TEXT_BYTES) {
            throw Reason.TOO_LONG.at(name, MAX_TEXT_BYTES).refusal();
        }
        try (InputStream in = content.open()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
