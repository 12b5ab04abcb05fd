package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, found on the PATH. Without it tests are skipped, unless {@code -DskipNothing} forbids that. */
final class Browser implements AutoCloseable {
    final ChromeDriver driver;

    Browser() {
        Optional<File> binary = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> controller = onPath("chromedriver");
        if (binary.isEmpty() || controller.isEmpty()) {
            System.err.println("SKIPPED: the browser tests, since chromium and chromedriver are not both on the PATH");
            assumeTrue(Boolean.getBoolean("skipNothing"), "no browser");
        }
        var options = new ChromeOptions()
                .setBinary(binary.orElseThrow())
                .addArguments(
                        "--headless=new",
                        "--window-size=1280,900",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(controller.orElseThrow())
                        .build(),
                options);
    }

    <T> T until(Supplier<T> condition) {
        return new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> text() + errors())
                .until(any -> condition.get());
    }

    WebElement find(String css) {
        return until(() -> driver.findElement(By.cssSelector(css)));
    }

    List<WebElement> findAll(String css, int count) {
        return until(() -> Optional.of(driver.findElements(By.cssSelector(css)))
                .filter(found -> found.size() == count)
                .orElse(null));
    }

    /** The last button or link with this text, which is that of the dialog if one is open. */
    void press(String label) {
        until(() -> {
            driver.findElement(By.xpath("(//button|//a)[normalize-space()='" + label + "'][last()]"))
                    .click();
            return true;
        });
    }

    void see(String words) {
        until(() -> text().contains(words));
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** The first match in the shadow tree of the first such host. */
    WebElement inside(String host, String css) {
        return until(() -> (WebElement)
                run("return document.querySelector(arguments[0])?.shadowRoot?.querySelector(arguments[1])", host, css));
    }

    void type(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    /** By axe-core, in light and dark, which {@code npm install} brings. The page must also fit its window. */
    void assertAccessible() {
        Path axe = Path.of("../node_modules/axe-core/axe.min.js");
        assumeTrue(Files.exists(axe) || Boolean.getBoolean("skipNothing"), "axe-core is not installed");
        try {
            run(Files.readString(axe));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (String scheme : List.of("dark", "light")) {
            driver.executeCdpCommand(
                    "Emulation.setEmulatedMedia",
                    Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
            assertThat(
                            run(
                                    "return axe.run().then(found => found.violations.map(each => each.id + ': ' + each.nodes[0].html))"))
                    .as(driver.getCurrentUrl() + " " + scheme)
                    .isEqualTo(List.of());
        }
        assertThat(run("return document.documentElement.scrollWidth <= innerWidth"))
                .as("it fits")
                .isEqualTo(true);
    }

    /** What the page has logged as errors since this was last asked. */
    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .filter(entry -> entry.getLevel() == Level.SEVERE)
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }

    String text() {
        return driver.findElement(By.tagName("body")).getText();
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
