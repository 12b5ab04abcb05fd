package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the running widget to the list that was written when it was released. */
@Tag("slow")
class WidgetContractTest {
    private static final Path RELEASED = Path.of("../docs/contracts/widget.txt");

    @AutoClose
    private static final Server SERVER = new Installation().start();

    @AutoClose
    private static Browser browser;

    private static Map<String, String> shop;

    @BeforeAll
    static void openBrowser() {
        browser = new Browser();
        browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
        shop = WidgetShop.fill(SERVER);
    }

    /** Also writes this build's lines to target/contracts, from where a release copies the new ones to the list. */
    @Test
    void everyReleasedNameStillHasItsEffect() throws IOException {
        List<String> current = survey(UnaryOperator.identity());
        Files.write(Files.createDirectories(Path.of("target", "contracts")).resolve("widget.txt"), current);

        assertThat(Files.readAllLines(RELEASED))
                .isNotEmpty()
                .filteredOn(line -> !current.contains(line))
                .isEmpty();
    }

    @Test
    void theSurveyMissesANameThatTheScriptsHaveChanged() throws IOException {
        List<String> current = survey(script -> script.replace("external-id", "foreign-id")
                .replace("vitrine-sign-in", "vitrine-login")
                .replace("avatar", "portrait")
                .replace("--vitrine-fit", "--vitrine-scale"));

        assertThat(Files.readAllLines(RELEASED))
                .filteredOn(line -> !current.contains(line))
                .contains(
                        "vitrine-gallery attribute external-id",
                        "vitrine-reviews event vitrine-sign-in",
                        "vitrine-reviews part avatar",
                        "vitrine-gallery style --vitrine-fit")
                .doesNotContain("vitrine-reviews attribute handle", "vitrine-reviews part title");
    }

    private static List<String> survey(UnaryOperator<String> changeScript) {
        try (var storefront = new RewritingStorefront(SERVER.http(), changeScript)) {
            browser.driver.get(storefront.url());
            Object lines = browser.run("return import('/survey/survey.js').then(it => it.survey(arguments[0]))", shop);
            return ((List<?>) lines).stream().map(String::valueOf).sorted().toList();
        }
    }
}
