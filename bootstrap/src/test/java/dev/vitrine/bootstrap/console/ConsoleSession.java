package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A browser, and a shop of its own with one product for each test. */
abstract class ConsoleSession {
    @AutoClose
    static Browser browser;

    @AutoClose
    final Server server = new Installation().with(Setting.HOLD_COMMENTS, true).start();

    final Client admin = server.admin(Via.REST);
    final String product = admin.run(Op.PRODUCT_CREATE, "title", "Jug").id();

    @TempDir
    Path folder;

    @BeforeAll
    static void openBrowser() {
        browser = new Browser();
    }

    @AfterEach
    void nothingWasLoggedAsAnError() {
        assertThat(browser.errors()).isEmpty();
        browser.driver.get("about:blank");
        browser.resize(1280);
    }

    void signIn(String token, String page) {
        browser.driver.get(server.http().base() + "/#/" + page);
        browser.find("input[name=token]").sendKeys(token, Keys.ENTER);
        browser.find(".frame");
    }

    String file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content).toString();
    }
}
