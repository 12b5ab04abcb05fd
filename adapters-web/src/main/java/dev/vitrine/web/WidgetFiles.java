package dev.vitrine.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.vitrine.domain.failure.Reason;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Serves the widget to any origin. Browsers load modules with CORS, and these files hold no shop data. */
final class WidgetFiles {
    private static final List<String> FILES = List.of(
            "main.js",
            "forms.js",
            "lightbox.js",
            "previews.js",
            "carousel-view.js",
            "texts-de.js",
            "texts-es.js",
            "texts-fr.js",
            "texts-ja.js",
            "review-page.js",
            "demo-page.js",
            "pages.css");
    private static final String TEN_MINUTES = "public, max-age=600";
    private static final String FOREVER = "public, max-age=31536000, immutable";

    private final Map<String, StaticFile> files = new ConcurrentHashMap<>();

    /** Is the only script whose URL has no hash. It names the others. */
    void sendLoader(Context http) {
        send(
                http,
                TEN_MINUTES,
                files.computeIfAbsent(
                        "loader.js",
                        name -> StaticFile.of(
                                name,
                                WidgetScripts.join(name)
                                        .replace("/latest/", "/" + Current.HASH + "/")
                                        .getBytes(UTF_8))));
    }

    void sendTypes(Context http) {
        send(http, TEN_MINUTES, files.computeIfAbsent("widget/widget.d.ts", StaticFile::load));
    }

    /** A page that was opened before an upgrade asks with the old hash. It gets the current file, which it must not keep. */
    void sendFile(Context http, String hash, String name) {
        StaticFile file = Current.BY_NAME.get(name);
        if (file == null) {
            throw Reason.NOT_FOUND.with().refusal();
        }
        send(http, hash.equals(Current.HASH) ? FOREVER : "no-cache", file);
    }

    /**
     * Is here only for pages that hold the widget of release b9c6610. Its modules have no hash in their URLs and import
     * each other, so they are served as they were released.
     */
    void sendReleasedFile(Context http, String name) {
        send(http, TEN_MINUTES, files.computeIfAbsent("released-widget/" + name, StaticFile::load));
    }

    private static void send(Context http, String cacheControl, StaticFile file) {
        file.send(http.header("Access-Control-Allow-Origin", "*").header("Cache-Control", cacheControl));
    }

    /** The files are made at the first request for one, so that they do not delay the server's start. */
    private static final class Current {
        static final Map<String, StaticFile> BY_NAME =
                FILES.stream().collect(toUnmodifiableMap(name -> name, Current::make));
        static final String HASH = StaticFile.hashOf(new TreeMap<>(BY_NAME)
                .values().stream().map(StaticFile::tag).collect(joining()).getBytes(UTF_8));

        private static StaticFile make(String name) {
            return name.endsWith(".js")
                    ? StaticFile.of(name, WidgetScripts.join(name).getBytes(UTF_8))
                    : StaticFile.load("widget/" + name);
        }
    }
}
