package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.policy.Abilities;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.policy.StandardAbilities;
import dev.vitrine.domain.policy.Verdict;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CommentExportTest extends Scenario {
    @BeforeEach
    void openOwnShop() {
        use(installation().with(Setting.HOLD_COMMENTS, true).start());
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", "jug").ok();
    }

    @Test
    void anExportHoldsNoFormula() {
        assertThat(exportOfAwkwardComments())
                .doesNotContainPattern(",\"\\s*[=+@-]")
                .contains("\"'=1+1\"");
    }

    @Test
    void anExportAddsNothingToItsOwnShop() {
        assertThat(admin.importFile(exportOfAwkwardComments()).summary()).isEqualTo("added nothing");
    }

    @Test
    void anExportArrivesUnchangedInAnotherShop() {
        String csv = exportOfAwkwardComments();
        String before = totals();
        server.close();
        openOwnShop();

        assertThat(admin.dryRun(csv.getBytes(UTF_8)).summary()).isEqualTo("added 3 comments");
        assertThat(admin.importFile(csv).summary()).isEqualTo("added 3 comments");
        assertThat(admin.http().get("/api/comments/export").text()).isEqualTo(csv);
        assertThat(totals()).isEqualTo(before);
    }

    @Test
    void aModeratorCannotExport() {
        assertThat(moderator.http().get("/api/comments/export").status()).isEqualTo(403);
    }

    @Test
    void anExportThatFailsHalfwayDoesNotLookWhole() {
        admin.importFile("product_handle,rating,body,created_at\n" + "jug,5,Fine,2025-03-14\n".repeat(600));
        var seen = new AtomicInteger();
        Abilities standard = new StandardAbilities(Duration.ZERO);
        server.close();
        use(server.installation()
                .start(parts -> parts.withAbilities(new Abilities() {
                    @Override
                    public Verdict attempt(Actor actor, Ability ability) {
                        return standard.attempt(actor, ability);
                    }

                    @Override
                    public Verdict on(Actor actor, Ability ability, Resource resource, Instant now) {
                        if (seen.incrementAndGet() > 550) {
                            throw Reason.STORAGE_UNAVAILABLE.with().refusal();
                        }
                        return Verdict.ALLOW;
                    }

                    @Override
                    public Scope scope(Actor actor) {
                        return standard.scope(actor);
                    }
                })));

        assertThatThrownBy(() -> admin.http().get("/api/comments/export")).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    @Tag("slow")
    void theCommentsOfALargeProductGoInAgainWhileItsDeletionIsStillUnderWay() {
        admin.importFile("product_handle,rating,body,created_at\n" + "jug,5,Fine,2025-03-14\n".repeat(1100));
        String csv = admin.http().get("/api/comments/export").text();
        editor.run(Op.PRODUCT_DELETE, "id", product).ok();
        product = editor.run(Op.PRODUCT_CREATE, "title", "Jug").id();

        assertThat(admin.importFile(csv).summary()).isEqualTo("added 1100 comments");
        assertThat(totals()).startsWith("1100 comments, 1100 ratings,");
    }

    @Test
    void thePhotosOnADraftAreNamedAsLeftOut() {
        admin.addPhoto(admin.comment(product).id()).ok();
        editor.run(Op.PRODUCT_UPDATE, "id", product, "status", "DRAFT").ok();

        Outcome report = admin.dryRun(admin.http().get("/api/comments/export").bytes());

        assertThat(report.text("/omissions/0/kind") + " " + report.text("/omissions/0/count"))
                .isEqualTo("PRIVATE_PHOTOS 1");
    }

    /** A half star, texts that look like formulas, a placeholder, a held reply and a vote. */
    private String exportOfAwkwardComments() {
        String review = moderator
                .with("API-Version", "2026-12-18")
                .comment(product, "title", "=1+1", "body", " -2, \"so\"\r\n'@x ", "rating", 3.5)
                .id();
        String reply =
                admin.comment(product, "parentId", review, "body", "'=quoted").id();
        customer.comment(product, "parentId", reply, "body", "\tHeld").ok();
        admin.run(Op.COMMENT_DELETE, "id", reply).ok();
        admin.run(Op.COMMENT_VOTE, "id", review, "value", -1).ok();
        return admin.http()
                .get(admin.http().graphql("{commentExportUrl}").at("/data/commentExportUrl"))
                .text();
    }
}
