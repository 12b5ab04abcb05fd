package dev.vitrine.bootstrap.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import java.util.concurrent.CompletableFuture;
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

    @Test
    void aRunningImportIsFollowedInTheList() {
        var imageMayArrive = new CompletableFuture<Void>();
        try (var source = new Source(exchange -> {
            imageMayArrive.join();
            Source.send(exchange, 200, Pictures.SMALL);
        })) {
            signIn(Callers.ADMIN_TOKEN, "home");
            String csv = "Handle,Title,Image Src\nvase,Tall vase," + source.url("/vase");
            admin.run(Op.IMPORT_CREATE, "file", csv.getBytes(UTF_8)).ok();
            browser.press("Import");
            browser.find(".imports .badge.running");

            imageMayArrive.complete(null);

            browser.find(".imports .badge.done");
            assertThat(browser.find(".imports td:nth-child(4)").getText()).isEqualTo("1 product, 1 image");
        } finally {
            imageMayArrive.complete(null);
        }
    }
}
