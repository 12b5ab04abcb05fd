package dev.vitrine.bootstrap.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Jar;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Receiver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Runs the examples of the manual as they are written, against a demo started as a newcomer would start it. */
class ManualIT {
    private static final Pattern SHELL = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final Installation FOLDER = new Installation().with(Setting.ADMIN_TOKEN, "");

    @AutoClose
    private static final Jar DEMO = Jar.run(FOLDER, "serve", "--demo");

    @AutoClose
    private static final Receiver RECEIVER = new Receiver();

    @Test
    void theDemoHasPicturesAndReviewsMarkedAsSamples() {
        Http http = DEMO.http();

        assertThat(DEMO.output()).contains("The console is at " + http.base());
        assertThat(http.get("/").header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
        assertThat(http.get("/api/products").json().at("/items/0/images")).hasSize(3);
        assertThat(http.as(token()).get("/api/audit-log").json().get("items")).isNotEmpty();

        assertThat(http.get("/api/comments?first=100").json().get("items"))
                .filteredOn(comment -> !comment.at("/author/id").asText().equals("shopper-42"))
                .isNotEmpty()
                .allMatch(comment -> comment.toString().contains("Sample"));
    }

    @Test
    void theReadmesRequestsWork() throws Exception {
        assertThat(runExamplesOf("README.md"))
                .contains(
                        "\"position\":1,\"alt\":\"From the front\"",
                        "\"errors\":[]",
                        "\"position\":2,\"alt\":null,\"url\"");
    }

    @Test
    void theStorefrontGuidesRequestsWork() throws Exception {
        assertThat(runExamplesOf("docs/guides/storefront.md"))
                .contains(
                        "\"srcset\":\"http",
                        "\"author\":{\"id\":\"shopper-42\",\"name\":\"Ada\",\"staff\":false}",
                        "\"rating\":4.5");
    }

    @Test
    void theGuidesToJoiningAShopAndToReviewsWork() throws Exception {
        assertThat(runExamplesOf("docs/guides/joining-a-shop.md"))
                .contains("\"externalId\":\"4711\"", "\"skus\":[\"SCARF-RED\"]", "whsec_")
                .doesNotContain("\"position\":2", "\"errors\"");
        assertThat(runExamplesOf("docs/guides/reviews.md")).contains("/review#rev_");
    }

    @Test
    void theDemoPrintsAStorefrontWithItsShopperAndAReviewLink() {
        Http http = DEMO.http();

        assertThat(http.get("/demo").text()).contains("<vitrine-reviews");
        assertThat(Pattern.compile("/(?:demo|review)#(\\w+)")
                        .matcher(DEMO.output())
                        .results()
                        .map(link -> http.as(link.group(1)).get("/api/viewer").at("/name")))
                .containsExactly("Sample shopper", "Sample buyer");
    }

    private static String token() {
        DEMO.http();
        return Pattern.compile("vit_\\w+")
                .matcher(DEMO.output())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static String runExamplesOf(String page) throws Exception {
        String script = SHELL.matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.matches("(?s).*(curl|openssl).*"))
                .collect(joining());
        assertThat(script).as("examples reach only the test's own server").doesNotContain("://");
        Files.write(FOLDER.folder().resolve("photo.jpg"), Pictures.SMALL);
        var shell = new ProcessBuilder("sh", "-e", "-c", script)
                .directory(FOLDER.folder().toFile())
                .redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of(
                        "TOKEN",
                        token(),
                        "VITRINE",
                        DEMO.http().base(),
                        "VITRINE_JWT_SECRET",
                        Callers.JWT_SECRET,
                        "RECEIVER",
                        RECEIVER.url(),
                        "no_proxy",
                        "*"));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
