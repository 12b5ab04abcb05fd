package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the widget behaves on a slow or failing network, and across an upgrade of the server. */
@Tag("slow")
class WidgetNetworkTest extends WidgetPage {
    @Test
    void aFailedFirstLoadCanBeTriedAgain() {
        importReviews(1);
        open("en", "<vitrine-reviews></vitrine-reviews>");
        browser.find("vitrine-reviews[data-state]");
        failRequests();
        withReviews("reviews.setAttribute('handle', arguments[0])", handle);

        browser.run("window.fetch = realFetch; arguments[0].click()", browser.inside(REVIEWS, ".problem button"));

        assertThat(browser.inside(REVIEWS, ".body").getText()).isEqualTo("Good");
    }

    @Test
    void aFailedShowMoreOffersARetryInItsPlace() {
        importReviews(9);
        openSignedIn();
        see("Show more");
        failRequests();

        press("Show more");
        browser.inside(REVIEWS, ".footer .problem");
        allowRequests();
        press("Try again");

        browser.inside(REVIEWS, ".list > :nth-child(9)");
        assertThat(textsOf(REVIEWS, ".problem")).isEmpty();
    }

    @Test
    void aFailedFilterLeavesNoReviewsThatSeemToMatch() {
        importReviews(9);
        openSignedIn();
        see("Good");
        failRequests();

        browser.inside(REVIEWS, ".search").sendKeys("leaks");

        see("could not be loaded");
        assertThat(textsOf(REVIEWS, ".comment")).isEmpty();
    }

    @Test
    void aFormThatFailedToLoadIsFetchedAgain() {
        openSignedIn();
        block("*forms.js*");
        press("Write a review");
        see("could not be loaded");
        block();

        press("Try again");

        assertThat(browser.inside(REVIEWS, "textarea").isDisplayed()).isTrue();
        assertThat(browser.errors()).allMatch(error -> error.contains("forms.js"));
    }

    @Test
    void aLargePhotoIsShrunkBeforeItIsSent(@TempDir Path folder) throws IOException {
        choosePhoto(Files.write(folder.resolve("large.jpg"), Pictures.noise("jpeg", 2400)));

        press("Send");

        see("Thank you");
        assertThat(admin.run(Op.PRODUCT_COMMENTS, "id", product).text("/items/0/photos/0/width"))
                .isEqualTo("1600");
    }

    @Test
    void leavingIsQuestionedOnlyWhileAPhotoIsBeingSent(@TempDir Path folder) throws IOException {
        String leave = "return !dispatchEvent(new Event('beforeunload', { cancelable: true }))";
        choosePhoto(Files.write(folder.resolve("a.jpg"), Pictures.SMALL));
        browser.run(
                "const { send } = XMLHttpRequest.prototype; XMLHttpRequest.prototype.send = function (body) { window.goOn = () => send.call(this, body); }");

        press("Send");
        browser.until(() -> browser.run("return 'goOn' in window"));

        assertThat(browser.inside(REVIEWS, "progress").getAccessibleName()).isEqualTo("Sending photo 1");
        assertThat(browser.run(leave)).isEqualTo(true);
        browser.run("goOn()");
        see("Thank you");
        assertThat(browser.run(leave)).isEqualTo(false);
    }

    @Test
    void anErrorNamesTheRefusedFile(@TempDir Path folder) throws IOException {
        choosePhoto(Files.writeString(folder.resolve("notes.jpg"), "No picture"));

        press("Send");

        assertThat(browser.inside(REVIEWS, ".error:not(:empty)").getText()).contains("notes.jpg");
        assertThat(browser.errors()).singleElement().asString().contains("/photos");
    }

    @Test
    void theDocumentedCssKeepsThePageStillWhileTheWidgetLoads() throws IOException {
        admin.newImage(product);
        importReviews(8);
        css = Files.readString(Path.of("../docs/guides/storefront.md"))
                        .split("```css\n")[1]
                        .split("```")[0] + "vitrine-gallery { width: 200px }";
        browser.resize(400);
        openWith(
                "en",
                "",
                "<vitrine-gallery handle=%s></vitrine-gallery><vitrine-stars handle=%s></vitrine-stars><p>A jug.</p><vitrine-reviews handle=%s></vitrine-reviews>"
                        + "<p>The shop's footer</p>".repeat(9));
        String painted = "await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));";

        browser.run(painted + "await import(arguments[0])", server.http().base() + "/widget.js");
        browser.findAll("[data-state=ready]", 3);

        Object shift = browser.run(painted + """
                const observer = new PerformanceObserver(() => {});
                observer.observe({ type: 'layout-shift', buffered: true });
                return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);""");
        assertThat(((Number) shift).doubleValue()).isLessThan(0.05);
    }

    @Test
    void aPageThatHoldsAnOlderHashCanStillPostAReview() {
        openWith(
                "en",
                "<script type=module src=" + server.http().base() + "/widget/0123456789abcdef/main.js></script>",
                "<vitrine-reviews handle=%s token=" + token + "></vitrine-reviews>");

        assertThat(postFiveStars()).containsExactly("5");
    }

    @Test
    void aPageThatHoldsTheReleasedWidgetCanStillPostAReview() {
        openWith(
                "en",
                "<script type=module src=" + server.http().base() + "/widget/reviews.js></script>",
                "<vitrine-reviews handle=%s token=" + token + "></vitrine-reviews>");

        assertThat(postFiveStars()).containsExactly("5");
    }

    @Test
    void onlyAFileWithTheCurrentHashMayBeKept() {
        Http http = server.http();
        String current = http.get("/widget.js").text().replaceAll("(?s).*'\\.(/widget/\\w{16}/)main.js'.*", "$1");

        assertThat(http.get(current + "forms.js").header("Cache-Control")).contains("immutable");
        assertThat(http.get("/widget/0123456789abcdef/forms.js").header("Cache-Control"))
                .startsWith("no-cache");
    }

    private List<String> postFiveStars() {
        press("Write a review");
        browser.inside(REVIEWS, "input[value='5']").click();
        press("Send");
        see("Thank you");
        return admin.run(Op.PRODUCT_COMMENTS, "id", product).each("/items", "rating");
    }

    private void choosePhoto(Path file) {
        openSignedIn();
        press("Write a review");
        browser.inside(REVIEWS, "input[value='5']").click();
        browser.inside(REVIEWS, "input[type=file]").sendKeys(file.toString());
    }

    private void block(String... patterns) {
        browser.driver.executeCdpCommand("Network.enable", Map.of());
        browser.driver.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(patterns)));
    }
}
