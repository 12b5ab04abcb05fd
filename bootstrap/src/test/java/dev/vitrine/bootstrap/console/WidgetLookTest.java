package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** What the widget and the review page show. */
@Tag("slow")
class WidgetLookTest extends WidgetPage {
    @Test
    void theLightboxGoesFromOneReviewsPhotoToTheNextReviews() {
        Stream.of("Older", "Newer").forEach(this::addReviewWithPhoto);
        openSignedIn();
        browser.inside(REVIEWS, ".strip .thumb").click();
        assertThat(browser.inside(REVIEWS, "dialog .body").getText()).isEqualTo("Newer");

        browser.type(Keys.ARROW_RIGHT);

        assertThat(browser.inside(REVIEWS, "dialog .body").getText()).isEqualTo("Older");
        browser.assertAccessible();
    }

    @Test
    void theLightboxGoesOnPastTheEndOfTheStrip() {
        IntStream.rangeClosed(1, 13).forEach(number -> addReviewWithPhoto("Review " + number));
        openSignedIn();
        browser.inside(REVIEWS, ".strip .thumb:last-child").click();
        browser.inside(REVIEWS, "dialog");

        press("Next");

        browser.until(() -> textsOf(REVIEWS, "dialog .body").equals(List.of("Review 1")));
    }

    @Test
    void aLongReviewIsFoldedUntilItIsOpened() {
        admin.comment(product, "rating", 5, "body", "It pours well. ".repeat(80))
                .ok();
        openSignedIn();
        int folded = browser.inside(REVIEWS, ".body").getSize().getHeight();

        press("Read more");

        assertThat(browser.inside(REVIEWS, ".body").getSize().getHeight()).isGreaterThan(folded);
    }

    @Test
    void theListCanShowOnlyVerifiedBuyers() {
        addReviewWithPhoto("Bought it");
        importReviews(6);
        openSignedIn();

        press("Verified buyers");

        see("1 result");
        assertThat(textsOf(REVIEWS, ".list .body")).containsExactly("Bought it");
        browser.resize(320);
        browser.assertAccessible();
    }

    @Test
    void aListOfAHundredReviewsCanBeLoadedAgain() {
        importReviews(105);
        openSignedIn();
        for (int shown = 16; shown <= 104; shown += 8) {
            press("Show more");
            browser.inside(REVIEWS, ".list > :nth-child(" + shown + ")");
        }

        withReviews("return reviews.load()");

        assertThat(textsOf(REVIEWS, ".problem")).isEmpty();
        assertThat(textsOf(REVIEWS, ".list > .comment")).hasSize(100);
    }

    @Test
    void aShortListHasNoSearchOrFilters() {
        importReviews(5);

        openSignedIn();

        see("Good");
        assertThat(textsOf(REVIEWS, ".tools")).isEmpty();
    }

    @Test
    void aGuestWhoCannotVoteSeesTheCountOfHelpfulVotes() {
        String review = admin.comment(product, "rating", 5).id();
        admin.holding(token).run(Op.COMMENT_VOTE, "id", review, "value", 1).ok();

        open("en", "<vitrine-reviews handle=%s></vitrine-reviews>");

        assertThat(browser.inside(REVIEWS, ".actions").getText()).isEqualTo("Helpful (1)");
    }

    @Test
    void theStarsLeadToTheReviews() {
        importReviews(1);
        open("en", "<vitrine-stars handle=%s></vitrine-stars><vitrine-reviews handle=%s></vitrine-reviews>");

        browser.inside("vitrine-stars", "button").click();

        assertThat(withReviews("return reviews.shadowRoot.activeElement?.textContent"))
                .isEqualTo("Customer reviews");
    }

    @Test
    void aTapLeftOfTheFifthStarsCentreGivesFiveStars() {
        openSignedIn();
        press("Write a review");

        new Actions(browser.driver)
                .moveToElement(browser.inside(REVIEWS, ".picker"), 90, 0)
                .click()
                .perform();

        assertThat(textsOf(REVIEWS, ".verdict")).containsExactly("Excellent 5 out of 5 stars");
    }

    @Test
    void theCarouselShowsTheNewestPublicReviewsWhateverTheirStars() {
        String draft = admin.run(Op.PRODUCT_CREATE, "title", "Draft", "status", "DRAFT")
                .id();
        String cup = admin.run(Op.PRODUCT_CREATE, "title", "Cup", "url", "https://shop.example/cup")
                .id();
        admin.comment(product, "rating", 5, "body", "Lovely").ok();
        admin.comment(cup, "rating", 1, "body", "Leaks").ok();
        admin.comment(draft, "rating", 5, "body", "Secret").ok();

        open("en", "<vitrine-carousel count=2 token=" + Callers.ADMIN_TOKEN + "></vitrine-carousel>");

        assertThat(browser.inside("vitrine-carousel", "a.product").getDomAttribute("href"))
                .isEqualTo("https://shop.example/cup");
        assertThat(textsOf("vitrine-carousel", ".body, .product")).containsExactly("Leaks", "Cup", "Lovely", "Jug");
        browser.resize(320);
        browser.assertAccessible();
    }

    @Test
    void theReviewPageNamesTheShop() {
        openReviewPage(product);

        assertThat(browser.find(".shop").getText()).isEqualTo("Kiln & Co");
    }

    @Test
    void aBuyersSurnameIsShortenedByDefault() {
        openReviewPage(product);
        assertThat(browser.inside(REVIEWS, "[name=authorName]").getDomProperty("value"))
                .isEqualTo("Ada L.");

        rateOpenProduct();

        browser.see("You have reviewed everything");
        assertThat(admin.run(Op.PRODUCT_COMMENTS, "id", product).text("/items/0/author/name"))
                .isEqualTo("Ada L.");
    }

    @Test
    void theReviewPageOpensOneProductAtATimeAndEndsWithALinkBack() {
        openReviewPage(
                product,
                admin.run(Op.PRODUCT_CREATE, "title", "Bowl", "url", "https://shop.example/bowl")
                        .id());

        rateOpenProduct();
        browser.findAll("details.done:not([open]) + details[open]", 1);
        rateOpenProduct();

        assertThat(browser.find("a.back").getDomAttribute("href")).isEqualTo("https://shop.example/bowl");
        browser.assertAccessible();
    }

    private void openReviewPage(String... products) {
        Outcome purchase = admin.purchase(
                product, "email", handle + "@example.com", "name", "Ada Lovelace", "productIds", List.of(products));
        browser.driver.get("about:blank");
        browser.driver.get(purchase.text("/reviewUrl"));
    }

    private void rateOpenProduct() {
        browser.inside("[open] vitrine-reviews", "input[value='5']").click();
        browser.inside("[open] vitrine-reviews", "form .primary").click();
    }
}
