package dev.vitrine.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CacheControlTest {
    @AutoClose
    private static final Server SERVER = new Installation().start();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/products",
                "/api/viewer",
                "/api/nothing",
                "/metrics",
                "/graphql?query=%7Bviewer%7Bid%7D%7D",
                "/api/comments/export"
            })
    void noCacheKeepsAnAnswerToAToken(String path) {
        Http admin = SERVER.admin(Via.REST).http();

        assertThat(Stream.of("GET", "HEAD")
                        .map(method -> admin.send(method, path, null, null).header("Cache-Control")))
                .containsOnly("private, no-store");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/products", "/graphql?query=%7Bviewer%7Bid%7D%7D", "/"})
    void aCacheMustAskAgainBeforeItReusesAnAnonymousAnswer(String path) {
        Http.Answer answer = SERVER.http().get(path);
        Http.Answer unchanged =
                SERVER.http().with("If-None-Match", answer.header("ETag")).get(path);

        assertThat(unchanged.status()).isEqualTo(304);
        assertThat(List.of(answer.header("Cache-Control"), unchanged.header("Cache-Control")))
                .containsOnly("no-cache, max-age=0");
    }
}
