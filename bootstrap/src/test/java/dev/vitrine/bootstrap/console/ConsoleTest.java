package dev.vitrine.bootstrap.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Role;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@Tag("slow")
class ConsoleTest extends ConsoleSession {
    @Test
    void filesAndAUrlAreUploadedWithAnErrorForEachThatFails() throws IOException {
        signIn(Callers.ADMIN_TOKEN, "products");
        browser.find(".card").click();

        browser.find("input[type=file]")
                .sendKeys(String.join(
                        "\n",
                        file("a.jpg", Pictures.SMALL),
                        file("menu.pdf", "%PDF-1.7".getBytes(UTF_8)),
                        file("b.png", Pictures.file("png", 90, 30))));
        try (Source source = Source.of(Pictures.file("png", 60, 60))) {
            browser.find("input[type=url]").sendKeys(source.url("/c"), Keys.ENTER);
            browser.findAll(".tile", 3);
        }

        assertThat(admin.imagesOf(product, "width")).containsExactly("40", "90", "60");
        assertThat(browser.findAll(".uploads li", 1).get(0).getText())
                .contains("menu.pdf", "PDF files are not accepted");
        assertThat(browser.errors()).singleElement().asString().contains("422");
    }

    @Test
    void imagesAreReorderedByDraggingAndByKeyboard() {
        List<String> ids =
                Stream.generate(() -> admin.newImage(product)).limit(3).toList();
        signIn(Callers.ADMIN_TOKEN, "products/" + product);
        List<WebElement> tiles = browser.findAll(".tile", 3);

        new Actions(browser.driver)
                .clickAndHold(tiles.get(0))
                .moveByOffset(20, 0)
                .moveToElement(tiles.get(2))
                .release()
                .perform();
        browser.see("Moved to position 3");
        tiles.get(2).findElement(By.className("handle")).sendKeys(Keys.ARROW_LEFT);
        browser.see("Moved to position 1");

        assertThat(admin.imagesOf(product, "id")).containsExactly(ids.get(2), ids.get(1), ids.get(0));
    }

    @Test
    void anImageGetsAFocalPointAndAltTextAndIsDeleted() {
        String image = admin.upload(product, Pictures.file("png", 400, 200)).id();
        signIn(Callers.ADMIN_TOKEN, "products/" + product);
        browser.find(".tile .picture").click();
        browser.until(() -> browser.find(".focus").getSize().getWidth() == 400);

        new Actions(browser.driver)
                .moveToElement(browser.find(".focus"), -100, 0)
                .click()
                .perform();
        assertThat(admin.run(Op.IMAGE, "id", image).text("/revision"))
                .as("nothing is saved unasked")
                .isEqualTo("1");
        browser.find("textarea[name=skus]").sendKeys("JUG-1");
        browser.assertAccessible();
        browser.find("textarea").sendKeys("Red and blue");
        browser.press("Save");
        browser.findAll("dialog", 0);

        assertThat(admin.run(Op.IMAGE, "id", image).text("/alt")).isEqualTo("Red and blue");
        assertThat(admin.run(Op.IMAGE, "id", image, "crop", "SQUARE").text("/url")
                        + admin.run(Op.IMAGE, "id", image).text("/skus/0"))
                .containsPattern("focus=2[45]\\d{3}x.*JUG-1");
        browser.find(".tile .picture").click();
        browser.find(".editor");
        browser.press("Delete");
        browser.see("Delete this image?");
        browser.press("Delete");
        browser.see("No images yet");
    }

    @Test
    void anImportIsTriedDryAndThenFollowedToItsEnd() throws IOException {
        signIn(Callers.ADMIN_TOKEN, "import");

        browser.find("input[type=file]")
                .sendKeys(file("shop.csv", "Handle,Title\nvase,Tall vase\nno handle,Bad\n".getBytes(UTF_8)));
        browser.see("Tall vase");
        assertThat(admin.productWithHandle("vase")).isEmpty();
        browser.press("Start the import");
        browser.see("The import is done");
        browser.see("handle may not hold spaces");

        browser.press("Products");
        browser.find(".search").sendKeys("tall");
        assertThat(browser.findAll(".card", 1).get(0).getText()).contains("Tall vase");
    }

    @Test
    void aNewKeySignsInAndItsPermissionsDecideWhatIsOnAndSayWhy() {
        signIn(Callers.ADMIN_TOKEN, "keys");
        browser.press("New key");
        browser.find("input[name=name]").sendKeys("Night shift");
        browser.find("input[value=MODERATOR]").click();
        browser.press("Create");
        String token = browser.find(".token").getText();
        browser.press("Done");
        browser.press("Sign out");

        signIn(token, "products/" + product);

        assertThat(browser.find(".reason").getText()).isEqualTo("This needs the EDITOR role");
        assertThat(browser.findAll(".heading button[aria-disabled=true]", 3))
                .extracting(button -> button.getDomAttribute("title"))
                .containsOnly("This needs the EDITOR role");
    }

    @Test
    void graphiqlRunsItsExample() {
        browser.driver.get(server.http().base() + "/graphiql");

        browser.find(".graphiql-execute-button").click();

        assertThat(browser.until(() -> browser.find(".result-window").getText().contains("\"Jug\"")))
                .isTrue();
    }

    @Test
    void swaggerUiRunsItsExample() {
        browser.driver.get(server.http().base() + "/api/docs");

        browser.press("Execute");

        assertThat(browser.find(".live-responses-table").getText()).contains("\"Jug\"");
    }

    @Test
    void aChangeMadeMeanwhileIsShownAndKept() {
        signIn(Callers.ADMIN_TOKEN, "products/" + product);
        browser.press("Edit");
        browser.find("input[name=externalId]").sendKeys("4711");
        admin.run(Op.PRODUCT_UPDATE, "id", product, "title", "Pitcher").ok();

        browser.press("Save");
        browser.see("The title is now \"Pitcher\"");
        browser.press("Save");

        browser.see("id 4711");
        assertThat(browser.find("h1").getText()).isEqualTo("Pitcher");
    }

    @Test
    void everyPageIsAccessibleOnADeskAndOnAPhone() {
        admin.newImage(product);
        Client customer = server.someone(Via.REST, Role.CUSTOMER);
        customer.addPhoto(customer.comment(product, "rating", 4).id()).ok();
        admin.run(Op.API_KEY_CREATE, "name", "Till", "roles", List.of("EDITOR")).ok();
        signIn(Callers.ADMIN_TOKEN, "home");

        for (String page : List.of(
                "home",
                "moderation",
                "products",
                "articles",
                "products/" + product,
                "products/" + product + "/comments",
                "history",
                "import",
                "data",
                "keys")) {
            browser.resize(page.length() % 2 == 0 ? 360 : 1280);
            browser.driver.get(server.http().base() + "/#/" + page);
            browser.find("h1");
            browser.findAll(".spinner", 0);
            browser.assertAccessible();
        }
        browser.press("Sign out");
        browser.assertAccessible();
        signIn(Callers.sign(Callers.claims("ed").claim("roles", List.of("EDITOR"))), "history");
        browser.assertAccessible();
    }
}
