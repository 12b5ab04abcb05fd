package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** What a shopper can do with the widget. */
class WidgetTest extends WidgetPage {
    private static final String LOSE_ONE_ANSWER =
            "const real = fetch; window.fetch = (...call) => { window.fetch = real; return real(...call).then(() => { throw new TypeError('lost'); }); }";

    @Test
    void aWholePageCostsOneRequestAndUnder15KilobytesAndShowsTextAsText() {
        String markup = "</script><img src=x onerror=alert(1)> שלום";
        admin.newImage(product);
        admin.newImage(product);
        admin.comment(product, "rating", 4, "body", markup).ok();
        open(
                "en",
                "<vitrine-stars handle=%s></vitrine-stars>".repeat(48)
                        + "<vitrine-gallery handle=%s></vitrine-gallery><vitrine-reviews handle=%s></vitrine-reviews>");

        assertThat(browser.inside(REVIEWS, ".body").getText()).isEqualTo(markup);
        assertThat(browser.inside("vitrine-stars", ".count").getText()).isEqualTo("1 review");
        List<String> fetched = ((List<?>)
                        browser.run("return performance.getEntriesByType('resource').map(entry => entry.name)"))
                .stream().map(String::valueOf).toList();
        assertThat(fetched)
                .filteredOn(url -> url.matches(".*/(graphql|api/.*)"))
                .hasSize(1);
        assertThat(fetched.stream()
                        .filter(url -> url.endsWith(".js"))
                        .mapToInt(url -> admin.http()
                                .with("Accept-Encoding", "gzip")
                                .get(url)
                                .bytes()
                                .length)
                        .sum())
                .isBetween(5000, 15_000);
        assertThat(Http.parse((String) browser.run("return document.querySelector('script[type*=ld]').text"))
                        .at("/review/0/reviewBody")
                        .asText())
                .isEqualTo(markup);
        browser.resize(320);
        browser.assertAccessible();
    }

    @Test
    void theGalleryTurnsAndZoomsByKeyboardAndShowsAVariant() {
        Stream.of("RED", "BLUE")
                .forEach(sku -> admin.run(
                                Op.PRODUCT_UPDATE_IMAGE,
                                "id",
                                admin.newImage(product),
                                "skus",
                                List.of(sku),
                                "alt",
                                sku)
                        .ok());
        open("en", "<vitrine-gallery handle=%s></vitrine-gallery>");
        browser.inside("vitrine-gallery", ".slide");

        browser.type(Keys.TAB, Keys.ARROW_RIGHT, Keys.ENTER);
        assertThat(browser.inside("vitrine-gallery", "dialog img").getDomAttribute("alt"))
                .isEqualTo("BLUE");
        browser.assertAccessible();
        browser.type(Keys.ESCAPE);
        browser.run("document.querySelector('vitrine-gallery').sku = 'BLUE'");
        browser.inside("vitrine-gallery", ".slide:only-child img[alt=BLUE]");
    }

    @Test
    void readersFilterSearchPageAndAreAskedToSignInInThePagesLanguage() {
        admin.importFile(
                "product_handle,rating,body,author\n" + (handle + ",5,Good,Bo\n").repeat(9) + handle + ",1,Leaks,Cy");
        open("de-AT", "<vitrine-reviews handle=%s></vitrine-reviews>");

        press("Mehr anzeigen");
        browser.inside(REVIEWS, ".list > :nth-child(10)");
        browser.inside(REVIEWS, ".bar:last-child").click();
        assertThat(browser.inside(REVIEWS, ".list > :only-child .body").getText())
                .isEqualTo("Leaks");
        browser.inside(REVIEWS, ".search").sendKeys("good");
        see("0 Treffer");
        browser.run("addEventListener('vitrine-sign-in', (event) => { event.target.token = arguments[0]; })", token);
        press("Zum Schreiben anmelden");
        see("Bewertung schreiben");
    }

    @Test
    void aLostAnswerLosesNoWordsAndTheRetryPostsOnce(@TempDir Path folder) throws IOException {
        open("en", "<vitrine-reviews half-stars handle=%s token=" + token + "></vitrine-reviews>");
        press("Write a review");
        browser.inside(REVIEWS, "input[value='3.5']").click();
        browser.inside(REVIEWS, "textarea").sendKeys("Pours");
        browser.inside(REVIEWS, "input[type=file]")
                .sendKeys(Files.write(folder.resolve("a.jpg"), Pictures.SMALL).toString());
        browser.run(LOSE_ONE_ANSWER);

        press("Send");
        see("Please try again");
        browser.inside(REVIEWS, "textarea").sendKeys(" well");
        browser.assertAccessible();
        press("Send");

        see("Waiting for approval");
        Outcome stored = admin.with("API-Version", "2026-12-18").run(Op.PRODUCT_COMMENTS, "id", product);
        assertThat(stored.each("/items", "body")
                        + stored.text("/items/0/rating")
                        + stored.each("/items/0/photos", "status"))
                .isEqualTo("[Pours well]3.5[PENDING]");
        press("Delete");
        browser.inside(REVIEWS, "form .primary").click();
        see("Write a review");
    }

    @Test
    void aDraftIsItsAuthorsAloneAndARetryAfterAReloadPostsOnce() {
        String article =
                admin.run(Op.ARTICLE_CREATE, "title", "Care", "handle", handle).id();
        Consumer<String> openForm = bearer -> {
            open("en", "<vitrine-reviews article=%s token=" + bearer + "></vitrine-reviews>");
            browser.inside(REVIEWS, ".header .primary").click();
        };
        openForm.accept(token);
        browser.inside(REVIEWS, "textarea").sendKeys("Mine");
        browser.run(LOSE_ONE_ANSWER);
        press("Send");
        see("Please try again");

        openForm.accept(Callers.sign(Callers.claims("other")));
        assertThat(browser.inside(REVIEWS, "textarea").getDomProperty("value")).isEmpty();
        openForm.accept(token);
        press("Send");
        see("Thank you");

        assertThat(admin.run(Op.ARTICLE_COMMENTS, "id", article).each("/items", "body"))
                .containsExactly("Mine");
    }

    @Test
    void aRefusedPhotoShowsThatTheWordsArePostedAndAnotherProductStartsUnfiltered(@TempDir Path folder)
            throws IOException {
        admin.comment(
                        admin.run(Op.PRODUCT_CREATE, "title", "Cup", "handle", handle + "-cup")
                                .id(),
                        "rating",
                        2,
                        "body",
                        "Chipped")
                .ok();
        open("en", "<vitrine-reviews handle=%s token=" + token + "></vitrine-reviews>");
        press("Write a review");
        browser.inside(REVIEWS, "input[value='5']").click();
        browser.inside(REVIEWS, "input[type=file]")
                .sendKeys(
                        Files.writeString(folder.resolve("a.jpg"), "No picture").toString());
        press("Send");
        browser.inside(REVIEWS, ".error:not(:empty)");
        browser.inside(REVIEWS, ".own");
        assertThat(browser.errors()).singleElement().asString().contains("/photos");

        browser.inside(REVIEWS, ".bar:first-child").click();
        browser.run("document.querySelector('vitrine-reviews').setAttribute('handle', arguments[0])", handle + "-cup");
        see("Chipped");
    }

    @Test
    void aShopperVotesRepliesAndReportsUnderAnArticle() {
        String comment = admin.comment(admin.run(Op.ARTICLE_CREATE, "title", "Care", "handle", handle)
                        .id())
                .id();
        open("en", "<vitrine-reviews article=%s token=" + token + "></vitrine-reviews>");

        press("Helpful");
        see("Helpful (1)");
        press("Report");
        browser.inside(REVIEWS, "form .primary").click();
        see("Thank you");
        press("Reply");
        browser.inside(REVIEWS, "textarea").sendKeys("Agreed");
        press("Send");

        assertThat(browser.inside(REVIEWS, ".replies .body").getText()).isEqualTo("Agreed");
        assertThat(admin.run(Op.COMMENT, "id", comment).text("/reportCount")).isEqualTo("1");
    }

    @Test
    void theReviewPageTakesAVerifiedReviewAndSaysWhenItsLinkIsUsedOrDead() {
        Outcome purchase = admin.purchase(product, "email", handle + "@example.com");
        browser.resize(320);
        browser.driver.get(purchase.text("/reviewUrl"));
        browser.inside(REVIEWS, "input[value='5']").click();
        browser.assertAccessible();
        press("Send");
        see("Verified purchase");

        browser.driver.navigate().refresh();
        browser.see("You have reviewed everything");
        see("Your review");
        admin.run(Op.PURCHASE_DELETE, "id", purchase.id()).ok();
        browser.driver.navigate().refresh();
        browser.see("This link has expired");
        assertThat(browser.errors()).singleElement().asString().contains("401");
        assertThat(admin.http().get("/demo").status()).isEqualTo(404);
    }

    @Test
    void itShowsNothingAndThrowsNothingWhileTheApiIsDown() {
        open("en", "<p>Down</p>");
        browser.run(
                "window.fetch = () => Promise.reject(new TypeError('down')); const gallery = document.createElement('vitrine-gallery'); gallery.setAttribute('handle', 'x'); document.body.append(gallery)");

        assertThat(browser.find("vitrine-gallery[data-state=empty]").isDisplayed())
                .isFalse();
    }
}
