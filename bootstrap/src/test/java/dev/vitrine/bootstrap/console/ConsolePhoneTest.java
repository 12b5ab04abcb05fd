package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Rectangle;

@Tag("slow")
class ConsolePhoneTest extends ConsoleSession {
    @BeforeEach
    void openTheQueueOnASmallPhone() {
        admin.importFile("product_handle,rating,body,author,state\njug,5,Good,Bo,pending\njug,1,Leaks,Cy,pending\n");
        browser.driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 640, "deviceScaleFactor", 1, "mobile", false));
        signIn(Callers.ADMIN_TOKEN, "moderation");
        browser.findAll(".queue > li", 2);
    }

    @Test
    void theFirstReviewIsInViewAboveTheNavigation() {
        Rectangle words = browser.find(".queue .words").getRect();

        assertThat(words.y + words.height).isLessThan(browser.find("aside nav").getRect().y);
    }

    @Test
    void theFiltersUnfold() {
        browser.press("Filters");
        browser.find("select[name=stars] option[value='1.0']").click();

        assertThat(browser.findAll(".queue > li", 1).get(0).getText()).contains("Leaks");
        assertThat(browser.find(".unfold").getText()).isEqualTo("Filters (1)");
    }
}
