package dev.vitrine.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.failure.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A multipart form.  */
public record Form(Function<String, List<Content>> parts) {

    private static final int MAX_TEXT_BYTES = 64 * 1024;

    public @Nullable Content file(String name) {
        List<Content> named = parts.apply(name);
        if (named.size() > 1) {
            throw Reason.TOO_MANY_ITEMS.at(name, 1).refusal();
        }
        return named.isEmpty() ? null : named.get(0);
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
