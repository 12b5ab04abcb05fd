package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest extends Scenario {

    @ParameterizedTest
    @ValueSource(
            strings = {"/photo/ab12==/2048/", "/a.jpg?v=1", "/get?path=x/y.jpg", "/a%2Fb//c.jpg?sig=a%2Bb%3D&s[]=1+2"})
    void theSourceSeesTheUrlUnchanged(String path) {
        try (Source source = Source.of(Pictures.SMALL)) {
            download(source.url(path)).ok();

            assertThat(source.seen()).containsExactly(path);
        }
    }

    @Test
    void whatABrowserWouldEscapeIsEscaped() {
        try (Source source = Source.of(Pictures.SMALL)) {
            download(source.url("/é 100%[1].jpg#top")).ok();

            assertThat(source.seen()).containsExactly("/%C3%A9%20100%25%5B1%5D.jpg");
        }
    }

    @Test
    void atMostFiveRedirectsAreFollowed() {
        try (var source = new Source(exchange -> {
            int left = Integer.parseInt(exchange.getRequestURI().getPath().substring(1));
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            if (left > 0) {
                Source.redirect(exchange, "" + (left - 1));
            } else {
                Source.send(exchange, 200, Pictures.SMALL);
            }
        })) {
            download(source.url("/5")).ok();
            download(source.url("/6")).refused("IMAGE_DOWNLOAD_FAILED").saying("redirected");
        }
    }

    @Test
    void eachWayOfFailingHasItsOwnMessage() {
        from(exchange -> Source.send(exchange, 404, new byte[0]))
                .refused("IMAGE_DOWNLOAD_FAILED")
                .on("url")
                .saying("404");
        from(exchange -> Source.send(exchange, 200, "<!DOCTYPE html><p>Sign in".getBytes(UTF_8)))
                .refused("IMAGE_UNREADABLE")
                .saying("HTML");
        from(exchange -> Source.send(exchange, 200, new byte[0]))
                .refused("IMAGE_UNREADABLE")
                .saying("empty");
        from(exchange -> {}).refused("IMAGE_DOWNLOAD_FAILED").saying("closed the connection");
        from(exchange -> Source.pause(10_000)).refused("IMAGE_DOWNLOAD_FAILED").saying("timed out");
        from(exchange -> stream(exchange, 65_536, 0)).refused("IMAGE_TOO_LARGE").saying("" + MAX_BYTES);
        from(exchange -> stream(exchange, 1, 100))
                .refused("IMAGE_DOWNLOAD_FAILED")
                .saying("timed out");
    }

    @Test
    void onlyWebUrlsAreDownloaded() {
        download("file:///photo.jpg").refused("IMAGE_URL_NOT_ALLOWED");
        download("photo.jpg").refused("INVALID").on("url");
        from(exchange -> Source.redirect(exchange, "file:///photo.jpg")).refused("IMAGE_URL_NOT_ALLOWED");
    }

    @Test
    void everyHopIsJudgedBeforeItIsConnectedTo() {
        use(installation().with(Setting.DOWNLOAD_ALLOW, "localhost").start());
        try (Source unlisted = Source.of(Pictures.SMALL);
                var listed = new Source(exchange -> Source.redirect(exchange, unlisted.url("/")))) {
            download(unlisted.url("/")).refused("IMAGE_URL_NOT_ALLOWED").saying("VITRINE_DOWNLOAD_ALLOW");
            download(listed.url("/").replace("127.0.0.1", "localhost")).refused("IMAGE_URL_NOT_ALLOWED");

            assertThat(listed.seen()).hasSize(1);
            assertThat(unlisted.seen()).isEmpty();
        }
    }

    private Outcome from(HttpHandler handler) {
        try (var source = new Source(handler)) {
            return download(source.url("/image"));
        }
    }

    private Outcome download(String url) {
        return editor.run(Op.PRODUCT_CREATE_IMAGE, "productId", product, "url", url);
    }

    private static void stream(HttpExchange exchange, int bytes, int pause) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        for (int i = 0; i < 1000; i++) {
            exchange.getResponseBody().write(new byte[bytes]);
            exchange.getResponseBody().flush();
            Source.pause(pause);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "identity", "gzip", "gzip but plain"})
    void aSourceThatNegotiatesOrLabelsItsCodingOddlyGivesItsOriginal(String coding) throws IOException {
        var zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write(Pictures.SMALL);
        }
        try (var picky = new Source(exchange -> {
            String accept = String.valueOf(exchange.getRequestHeaders().getFirst("Accept"));
            exchange.getResponseHeaders().add("Content-Encoding", coding.split(" ")[0]);
            Source.send(
                    exchange,
                    accept.startsWith("image/") && !accept.matches(".*(webp|avif).*") ? 200 : 406,
                    coding.equals("gzip") ? zipped.toByteArray() : Pictures.SMALL);
        })) {
            Outcome image = editor.run(Op.PRODUCT_CREATE_IMAGE, "productId", product, "url", picky.url("/a"));

            assertThat(editor.http().get(image.text("/originalUrl")).bytes()).isEqualTo(Pictures.SMALL);
        }
    }
}
