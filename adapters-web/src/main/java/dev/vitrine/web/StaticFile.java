package dev.vitrine.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.domain.value.Digest;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** A file from the jar, compressed once. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record StaticFile(String mediaType, byte[] plain, byte[] gzipped, String tag) {
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
    private static final Pattern TYPE_COMMENTS = Pattern.compile("(?s)/\\*\\*.*?\\*/");

    /** Loads a file. JSDoc is stripped from the widget's scripts, to make shoppers' downloads smaller. */
    static Optional<StaticFile> load(String resource) {
        try (InputStream in = StaticFile.class.getResourceAsStream(resource)) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] bytes = in.readAllBytes();
            if (resource.startsWith("widget/") && resource.endsWith(".js")) {
                bytes = TYPE_COMMENTS
                        .matcher(new String(bytes, UTF_8))
                        .replaceAll("")
                        .getBytes(UTF_8);
            }
            var compressed = new ByteArrayOutputStream();
            try (var gzip = new GZIPOutputStream(compressed)) {
                gzip.write(bytes);
            }
            return Optional.of(new StaticFile(
                    TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)) + ";charset=utf-8",
                    bytes,
                    compressed.toByteArray(),
                    '"' + Digest.of(new ByteArrayInputStream(bytes)).hex().substring(0, 16) + '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void send(Context http) {
        http.contentType(mediaType)
                .header(Header.ETAG, "W/" + tag)
                .res()
                .addHeader(Header.VARY, Header.ACCEPT_ENCODING);
        String known = String.valueOf(http.header(Header.IF_NONE_MATCH));
        if (known.contains(tag) || known.equals("*")) {
            http.status(HttpStatus.NOT_MODIFIED);
        } else if (String.valueOf(http.header(Header.ACCEPT_ENCODING)).contains("gzip")) {
            http.header(Header.CONTENT_ENCODING, "gzip").result(gzipped);
        } else {
            http.result(plain);
        }
    }
}
