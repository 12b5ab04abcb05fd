package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Invariants;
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

                vase,published,1,,Zoë,A@example.com,Again,,,
                jug,odd,3,,Ed,,Nice,,,
                jug,pending,3,,Flo,,Nice,,soon,
                jug,pending,3,,Gil,,Nice, really,,2025-01-01,x
                """;
        String problems = ", 4 PRODUCT_DOES_NOT_EXIST, 5 INVALID, 8 INVALID, 9 INVALID, 10 INVALID";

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

    @Test
    void aRepeatBuyerKeepsBothReviewsAndEachCanBeModerated() {
        Outcome report = admin.importFile("""
                body,rating,review_date,curated,reviewer_email,product_handle,picture_urls,location
                First,5,2024-04-02,ok,a@example.com,jug,,Oslo
                Second,2,2025-05-06,ok,a@example.com,jug,"1.png, 2.png",
                """);

        assertThat(totals()).startsWith("2 2 3.5");
        assertThat(report.text("/omissions/0/kind")
                        + report.text("/omissions/0/count")
                        + report.text("/ignoredColumns/0"))
                .isEqualTo("PHOTOS2location");
        admin.moderate("REJECTED", admin.run(Op.COMMENTS).ids().toArray(String[]::new))
                .ok();
        assertThat(totals()).startsWith("0 0");
    }

    @Test
    void reviewsThatJudgeMeShowedUnapprovedAreCountedAndAnOptionPublishesThem() {
        String csv =
                "body,rating,review_date,curated,product_handle,reply\nFine,4,2025-01-02,not-yet,jug,Thanks\nBad,1,2025-01-03,spam,jug,\n";

        Outcome first = admin.importFile(csv);
        assertThat(List.of(first.text("/pending"), first.text("/publishable"), totals()))
                .containsExactly("2", "1", "0 0 null [0,0,0,0,0]");

        admin.importFile(csv + "Good,5,2025-01-04,not-yet,jug,\n", "publishPending", true);
        assertThat(totals()).startsWith("3 2 4.5");
    }

    @Test
    void aFaultyReplyOrALongTitleDoesNotCostTheReview() {
        Outcome report = admin.importFile(
                "product_handle,rating,body,author,title,reply,replied_at\njug,5,A,Ann,%s,,\njug,4,B,Bo,,%s,\njug,3,C,Cy,,Hi,soon\n"
                        .formatted("t".repeat(201), "r".repeat(10_001)));

        assertThat(report.summary()).isEqualTo("0 0 3, 3 TOO_LONG, 4 INVALID");
        assertThat(report.each("/omissions", "kind")).containsExactly("ENDS_OF_LONG_TEXTS");
    }

    @Test
    void aLaterExportUpdatesItsReviewsAndAnOptionVerifiesThoseThatWereRequested() {
        String file = """
                body,rating,review_date,source,curated,reviewer_name,reviewer_email,product_handle,reply,metaobject_handle
                %s,2025-02-01 10:00:00 UTC,email,ok,Ida,ida@example.com,jug,We are sorry,review-x1
                Same,5,2025-02-03 10:00:00 UTC,web,ok,Jo,jo@example.com,jug,,review-x2
                Same,5,2025-02-03 10:00:00 UTC,web,ok,Jo,jo@example.com,jug,,review-x3
                """;
        assertThat(admin.importFile(file.formatted("Chipped,1")).text("/verifiable"))
                .isEqualTo("1");

        Outcome report = admin.importFile(file.formatted("Replaced,5"), "verifyRequested", true);

        assertThat(report.summary() + " " + report.text("/updated")).isEqualTo("0 0 0 1");
        assertThat(totals()).startsWith("4 3 5.0");
        assertThat(visitor.run(Op.COMMENTS, "verified", true).each("/items", "body"))
                .containsExactly("Replaced");
        Invariants.checkFindsNothing(server.database());
    }
}
