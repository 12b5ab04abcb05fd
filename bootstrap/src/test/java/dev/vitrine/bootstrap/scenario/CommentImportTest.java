package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CommentImportTest extends Scenario {
    static final String REVIEWS = """
            product_handle,state,rating,title,author,email,body,reply,created_at,replied_at
            jug,published,5,Crème,Zoë,a@example.com,"Pours well, €5;
            no drips",Thanks!,2025-03-14 10:00:00 UTC,2025-03-15 08:30:00 UTC
            jug,unpublished,2,,Bo,b@example.com,Small,,2025-04-02 18:12:00 UTC,
            """;

    @BeforeEach
    void openOwnShop() {
        use(installation()
                .with(Setting.HOLD_COMMENTS, true)
                .with(Setting.COMMENTS_PER_MINUTE, 1)
                .start());
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", "jug").ok();
    }

    @Test
    void reviewsKeepTheirDatesAuthorsStatesAndRepliesAndBadRowsAreNamed() {
        String csv = REVIEWS + """
                vase,published,4,,Cy,,Nice,,,
                jug,published,6,,Di,,Nice,,,

                jug,published,1,,Zoë,A@example.com,Again,,,
                jug,hidden,3,,Ed,,Nice,,,
                jug,pending,3,,Flo,,Nice,,soon,
                jug,pending,3,,Gil,,Nice, really,,2025-01-01,x
                """;
        String problems = ", 4 PRODUCT_DOES_NOT_EXIST, 5 INVALID, 7 ALREADY_REVIEWED, 8 INVALID, 9 INVALID, 10 INVALID";

        assertThat(admin.dryRun(csv.getBytes(UTF_8)).summary()).isEqualTo("0 0 3" + problems);
        assertThat(admin.importFile(csv).summary()).isEqualTo("0 0 3" + problems);
        assertThat(admin.importFile(csv).summary()).isEqualTo("0 0 0" + problems);

        Outcome all = admin.run(Op.COMMENTS);
        assertThat(all.each("/items", "createdAt"))
                .containsExactly("2025-04-02T18:12:00.000Z", "2025-03-15T08:30:00.000Z", "2025-03-14T10:00:00.000Z");
        assertThat(all.each("/items", "status")).containsExactly("REJECTED", "PUBLISHED", "PUBLISHED");
        assertThat(all.text("/items/2/author/name") + all.text("/items/2/authorEmail"))
                .isEqualTo("Zoëa@example.com");
        assertThat(visitor.run(Op.REPLIES, "id", all.ids().get(2)).each("/items", "body"))
                .containsExactly("Thanks!");
        assertThat(admin.run(Op.AUDIT_LOG, "objectId", all.ids().get(0)).each("/items", "mutationName"))
                .containsExactly("commentCreate");
        assertThat(totals()).isEqualTo("2 1 5.0 [0,0,0,0,1]");
    }

    @Test
    void aJudgeMeReviewMayBeStarsAlone() {
        Outcome report = admin.importFile("""
                title,body,rating,review_date,curated,reviewer_name,reviewer_email,product_handle
                ,,4,2025-06-22 12:00:00 UTC,ok,Ada,,jug
                ,,1,2025-06-23 12:00:00 UTC,not-yet,Ada,,jug
                """);

        assertThat(report.text("/format") + " " + report.summary()).isEqualTo("JUDGE_ME_REVIEWS 0 0 2");
        assertThat(totals()).startsWith("1 1 4.0");
    }

    @Test
    void anonymousReviewsThatAreAlikeAllCountButOnlyOnce() {
        String csv = "product_handle,rating,body,created_at\n" + "jug,5,,2025-03-14\n".repeat(2);

        assertThat(List.of(
                        admin.importFile(csv).summary(), admin.importFile(csv).summary()))
                .containsExactly("0 0 2", "0 0 0");
    }
}
