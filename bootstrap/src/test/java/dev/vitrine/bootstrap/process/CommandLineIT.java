package dev.vitrine.bootstrap.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Jar;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CommandLineIT {
    private final Installation installation = new Installation();

    @Test
    void helpNamesTheSettingsAndVersionTheVersion() {
        assertThat(Jar.run(installation, "serve", "--help").result()).contains("--port", "--download-allow");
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
        try (Jar server = Jar.serve(installation)) {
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
}
