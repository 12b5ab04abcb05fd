package dev.vitrine.bootstrap.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestProtocolTest {
    @AutoClose
    private static final Server SERVER =
            new Installation().with(Setting.MAX_IMAGE_BYTES, 100_000).start();

    private final Client admin = SERVER.admin(Via.REST);
    private final Http http = admin.http();
    private final Http strict = http.with("API-Version", "2026-12-20");

    @Test
    void aCreationIs201WithALocation() {
        Http.Answer image = uploadRawImage();

        assertThat(image.status()).isEqualTo(201);
        assertThat(http.get(image.header("Location")).at("/alt")).isEqualTo("Raw");
    }

    @Test
    void aDeletionIs204() {
        Http.Answer image = uploadRawImage();

        assertThat(http.send("DELETE", image.header("Location"), null, null).status())
                .isEqualTo(204);
        assertThat(http.get(image.at("/url")).status()).isEqualTo(404);
    }

    @Test
    void aPageLinksToTheNext() {
        String product = admin.newProduct();
        admin.newImage(product);
        String second = admin.newImage(product);

        String link = http.get("/api/products/" + product + "/images?first=1").header("Link");
        Http.Answer next = http.get(link.replaceAll("<(.*)>; rel=\"next\"", "$1"));

        assertThat(next.at("/items/0/id")).isEqualTo(second);
        assertThat(next.header("Link")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET  | /api/nothing            |                             | 404 | NOT_FOUND
            PUT  | /api/products           | {}                          | 405 | BAD_REQUEST
            GET  | /api/products/a%00b     |                             | 400 | BAD_REQUEST
            GET  | /api/products?first=x   |                             | 422 | INVALID
            GET  | /api/products?status=x  |                             | 422 | INVALID
            POST | /api/products           | {"title":                   | 400 | BAD_REQUEST
            POST | /api/products           | []                          | 400 | BAD_REQUEST
            POST | /api/products           | {"title": "a"} {}           | 400 | BAD_REQUEST
            POST | /api/products           | {"title": "a", "title": ""} | 400 | BAD_REQUEST
            POST | /api/products           | {"title": 5}                | 422 | INVALID
            POST | /api/products           | {"title": "a", "titel": 1}  | 422 | INVALID
            """)
    void everyErrorIsAProblem(String method, String path, String body, int status, String code) {
        Http.Answer answer = http.send(method, path, "application/json", body == null ? null : body.getBytes(UTF_8));

        assertThat(List.of(answer.status(), answer.code(), answer.header("Content-Type")))
                .containsExactly(status, code, "application/problem+json");
        assertThat(answer.at("/requestId")).isNotEmpty().isEqualTo(answer.header("X-Request-Id"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void jsonWithAByteOrderMarkReadsTheSame(String charset) {
        byte[] body = "\uFEFF{\"title\": \"Crème\"}\r\n".getBytes(Charset.forName(charset));

        assertThat(http.send("POST", "/api/products", "application/json", body).at("/title"))
                .isEqualTo("Crème");
    }

    @Test
    void aBodyPastItsLimitIs413() {
        String images = "/api/products/" + admin.newProduct() + "/images";

        assertThat(http.json("POST", "/api/products", Map.of("title", "x".repeat(1 << 20)))
                        .code())
                .isEqualTo("REQUEST_TOO_LARGE");
        assertThat(http.send("POST", images, "image/png", new byte[100_001]).code())
                .isEqualTo("IMAGE_TOO_LARGE");
        assertThat(http.multipart(images, Map.of(), "file", "a.png", new byte[100_001])
                        .code())
                .isEqualTo("IMAGE_TOO_LARGE");
        assertThat(http.multipart(images, Map.of(), "file", "a.png", new byte[5_000_000])
                        .status())
                .isEqualTo(413);
    }

    @Test
    void fromItsChangesetOnAnUnknownOrRepeatedParameterIsRefused() {
        assertThat(Stream.of("/api/products?colour=X", "/api/products?first=1&first=2", "/api/viewer?x")
                        .map(path -> strict.get(path).at("/errors/0/field")))
                .containsExactly("colour", "first", "x");
    }

    @Test
    void anOlderVersionIgnoresAnUnknownParameter() {
        assertThat(http.get("/api/products?colour=X").status()).isEqualTo(200);
    }

    @Test
    void theStrictVersionKnowsTheParametersOfImages() {
        String product = admin.newProduct();

        assertThat(strict.send("POST", "/api/products/" + product + "/images?alt=Raw", "image/jpeg", Pictures.SMALL)
                        .status())
                .isEqualTo(201);
        assertThat(strict.get("/api/products/" + product + "?width=200").status())
                .isEqualTo(200);
    }

    @Test
    void aMediaUrlTakesAnyParameter() {
        assertThat(strict.get(uploadRawImage().at("/url") + "?utm=1").status()).isEqualTo(200);
    }

    private Http.Answer uploadRawImage() {
        return http.send(
                "POST", "/api/products/" + admin.newProduct() + "/images?alt=Raw", "image/jpeg", Pictures.SMALL);
    }
}
