package dev.vitrine.web;

import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.domain.failure.Reason;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.security.RouteRole;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Serves static files from the jar. They contain no shop data, which pages fetch through the APIs. */
public final class StaticPages {
    public static final String SAMPLE_STOREFRONT = "/demo";

    private static final Pattern FILE_NAME = Pattern.compile("[a-z][a-z.-]*\\.(js|css|svg)");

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

    private final Map<String, StaticFile> files = new ConcurrentHashMap<>();
    private final WidgetFiles widget = new WidgetFiles();
    private final String consolePolicy;

    public StaticPages(String publicUrl) {
        URI media = URI.create(publicUrl);
        this.consolePolicy = EVERY_POLICY + "style-src 'self'; img-src 'self' blob: " + media.getScheme() + "://"
                + media.getRawAuthority() + "; require-trusted-types-for 'script'";
    }

    public void mount(JavalinConfig server, RouteRole anyone) {
        Map<String, Handler> routes = Map.of(
                "/",
                http -> page(http, "console/index.html", consolePolicy),
                "/graphiql",
                http -> page(http, "console/graphiql.html", EXPLORER_POLICY),
                "/api/docs",
                http -> page(http, "console/swagger.html", EXPLORER_POLICY),
                "/console/{name}",
                http -> page(http, consoleFile(fileName(http)), consolePolicy),
                Purchases.REVIEW_PATH,
                http -> page(http, "widget/review.html", consolePolicy),
                "/widget.js",
                widget::sendLoader,
                "/widget.d.ts",
                widget::sendTypes,
                "/widget/{hash}/{name}",
                http -> widget.sendFile(http, http.pathParam("hash"), fileName(http)),
                "/widget/{name}",
                http -> widget.sendReleasedFile(http, fileName(http)));
        for (HandlerType method : List.of(HandlerType.GET, HandlerType.HEAD)) {
            routes.forEach((path, handler) -> server.routes.addHttpHandler(method, path, handler, anyone));
        }
    }

    public void mountSampleStorefront(JavalinConfig server) {
        server.routes.get(SAMPLE_STOREFRONT, http -> page(http, "widget/demo.html", consolePolicy));
    }

    private static String fileName(Context http) {
        return Optional.of(http.pathParam("name"))
                .filter(FILE_NAME.asMatchPredicate())
                .orElseThrow(() -> Reason.NOT_FOUND.with().refusal());
    }

    private static String consoleFile(String name) {
        return WEBJARS.containsKey(name)
                ? "/META-INF/resources/webjars/" + WEBJARS.get(name) + name
                : "console/" + name;
    }

    private void page(Context http, String resource, String policy) {
        // Pages refer to their files by relative URLs, which a trailing slash would break.
        String path = http.path();
        if (path.length() > 1 && path.endsWith("/")) {
            http.redirect(".." + path.substring(path.lastIndexOf('/', path.length() - 2), path.length() - 1));
            return;
        }
        file(resource)
                .send(http.header("Content-Security-Policy", policy)
                        .header("Referrer-Policy", "no-referrer")
                        .header("Cache-Control", "no-cache"));
    }

    private StaticFile file(String resource) {
        return files.computeIfAbsent(resource, StaticFile::load);
    }
}
