package dev.vitrine.web;

import dev.vitrine.domain.failure.Reason;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.security.RouteRole;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Static files from the jar. They hold no data: all of that comes through the APIs, with the user's token. */
public final class StaticPages {
    private static final Pattern FILE_NAME = Pattern.compile("[a-z][a-z.-]*\\.(js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
    private static final Map<String, String> WEBJARS = Map.of(
            "graphiql.min.js",
            "graphiql/2.4.7/",
            "graphiql.min.css",
            "graphiql/2.4.7/",
            "react.production.min.js",
            "react/18.3.1/umd/",
            "react-dom.production.min.js",
            "react-dom/18.3.1/umd/",
            "swagger-ui-bundle.js",
            "swagger-ui/5.35.1/",
            "swagger-ui.css",
            "swagger-ui/5.35.1/");
    private static final String EVERY_POLICY =
            "default-src 'none'; script-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; ";

    /** The explorers' libraries style elements inline, and embed their icons and fonts. */
    private static final String EXPLORER_POLICY =
            EVERY_POLICY + "style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src data:";

    private final String consolePolicy;

    public StaticPages(String publicUrl) {
        URI media = URI.create(publicUrl);
        this.consolePolicy = EVERY_POLICY + "style-src 'self'; img-src 'self' " + media.getScheme() + "://"
                + media.getRawAuthority() + "; require-trusted-types-for 'script'";
    }

    public void mount(JavalinConfig server, RouteRole anyone) {
        for (HandlerType method : List.of(HandlerType.GET, HandlerType.HEAD)) {
            server.routes.addHttpHandler(method, "/", http -> send(http, "index.html", consolePolicy), anyone);
            server.routes.addHttpHandler(
                    method, "/graphiql", http -> send(http, "graphiql.html", EXPLORER_POLICY), anyone);
            server.routes.addHttpHandler(
                    method, "/api/docs", http -> send(http, "swagger.html", EXPLORER_POLICY), anyone);
            server.routes.addHttpHandler(method, "/console/{name}", this::asset, anyone);
        }
    }

    private void asset(Context http) throws IOException {
        if (!FILE_NAME.matcher(http.pathParam("name")).matches()) {
            throw Reason.NOT_FOUND.with().refusal();
        }
        send(http, http.pathParam("name"), consolePolicy);
    }

    private static void send(Context http, String name, String policy) throws IOException {
        String resource = WEBJARS.containsKey(name)
                ? "/META-INF/resources/webjars/" + WEBJARS.get(name) + name
                : "console/" + name;
        try (InputStream in = StaticPages.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw Reason.NOT_FOUND.with().refusal();
            }
            http.contentType(TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + ";charset=utf-8")
                    .header("Content-Security-Policy", policy)
                    .header("Referrer-Policy", "no-referrer")
                    .header("Cache-Control", "no-cache")
                    .result(in.readAllBytes());
        }
    }
}
