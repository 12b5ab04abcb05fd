package dev.vitrine.rest.http;

import io.javalin.http.Context;
import java.net.URI;
import java.util.regex.Pattern;

/** Writes links to the server's own paths so that they also work behind a proxy that adds a prefix. */
public final class Links {
    private static final Pattern PREFIX = Pattern.compile("(/[\\w~%-][\\w.~%-]*){1,10}/?");

    private final boolean relative;

    /** A public URL with a path may be a proxy's or a CDN's. Relative links are right for both. */
    public Links(String publicUrl) {
        this.relative = !URI.create(publicUrl).getRawPath().isEmpty();
    }

    /** {@code X-Forwarded-Prefix} can be trusted here, because it changes only the links that its sender gets. */
    String to(String path, Context http) {
        String prefix = http.header("X-Forwarded-Prefix");
        if (prefix != null && PREFIX.matcher(prefix).matches()) {
            return prefix.replaceFirst("/$", "") + path;
        }
        return relative
                ? "../".repeat((int) http.path().chars().filter(c -> c == '/').count() - 1) + path.substring(1)
                : path;
    }
}
