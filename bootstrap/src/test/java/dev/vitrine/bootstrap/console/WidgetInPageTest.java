package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How the widget behaves when the page around it changes its product, its shopper or its words. */
@Tag("slow")
class WidgetInPageTest extends WidgetPage {
    private static final String JSON_LD =
            "return [...document.querySelectorAll('script[type*=ld]')].map(each => JSON.parse(each.text)['@id'])";

    @Test
    void nothingOfTheFormerProductRemainsWhenTheNextFailsToLoad() {
        importReviews(1);
        openSignedIn();
        press("Write a review");
        browser.inside(REVIEWS, "textarea");
        failRequests();

        withReviews("reviews.setAttribute('handle', 'other')");

        see("could not be loaded");
        assertThat(textsOf(REVIEWS, ".comment, form, .primary")).isEmpty();
        assertThat(browser.run(JSON_LD)).isEqualTo(List.of());
    }

    @Test
    void anElementThatIsRemovedBeforeItsAnswerAddsNoStructuredData() {
        importReviews(1);
        open("en", "<vitrine-stars></vitrine-stars>");
        browser.find("vitrine-stars[data-state]");

        browser.run("""
                const reviews = document.createElement('vitrine-reviews');
                const real = fetch;
                window.fetch = (...call) => { reviews.remove(); return real(...call); };
                for (const each of [reviews, document.querySelector('vitrine-stars')]) each.setAttribute('handle', arguments[0]);
                document.body.append(reviews);""", handle);

        browser.find("vitrine-stars[data-state=ready]");
        assertThat(browser.run(JSON_LD)).isEqualTo(List.of());
    }

    @Test
    void thePagesShortcutsDoNotTakeWhatTheShopperTypes() {
        openSignedIn();
        browser.run(
                "addEventListener('keydown', (event) => '/ '.includes(event.key) && !event.target.matches('textarea') && event.preventDefault())");
        press("Write a review");

        browser.inside(REVIEWS, "textarea").sendKeys("fits 5/5 for me");

        assertThat(typed()).isEqualTo("fits 5/5 for me");
    }

    @Test
    void theShopperTypesOnWhileTheTokenIsRenewed() {
        openSignedIn();
        press("Write a review");
        browser.inside(REVIEWS, "textarea").sendKeys("Pours");

        withReviews(
                "reviews.token = arguments[0]; return reviews.load()",
                Callers.sign(Callers.claims(handle).claim("name", "Renewed")));
        browser.type(" well");

        assertThat(typed()).isEqualTo("Pours well");
    }

    @Test
    void theNextShopperDoesNotSeeTheDraft() {
        openSignedIn();
        press("Write a review");
        browser.inside(REVIEWS, "textarea").sendKeys("Private");

        withReviews("reviews.token = ''");
        see("Sign in to write");
        assertThat(textsOf(REVIEWS, "form")).isEmpty();
        withReviews("reviews.token = arguments[0]", Callers.sign(Callers.claims("next")));
        press("Write a review");

        assertThat(typed()).isEmpty();
    }

    @Test
    void aGuestGetsNoVotesOnAPageThatSignsNobodyIn() {
        importReviews(1);

        open("en", "<vitrine-reviews handle=%s></vitrine-reviews>");

        see("Good");
        assertThat(textsOf(REVIEWS, ".action")).isEmpty();
    }

    @Test
    void aGuestIsToldHowToSignInIfThePageDoesNothing() {
        open("en", "<vitrine-reviews handle=%s></vitrine-reviews>");

        press("Sign in to write");

        assertThat(shown()).contains("Sign in to your account in this shop");
    }

    @Test
    void aGuestWhoVotesIsSentToTheSignInUrl() {
        importReviews(1);
        open("en", "<vitrine-reviews handle=%s sign-in-url=#sign-in></vitrine-reviews>");

        press("Helpful");

        assertThat(browser.driver.getCurrentUrl()).endsWith("#sign-in");
    }

    @Test
    void aProductWithNoRatingGetsNoStructuredData() {
        open("en", "<vitrine-reviews handle=%s></vitrine-reviews>");

        see("No reviews yet");

        assertThat(browser.run(JSON_LD)).isEqualTo(List.of());
    }

    @Test
    void twoElementsOfOneProductShareOneNodeWithThePagesId() {
        importReviews(1);

        open(
                "en",
                "<vitrine-reviews handle=%s></vitrine-reviews><vitrine-reviews product-id=" + product
                        + " structured-data-id=urn:jug></vitrine-reviews>");

        browser.findAll("vitrine-reviews[data-state=ready]", 2);
        assertThat(browser.run(JSON_LD)).isEqualTo(List.of("urn:jug"));
    }

    @Test
    void theStarsShowTheFirstReviewOnceItIsPosted() {
        open(
                "en",
                "<vitrine-stars handle=%s></vitrine-stars><vitrine-reviews handle=%s token=" + token
                        + "></vitrine-reviews>");
        press("Write a review");
        browser.inside(REVIEWS, "input[value='4']").click();

        press("Send");

        assertThat(browser.inside("vitrine-stars", ".average").getText()).isEqualTo("4.0");
    }

    @Test
    void aLanguageTagMayHaveAnUnderscore() {
        open("de_DE", "<vitrine-reviews handle=%s></vitrine-reviews>");

        assertThat(browser.inside(REVIEWS, "h2").getText()).isEqualTo("Kundenbewertungen");
    }

    @Test
    void englishWordsKeepTheirOrderOnARightToLeftPage() {
        importReviews(1);
        open("he", "<div dir=rtl><vitrine-reviews handle=%s></vitrine-reviews></div>");

        Object digitIsLeftmost = browser.run("""
                const leftOf = (index) => { const range = new Range(); range.setStart(arguments[0].firstChild, index); return range.getBoundingClientRect().left; };
                return leftOf(0) < leftOf(3);""", browser.inside(REVIEWS, ".bar span span"));

        assertThat(digitIsLeftmost).isEqualTo(true);
    }

    @Test
    void aMistypedHandleIsNamedInTheBrowsersConsole() {
        open("en", "<vitrine-reviews handle=jugg></vitrine-reviews>");

        browser.find("vitrine-reviews[data-state=empty]");

        assertThat(browser.driver.manage().logs().get("browser").getAll())
                .anyMatch(entry -> entry.getMessage().contains("jugg"));
    }

    @Test
    void aPageCanAddALanguageWithItsOwnPlurals() {
        importReviews(3);

        open("pl", """
                <script type=application/json id=vitrine-texts>{"heading": "Opinie", "reviews": "{n} opinia|{n} opinii", "reviews.few": "{n} opinie"}</script>
                <vitrine-reviews handle=%s></vitrine-reviews>""");

        see("Opinie");
        assertThat(shown()).contains("3 opinie", "5,0");
    }

    @Test
    void anElementsOwnWordsReplaceTheTranslation() {
        open("de", "<vitrine-reviews handle=%s></vitrine-reviews>");

        withReviews("reviews.texts = { heading: 'Stimmen' }");

        see("Stimmen");
        assertThat(shown()).contains("Noch keine Bewertungen");
    }

    @Test
    void childrenShowOnlyWhileTheElementIsNotReady() {
        open("en", "<vitrine-reviews handle=%s><p>From the server</p></vitrine-reviews>");
        see("No reviews yet");
        assertThat(withReviews("return reviews.firstChild.checkVisibility()")).isEqualTo(false);
        failRequests();

        withReviews("reviews.setAttribute('handle', 'other')");

        browser.find("vitrine-reviews[data-state=empty]");
        assertThat(withReviews("return reviews.firstChild.checkVisibility()")).isEqualTo(true);
    }

    private String typed() {
        return browser.inside(REVIEWS, "textarea").getDomProperty("value");
    }
}
