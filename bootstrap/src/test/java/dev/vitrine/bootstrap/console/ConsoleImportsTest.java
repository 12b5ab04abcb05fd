package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

@Tag("slow")
class ConsoleImportsTest extends ConsoleSession {
    @Test
    void importsAreListedNewestFirst() {
        admin.importFile("Handle,Title\nvase,Tall vase\n");
        admin.importFile("product_handle,rating,body,author\njug,5,Good,Bo\n");

        signIn(Callers.ADMIN_TOKEN, "import");

        assertThat(browser.findAll(".imports td:nth-child(4)", 2))
                .extracting(WebElement::getText)
                .containsExactly("1 comment", "1 product");
        browser.assertAccessible();
    }

    @Test
    void aListedImportLeadsToItsReport() {
        admin.importFile("Handle,Title\nvase,Tall vase\nno handle,Bad\n");
        signIn(Callers.ADMIN_TOKEN, "import");

        browser.find(".imports a").click();

        assertThat(browser.find("td .error").getText()).contains("handle may not hold spaces");
    }
}
