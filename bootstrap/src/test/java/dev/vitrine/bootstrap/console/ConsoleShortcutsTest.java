package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Op;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

@Tag("slow")
class ConsoleShortcutsTest extends ConsoleSession {
    private List<String> reviews;

    @BeforeEach
    void openFourWaitingReviews() {
        admin.importFile("product_handle,rating,body,author,state\n" + "jug,5,Good,Bo,pending\n".repeat(4));
        reviews = admin.walk(Op.COMMENTS, "status", "PENDING");
        signIn(Callers.ADMIN_TOKEN, "moderation");
        browser.findAll(".queue > li", 4);
    }

    @Test
    void aReplyToAWaitingReviewApprovesOnlyThatReview() {
        browser.type("jc", "a rare jar, thank you");
        assertThat(browser.find(".queue [type=submit]").getText()).isEqualTo("Approve review and reply");
        browser.type(Keys.TAB, Keys.ENTER);

        assertThat(browser.find(".replies .words").getText()).isEqualTo("a rare jar, thank you");
        assertThat(admin.walk(Op.COMMENTS, "status", "PENDING")).isEqualTo(reviews.subList(1, 4));
    }

    @Test
    void aBlankReplyApprovesNothing() {
        browser.type("jc", "  ", Keys.TAB, Keys.ENTER);

        browser.see("Write a reply first");
        assertThat(admin.walk(Op.COMMENTS, "status", "PENDING")).isEqualTo(reviews);
    }

    @Test
    void typingWithNoRowFocusedDecidesNothing() {
        browser.type("a jar and a jar");

        browser.see("the shortcuts are paused");
        assertStillWaiting(reviews);
    }

    @Test
    void aWordThatStartsWithAShortcutDecidesNothing() {
        browser.type("j");
        dispatchKeys("are a pair", false);

        browser.see("the shortcuts are paused");
        assertStillWaiting(reviews);
    }

    @Test
    void typingAfterAFormThatDidNotOpenDecidesNothing() {
        browser.type("jr", Keys.ENTER);
        browser.find(".queue > li:nth-child(2):focus");

        browser.type("kc", "ja ja ja");

        browser.see("the shortcuts are paused");
        assertStillWaiting(reviews.subList(1, 4));
    }

    @Test
    void typingAfterAFormClosedDecidesNothing() {
        browser.type("jc");
        browser.press("Cancel");
        browser.find(".queue > li:focus");

        browser.type("aaa");

        browser.see("the shortcuts are paused");
        assertStillWaiting(reviews);
    }

    @Test
    void aSpaceInStrayTextPressesNoButton() {
        browser.type("jc", "Thanks", Keys.TAB, "so much", Keys.ENTER);

        browser.see("the shortcuts are paused");
        assertStillWaiting(reviews);
    }

    @Test
    void aSentenceThatOpensTheRejectDialogRejectsNothing() {
        browser.type("j", "really good", Keys.ENTER);

        browser.see("That is not a reason");
        browser.press("Cancel");
        assertStillWaiting(reviews);
    }

    @Test
    void aHeldKeyDecidesOnce() {
        browser.type("ja");
        dispatchKeys("aaa", true);

        browser.find(".decided");
        assertStillWaiting(reviews.subList(1, 4));
    }

    @Test
    void aRedrawLeavesTheFocusInTheReply() {
        browser.type("jc", "Th");
        browser.run("document.querySelector('.queue .actions button').click()");
        browser.find(".decided");

        browser.type("anks a lot");

        assertThat(browser.find("textarea").getDomProperty("value")).isEqualTo("Thanks a lot");
    }

    /** Sends all keys in one script, so that no time passes between them however busy the machine is. */
    private void dispatchKeys(String keys, boolean repeat) {
        browser.run(
                "for (const key of arguments[0]) document.activeElement.dispatchEvent("
                        + "new KeyboardEvent('keydown', { key, repeat: arguments[1], bubbles: true }))",
                keys,
                repeat);
    }

    /** First approves the last review by keyboard and waits for it, since any earlier decision is sent before that. */
    private void assertStillWaiting(List<String> expected) {
        browser.type(Keys.ESCAPE, "jjjja");
        browser.find(".queue > li:last-child.decided");
        assertThat(admin.walk(Op.COMMENTS, "status", "PENDING")).isEqualTo(expected.subList(0, expected.size() - 1));
    }
}
