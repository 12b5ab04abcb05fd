package dev.vitrine.bootstrap.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Source;
import dev.vitrine.bootstrap.support.Via;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.openqa.selenium.WebElement;

/** Puts the widget on a page of another origin, under a strict Content-Security-Policy. Each test has a new product. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WidgetPage {
    static final String REVIEWS = "vitrine-reviews";

    @AutoClose
    Browser browser;

    @AutoClose
    Server server;

    Client admin;
    String handle;
    String product;
    String token;
    /** The shop's own stylesheet. */
    volatile String css;

    @AutoClose
    private Source shop;

    private volatile String page;

    @BeforeAll
    void start() {
        browser = new Browser();
        shop = new Source(this::answer);
        server = new Installation()
                .with(Setting.CORS_ORIGINS, shop.url(""))
                .with(Setting.SHOP_NAME, "Kiln & Co")
                .start();
        admin = server.admin(Via.REST);
    }

    @BeforeEach
    void addProduct() {
        handle = "n" + UUID.randomUUID();
        product = admin.run(Op.PRODUCT_CREATE, "title", "Jug", "handle", handle).id();
        token = Callers.sign(Callers.claims(handle).claim("name", "Ada"));
        css = "";
    }

    @AfterEach
    void nothingWasLoggedAsAnError() {
        browser.resize(1280);
        assertThat(browser.errors()).isEmpty();
    }

    /** In the body, {@code %s} stands for the product's handle. */
    void open(String lang, String body) {
        openWith(
                lang,
                "<script %s src=%s/widget.js></script>"
                        .formatted(
                                lang.equals("en") ? "type=module" : "defer",
                                server.http().base()),
                body);
    }

    void openWith(String lang, String script, String body) {
        page =
                "<!doctype html><html lang=%s><title>Shop</title><meta name=viewport content='width=device-width'><link rel=stylesheet href=/shop.css>%s<main><h1>Jug</h1>%s</main>"
                        .formatted(lang, script, body.replace("%s", handle));
        browser.driver.get(shop.url("/" + handle));
    }

    void openSignedIn() {
        open("en", "<vitrine-reviews handle=%s token=" + token + "></vitrine-reviews>");
    }

    void importReviews(int count) {
        admin.importFile("product_handle,rating,body,author\n" + (handle + ",5,Good,Bo\n").repeat(count));
    }

    /** Adds a buyer's published review with one published photo. */
    void addReviewWithPhoto(String body) {
        Client buyer = admin.holding(admin.purchase(product, "email", UUID.randomUUID() + "@example.com", "name", "Bo")
                .text("/token"));
        String photo = buyer.addPhoto(
                        buyer.comment(product, "rating", 4, "body", body).id())
                .id();
        admin.run(Op.PHOTO_MODERATE, "ids", List.of(photo), "status", "PUBLISHED")
                .ok();
    }

    void press(String label) {
        browser.until(() -> (WebElement) browser.run(
                        "return [...document.querySelector('vitrine-reviews').shadowRoot?.querySelectorAll('button') ?? []].find(each => each.textContent === arguments[0])",
                        label))
                .click();
    }

    void see(String words) {
        browser.until(() -> shown().contains(words));
    }

    String shown() {
        return browser.inside(REVIEWS, ".root").getText();
    }

    /** Runs a script in which {@code reviews} is the page's first such element. */
    Object withReviews(String script, Object... arguments) {
        return browser.run("const reviews = document.querySelector('vitrine-reviews'); " + script, arguments);
    }

    List<String> textsOf(String host, String selector) {
        Object found = browser.run(
                "return [...document.querySelector(arguments[0]).shadowRoot.querySelectorAll(arguments[1])].map(each => each.textContent)",
                host,
                selector);
        return ((List<?>) found).stream().map(String::valueOf).toList();
    }

    void failRequests() {
        browser.run("window.realFetch ??= fetch; window.fetch = () => Promise.reject(new TypeError('down'))");
    }

    void allowRequests() {
        browser.run("window.fetch = realFetch");
    }

    private void answer(HttpExchange exchange) throws IOException {
        boolean isStylesheet = exchange.getRequestURI().getPath().equals("/shop.css");
        exchange.getResponseHeaders().add("Content-Type", isStylesheet ? "text/css" : "text/html;charset=utf-8");
        exchange.getResponseHeaders()
                .add(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'self'; script-src %1$s; connect-src %1$s; img-src %1$s; require-trusted-types-for 'script'"
                                .formatted(server.http().base()));
        Source.send(exchange, 200, (isStylesheet ? css : page).getBytes(UTF_8));
    }
}
