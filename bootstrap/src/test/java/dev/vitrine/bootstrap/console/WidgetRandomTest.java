package dev.vitrine.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Callers;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Changes the product, the shopper and the network at random while shoppers write. See {@code random/visits.js}. */
@Tag("slow")
class WidgetRandomTest {
    private static final List<String> PRODUCTS = List.of("jug", "cup", "pot");
    private static final List<String> SHOPPERS = List.of("ada", "bo");

    @AutoClose
    private final Browser browser = new Browser();

    @AutoClose
    private final Server server = new Installation()
            .with(Setting.HOLD_COMMENTS, "true")
            .with(Setting.COMMENTS_PER_MINUTE, "0")
            .start();

    private final Client admin = server.admin(Via.REST);

    @Test
    void whatIsShownOrPostedBelongsToThePagesProductAndShopper() {
        var products = new HashMap<String, String>();
        for (String handle : PRODUCTS) {
            products.put(
                    handle,
                    admin.run(Op.PRODUCT_CREATE, "title", handle, "handle", handle)
                            .id());
            admin.comment(products.get(handle), "rating", 4, "body", "about:" + handle)
                    .ok();
        }
        Map<String, List<String>> tokens = SHOPPERS.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> Stream.of("first", "renewed")
                                .map(id -> Callers.sign(Callers.claims(name).jwtID(id)))
                                .toList()));
        browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(5));

        try (var storefront = new RewritingStorefront(server.http(), UnaryOperator.identity())) {
            for (int seed = 1; seed <= 3; seed++) {
                browser.driver.get(storefront.url());
                Object faults = browser.run(
                        "return import('/random/visits.js').then(it => it.run(...arguments))", seed, PRODUCTS, tokens);
                assertThat(faults).as("seed " + seed).isEqualTo(List.of());
            }
        }

        Outcome posted = admin.run(Op.COMMENTS, "status", "PENDING", "first", 100);
        List<String> bodies = posted.each("/items", "body");
        assertThat(bodies).hasSizeGreaterThan(5).doesNotHaveDuplicates();
        for (int i = 0; i < bodies.size(); i++) {
            String[] words = bodies.get(i).split("[ :]");
            assertThat(posted.text("/items/" + i + "/subjectId")).isEqualTo(products.get(words[1]));
            assertThat(posted.text("/items/" + i + "/author/id")).isEqualTo(words[3]);
        }
    }
}
