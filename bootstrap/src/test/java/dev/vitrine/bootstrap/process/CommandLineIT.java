package dev.vitrine.bootstrap.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class CommandLineIT {
    private final Installation installation = new Installation();

    @Test
    void helpNamesTheSettings() {
        assertThat(Jar.run(installation, "serve", "--help").result()).contains("--port", "--download-allow");
    }

    @Test
    void versionPrintsTheVersion() {
        assertThat(Jar.run(installation, "--version").result()).matches("vitrine \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void aBadSettingStopsTheStartWithOneLineThatNamesIt() {
        assertThat(Jar.run(installation, "serve", "--port", "high").complaint()).contains("VITRINE_PORT", "high");
        assertThat(Jar.serve(installation.with(Setting.JWT_SECRET, "tiny")).complaint())
                .contains("VITRINE_JWT_SECRET")
                .doesNotContain("tiny");
    }

    @Test
    void theFirstStartPrintsAnAdminKeyOnceAndACommandMakesAnother() {
        installation.with(Setting.ADMIN_TOKEN, "");
        String first;
        try (Jar server = Jar.run(installation, "serve")) {
            server.http();
            first = Pattern.compile("vit_\\w+")
                    .matcher(server.output())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
        }
        String whileStopped = Jar.run(installation, "admin-key").result().strip();

        try (Jar server = Jar.serve(installation)) {
            Http http = server.http();
            String whileRunning = Jar.run(installation, "admin-key").result().strip();

            assertThat(server.output()).doesNotContain("vit_");
            assertThat(List.of(first, whileStopped, whileRunning))
                    .allSatisfy(key -> assertThat(
                                    http.as(key).get("/api/api-keys").json().get("items"))
                            .hasSize(3));
            assertThat(Jar.serve(installation).complaint()).contains("Another process is using the database");
        }
    }

    @Test
    void schemaPrintsTheVersionAskedFor() {
        assertThat(Jar.run(installation, "schema").result())
                .contains("rating: Int")
                .doesNotContain("addedIn");
        assertThat(Jar.run(installation, "schema", "--api-version", "2026-12-18")
                        .result())
                .contains("rating: Float");
        assertThat(Jar.run(installation, "schema", "--api-version", "soon").complaint())
                .contains("YYYY-MM-DD");
    }

    @Test
    void sigtermFinishesTheRequestsInFlight() {
        var stopping = new CompletableFuture<Void>();
        try (Jar server = Jar.serve(installation);
                var source = new Source(exchange -> {
                    server.process().destroy();
                    Concurrently.await(
                            "it is stopping",
                            () -> server.http().get("/health/ready").status() == 503);
                    stopping.complete(null);
                    Source.send(exchange, 200, Pictures.SMALL);
                })) {
            Client admin = server.admin(Via.REST);

            admin.run(Op.PRODUCT_CREATE_IMAGE, "productId", admin.newProduct(), "url", source.url("/"))
                    .ok();

            assertThat(stopping).isCompleted();
            assertThat(server.exitCode()).isEqualTo(143);
        }
    }

    @Test
    void jsonLogsHaveRequestIdsAndNoToken() {
        try (Jar server =
                Jar.serve(installation.with(Setting.LOG_FORMAT, "json").with(Setting.LOG_REQUESTS, true))) {
            server.http().as("vit_sesame").get("/api/products?token=sesame");
            server.admin(Via.REST).with("X-Request-Id", "trace-7").newProduct();
            Concurrently.await("it is logged", () -> server.output().contains("trace-7"));

            assertThat(server.output()).doesNotContain("sesame", Callers.ADMIN_TOKEN);
            assertThat(server.output()
                            .lines()
                            .filter(line -> !line.contains("serving at"))
                            .map(Http::parse))
                    .anyMatch(line -> line.at("/mdc/requestId").asText().equals("trace-7")
                            && line.get("formattedMessage").asText().startsWith("POST /api/products 201"));
        }
    }
}
