package dev.vitrine.web;

import dev.vitrine.domain.failure.Reason;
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
import java.util.zip.GZIPOutputStream;

/** A file that is served as it is, compressed once. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record StaticFile(String mediaType, byte[] plain, byte[] gzipped, String tag) {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "ts",
            "text/plain",
            "css",
            "text/css",
            "svg",
            "image/svg+xml");
    /** Reads a file from the jar. */
    static byte[] read(String resource) {
        try (InputStream in = StaticFile.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw Reason.NOT_FOUND.with().refusal();
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static StaticFile load(String resource) {
        return of(resource, read(resource));
    }

    /** The name's extension gives the media type. */
    static StaticFile of(String name, byte[] bytes) {
        var compressed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(compressed)) {
            gzip.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new StaticFile(
                TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + ";charset=utf-8",
                bytes,
                compressed.toByteArray(),
                '"' + hashOf(bytes) + '"');
    }

    static String hashOf(byte[] bytes) {
        try {
            return Digest.of(new ByteArrayInputStream(bytes)).hex().substring(0, 16);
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
