package dev.vitrine.bootstrap.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.access.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A suite that runs through each API in turn, and must find the same outcomes and codes in both. */
@ParameterizedClass(name = "{0}")
@EnumSource(Via.class)
abstract class Scenario {
    static final int MAX_BYTES = 300_000;

    private static Server shared;

    @Parameter
    Via via;

    Server server;
    Client admin;
    Client editor;
    Client visitor;
    Client customer;
    Client moderator;
    String product;

    @BeforeEach
    void openShop() {
        if (shared == null) {
            shared = installation()
                    .with(Setting.MAX_IMAGE_BYTES, MAX_BYTES)
                    .with(Setting.DOWNLOAD_TIMEOUT_MS, 1500)
                    .start();
        }
        use(shared);
    }

    @AfterEach
    void closeOwnServer() {
        if (server != shared) {
            server.close();
        }
    }

    Installation installation() {
        return new Installation();
    }

    /** Goes on with a server of the test's own. */
    void use(Server other) {
        server = other;
        admin = server.admin(via);
        editor = server.someone(via, Role.EDITOR);
        visitor = server.anonymous(via);
        customer = newCustomer();
        moderator = server.someone(via, Role.MODERATOR);
        product = editor.newProduct();
    }

    Client newCustomer() {
        return server.someone(via, Role.CUSTOMER);
    }

    /** The product's totals in words, such as "2 comments, 1 rating, average 5.0, histogram [0,0,0,0,1]". */
    String totals() {
        JsonNode found = visitor.run(Op.PRODUCT, "id", product).ok();
        JsonNode rating = found.required("rating");
        return totals(
                found.required("commentCount").asInt(),
                rating.required("count").asInt(),
                rating.required("average").asText(),
                rating.required("histogram").toString());
    }

    static String totals(int comments, int ratings, String average, String histogram) {
        return "%d comment%s, %d rating%s, average %s, histogram %s"
                .formatted(comments, comments == 1 ? "" : "s", ratings, ratings == 1 ? "" : "s", average, histogram);
    }
}
