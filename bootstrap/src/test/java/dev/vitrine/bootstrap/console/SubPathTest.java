package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.SubPathProxy;
import dev.vitrine.bootstrap.support.Via;
import java.net.URI;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SubPathTest {
    @AutoClose
    private final SubPathProxy proxy = new SubPathProxy();

    @AutoClose
    private final Server server = proxy.serve(new Installation());

    @Test
    void linksLeadBackThroughTheProxy() {
        Http http = Http.to(proxy.url()).as(Callers.ADMIN_TOKEN);
        URI products = URI.create(proxy.url() + "/api/products?first=1");
        server.admin(Via.REST).newProduct();

        Http.Answer created = http.json("POST", "/api/products", Map.of("title", "Jug"));

        assertThat(products.resolve(created.header("Location")))
                .hasToString(proxy.url() + "/api/products/" + created.at("/id"));
        assertThat(http.get(products.resolve(http.get(products.toString())
                                        .header("Link")
                                        .replaceAll("<(.*)>.*", "$1"))
                                .toString())
                        .at("/items/0/title"))
                .isEqualTo("Jug");
        assertThat(products.resolve(http.get("/api/openapi.json").at("/servers/0/url")))
                .hasToString(proxy.url() + "/");
    }

    @Test
    void aProxyCanNameItsPrefixWhereThePublicUrlIsACdn() {
        try (Server behind = new Installation()
                .with(Setting.PUBLIC_URL, "https://cdn.example.com")
                .start()) {
            assertThat(Stream.of("/shop", "//elsewhere.example", "")
                            .map(prefix -> behind.admin(Via.REST)
                                    .http()
                                    .with("X-Forwarded-Prefix", prefix)
                                    .json("POST", "/api/articles", Map.of("title", "Care"))
                                    .header("Location")
                                    .replaceFirst("article_.*", "")))
                    .containsExactly("/shop/api/articles/", "/api/articles/", "/api/articles/");
        }
    }

    @Test
    @Tag("slow")
    void theConsoleAndBothExplorersWork() {
        server.admin(Via.REST).run(Op.PRODUCT_CREATE, "title", "Celadon jug").ok();
        try (var browser = new Browser()) {
            browser.driver.get(proxy.url() + "/#/products");
            browser.find("input[type=password]").sendKeys(Callers.ADMIN_TOKEN + "\n");
            browser.see("Celadon jug");
            browser.press("REST API");
            browser.press("Execute");
            browser.see("celadon-jug");
            browser.driver.get(proxy.url() + "/graphiql/");
            browser.find(".graphiql-execute-button").click();
            browser.see("Celadon jug");

            assertThat(browser.errors()).isEmpty();
        }
    }
}
