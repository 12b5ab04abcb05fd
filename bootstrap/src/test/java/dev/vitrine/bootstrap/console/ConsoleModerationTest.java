package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Receiver;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Role;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

@Tag("slow")
class ConsoleModerationTest extends ConsoleSession {
    @Test
    void commentsAreApprovedInBulkRepliedToAndShownAsText() {
        String markup = "<b>a & b</b><img src=x onerror=alert(1)>";
        admin.run(Op.PRODUCT_UPDATE, "id", product, "title", markup).ok();
        Stream.of(5, 2)
                .forEach(stars -> server.someone(Via.REST, Role.CUSTOMER)
                        .comment(product, "body", markup, "rating", stars)
                        .ok());
        signIn(Callers.ADMIN_TOKEN, "moderation");

        browser.find(".toolbar input").click();
        browser.press("Approve comments");
        browser.findAll(".decided", 2);
        browser.driver.get(server.http().base() + "/#/products/" + product + "/comments");
        browser.press("Reply");
        browser.find("textarea").sendKeys("Thank you");
        browser.press("Post");

        assertThat(browser.find(".replies .words").getText()).isEqualTo("Thank you");
        assertThat(browser.find(".average").getText()).isEqualTo("3.5");
        assertThat(List.of(browser.find("h1").getText(), browser.find(".words").getText()))
                .containsOnly(markup);
        assertThat(browser.driver.findElements(By.cssSelector("main b, main img")))
                .isEmpty();
        browser.find(".tabs a:last-child").click();
        browser.see("Admin approved a comment on " + markup);
    }

    @Test
    void aHundredReviewsAreClearedByKeyboardAndTheListKeepsItsRows() {
        admin.importFile("product_handle,rating,body,author,state\n" + "jug,5,Good,Bo,pending\n".repeat(110));
        signIn(Callers.ADMIN_TOKEN, "home");
        browser.see("110");
        browser.find(".figure").click();
        browser.findAll(".queue > li", 50);

        browser.type("jr");
        browser.find("dialog select").sendKeys("S", Keys.ENTER);
        browser.find(".queue > li:nth-child(2):focus");
        for (int row = 2; row <= 100; row++) {
            browser.type("a");
            browser.find(".queue > li:nth-child(" + (row + 1) + "):focus");
        }
        browser.findAll(".decided", 100);
        browser.type("u");

        browser.findAll(".decided", 99);
        assertThat(admin.walk(Op.COMMENTS, "status", "PENDING")).hasSize(11);
        assertThat(admin.run(Op.COMMENTS, "status", "REJECTED").each("/items", "rejectionReason"))
                .containsExactly("SPAM");
    }

    @Test
    void whatAnotherModeratorDecidedOrDeletedIsShownAndNotOverwritten() {
        admin.importFile("product_handle,rating,body,author,state\n" + "jug,5,Good,Bo,pending\n".repeat(3));
        List<String> ids = admin.walk(Op.COMMENTS, "status", "PENDING");
        signIn(Callers.ADMIN_TOKEN, "moderation");
        browser.findAll(".queue > li", 3);
        admin.moderate("REJECTED", ids.get(0)).ok();
        admin.moderate("DELETED", ids.get(1)).ok();

        browser.find(".toolbar input").click();
        browser.press("Approve comments");

        browser.see("Someone else decided or deleted this");
        browser.see("2 selected");
        assertThat(admin.walk(Op.COMMENTS, "status", "PUBLISHED")).isEmpty();
    }

    @Test
    void selectAllCoversOnlyWhatItSelectedAndBackKeepsTheSearchAndTheRows() {
        admin.importFile("product_handle,rating,body,author\n" + "jug,5,Good,Bo\n".repeat(60) + "jug,1,Leaks,Cy");
        signIn(Callers.ADMIN_TOKEN, "moderation/published");
        browser.find(".search").sendKeys("good");
        browser.see("60 comments found");
        browser.find(".toolbar input").click();
        browser.press("Show more");
        browser.findAll(".queue > li", 60);
        assertThat(browser.find(".toolbar input").isSelected()).isFalse();

        browser.find(".queue > li:last-child header a").click();
        browser.see("← Moderation");
        browser.driver.navigate().back();

        browser.findAll(".queue > li", 60);
        assertThat(browser.find(".search").getDomProperty("value")).isEqualTo("good");
        browser.until(() -> (Boolean) browser.run("return scrollY > 1000"));
    }

    @Test
    void anAdminMakesAWebhookSendsADeliveryAgainAndErasesAPerson() {
        try (var receiver = new Receiver()) {
            signIn(Callers.ADMIN_TOKEN, "webhooks");
            browser.press("New webhook");
            browser.find("input[name=url]").sendKeys(receiver.url());
            browser.find("input[value='comment.created']").click();
            browser.press("Save");
            String secret = browser.find(".token").getText();
            browser.press("Done");
            Client customer = server.someone(Via.REST, Role.CUSTOMER);
            customer.comment(product).ok();
            receiver.await(1);
            browser.find(".rows a").click();
            browser.press("Send again");
            assertThat(receiver.await(2)).allMatch(message -> message.isSignedWith(secret));
            browser.assertAccessible();

            browser.press("Personal data");
            browser.find("input[name=authorId]").sendKeys(customer.viewerId(), Keys.ENTER);
            browser.press("Erase…");
            browser.see("This removes 1 comment, 0 photos");
            browser.press("Erase");
            browser.see("Erased, with 1 comment");
        }
    }
}
