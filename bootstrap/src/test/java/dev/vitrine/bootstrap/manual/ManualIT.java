package dev.vitrine.bootstrap.manual;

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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the manual as they are written, against a demo started as a newcomer would start it. */
class ManualIT {
    private static final String URL_IN_THE_MANUAL = "http://127.0.0.1:8080";
    private static final String END_OF_EXAMPLE = "END-OF-EXAMPLE";

    @AutoClose
    private static final Jar DEMO = Jar.run(new Installation().with(Setting.ADMIN_TOKEN, ""), "serve", "--demo");

    @AutoClose
    private static final Receiver RECEIVER = new Receiver();

    static Stream<Page> pagesWithExamples() throws IOException {
        return Page.all().stream().filter(page -> !page.examples().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void eachExampleGetsTheAnswerThatThePageShows(Page page, @TempDir Path folder) throws Exception {
        List<Page.Example> examples = page.examples();
        var shown = new Answers(URL_IN_THE_MANUAL);
        var actual = new Answers(DEMO.http().base());

        String[] outputs = runInOneShell(examples, folder).split(END_OF_EXAMPLE);

        for (int i = 0; i < examples.size(); i++) {
            assertThat(actual.comparable(outputs[i]))
                    .as(examples.get(i).script())
                    .isEqualTo(shown.comparable(examples.get(i).answer()));
        }
    }

    @Test
    void theDemoPrintsTheUrlOfTheConsole() {
        String base = DEMO.http().base();

        assertThat(DEMO.output()).contains("The console is at " + base);
    }

    @Test
    void theConsoleAllowsNoInlineCode() {
        assertThat(DEMO.http().get("/").header("Content-Security-Policy"))
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void theDemosProductsHaveImages() {
        assertThat(DEMO.http().get("/api/products").json().at("/items/0/images"))
                .hasSize(3);
    }

    @Test
    void theDemosWritesAreAudited() {
        String product = DEMO.http().get("/api/products").at("/items/0/id");

        assertThat(DEMO.http()
                        .as(token())
                        .get("/api/audit-log?objectId=" + product)
                        .json()
                        .get("items"))
                .isNotEmpty();
    }

    @Test
    void theDemosReviewsAreMarkedAsSamples() {
        assertThat(DEMO.http().get("/api/comments?first=100").json().get("items"))
                .as("apart from those that the manual's examples write as Ada")
                .filteredOn(comment -> !comment.at("/author/name").asText().equals("Ada"))
                .isNotEmpty()
                .allMatch(comment -> comment.toString().contains("Sample"));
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

    /** Later examples use the variables and functions of earlier ones. */
    private static String runInOneShell(List<Page.Example> examples, Path folder) throws Exception {
        String script = examples.stream()
                .map(example -> example.script() + "echo " + END_OF_EXAMPLE + "\n")
                .collect(joining());
        assertThat(script).as("examples reach only the test's own server").doesNotContain("://");
        Files.write(folder.resolve("photo.jpg"), Pictures.SMALL);
        var shell = new ProcessBuilder("sh", "-e", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        Map<String, String> variables = shell.environment();
        variables.put("VITRINE", DEMO.http().base());
        variables.put("TOKEN", token());
        variables.put("JWT", Callers.sign(Callers.claims("shopper-42").claim("name", "Ada")));
        variables.put("VITRINE_JWT_SECRET", Callers.JWT_SECRET);
        variables.put("RECEIVER", RECEIVER.url());
        variables.put("no_proxy", "*");
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
