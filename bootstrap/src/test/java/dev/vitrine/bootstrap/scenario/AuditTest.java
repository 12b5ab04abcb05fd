package dev.vitrine.bootstrap.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest extends Scenario {

    @Test
    void aProductsHistoryHoldsTheChangesToItsImages() {
        String image = editor.newImage(product);

        Outcome log = history();

        assertThat(log.each("/items", "mutationName")).containsExactly("productCreateImage", "productCreate");
        assertThat(log.each("/items", "changedId")).containsExactly(image, product);
    }

    @Test
    void aProductsHistoryOutlivesIt() {
        String image = editor.newImage(product);
        editor.run(Op.PRODUCT_UPDATE, "id", product, "title", "New").ok();

        editor.run(Op.PRODUCT_DELETE, "id", product).ok();

        assertThat(history().each("/items", "mutationName"))
                .containsExactly("productDelete", "productUpdate", "productCreateImage", "productCreate");
        assertThat(history().each("/items", "changedId")).containsExactly(product, product, image, product);
    }

    @Test
    void aRefusedWriteLeavesNoEntry() {
        editor.run(Op.PRODUCT_UPDATE, "id", product, "title", "").refused("BLANK");

        assertThat(history().each("/items", "mutationName")).containsExactly("productCreate");
    }

    @Test
    void anEntryNamesItsActor() {
        editor.newImage(product);

        assertThat(history().each("/items", "actorId")).containsOnly(editor.viewerId());
    }

    @Test
    void anEntryNamesTheApiThatWasCalled() {
        editor.otherApi().run(Op.PRODUCT_UPDATE, "id", product, "title", "New").ok();

        assertThat(history().each("/items", "api"))
                .containsExactly(editor.otherApi().via().name(), via.name());
    }

    @Test
    void aLongParameterIsTruncated() {
        editor.run(Op.PRODUCT_UPDATE, "id", product, "title", "y".repeat(250)).ok();

        assertThat(history().text("/items/0/params/title")).isEqualTo("y".repeat(200) + "…");
    }

    @Test
    void aHistoryIsReadPageByPage() {
        editor.newImage(product);
        editor.newImage(product);

        assertThat(admin.walk(Op.AUDIT_LOG, "objectId", product, "first", 1))
                .hasSize(3)
                .isEqualTo(history().ids());
    }

    @Test
    void aBulkChangeWritesOneEntryForEachObjectUnderOneMutation() {
        String first = customer.comment(product).id();
        String second = customer.comment(product).id();
        moderator.moderate("REJECTED", first, second).ok();

        Outcome log = admin.run(Op.AUDIT_LOG, "first", 2);

        assertThat(log.each("/items", "objectId")).containsExactlyInAnyOrder(first, second);
        assertThat(log.each("/items", "mutationId")).containsOnly(log.text("/items/0/mutationId"));
    }

    @Test
    void anEntryHoldsNoSecretOrFile() {
        String token = admin.run(Op.API_KEY_CREATE, "name", "Till", "roles", List.of("EDITOR"))
                .text("/token");
        editor.newImage(product);
        try (Source source = Source.of(Pictures.SMALL)) {
            editor.run(
                            Op.PRODUCT_CREATE_IMAGE,
                            "productId",
                            product,
                            "url",
                            source.url("/a.jpg?sig=sesame").replace("//", "//ada:sesame@"))
                    .ok();
        }

        assertThat(admin.run(Op.AUDIT_LOG, "first", 3).ok().toString())
                .contains("Till", "/a.jpg")
                .doesNotContain(token, "sesame", "/9j/");
    }

    @Test
    void aChangeWhoseEntryCannotBeWrittenIsNotMade() {
        use(installation().start());
        server.database().run(() -> server.database().write(sql -> sql.execute("DROP TABLE audit_entry")));

        customer.comment(product, "rating", 5).refused("INTERNAL");

        assertThat(visitor.run(Op.COMMENTS).ids()).isEmpty();
        assertThat(totals()).startsWith("0 comments, 0 ratings,");
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "30, 1"})
    void entriesAreKeptForEverUnlessASettingSaysOtherwise(int days, int kept) {
        use(installation().with(Setting.AUDIT_RETENTION_DAYS, days).start());
        server.clock().skip(Duration.ofDays(31));
        editor.newProduct();

        server.vitrine().core().services().sweeper().sweep();

        assertThat(admin.run(Op.AUDIT_LOG).ids()).hasSize(kept);
    }

    private Outcome history() {
        return admin.run(Op.AUDIT_LOG, "objectId", product);
    }
}
