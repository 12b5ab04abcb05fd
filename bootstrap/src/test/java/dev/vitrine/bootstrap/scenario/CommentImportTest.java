package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Invariants;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Imports of reviews from end to end. The rules for single rows are tested in the core and in the CSV adapter. */
class CommentImportTest extends Scenario {
    private static final String REVIEWS = """
            product_handle,state,rating,title,author,email,body,reply,created_at,replied_at
            JUG,published,5,Crème,Zoë,zoe@import.example,Pours well,Thanks!,2025-03-14 10:00:00 UTC,2025-03-15 08:30:00 UTC
            JUG,unpublished,2,,Bo,bo@import.example,Small,,2025-04-02 18:12:00 UTC,
            """;
    private static final String UNMODERATED = """
            body,rating,review_date,curated,product_handle,reply
            Fine,4,2025-01-02,not-yet,JUG,Thanks
            Bad,1,2025-01-03,spam,JUG,
            """;
    private static final String REPEAT_BUYER = """
            body,rating,review_date,curated,reviewer_email,product_handle,picture_urls,location
            First,5,2024-04-02,ok,cy@import.example,JUG,,Oslo
            Second,2,2025-05-06,ok,cy@import.example,JUG,"1.png, 2.png",
            """;
    private static final String WITH_IDS = """
            body,rating,review_date,source,curated,reviewer_name,reviewer_email,product_handle,reply,metaobject_handle
            Chipped,1,2025-02-01 10:00:00 UTC,email,ok,Ida,ida@import.example,JUG,We are sorry,review-x1
            Same,5,2025-02-03 10:00:00 UTC,web,ok,Jo,jo@import.example,JUG,,review-x2
            Same,5,2025-02-03 10:00:00 UTC,web,ok,Jo,jo@import.example,JUG,,review-x3
            """;

    private final String handle = UUID.randomUUID().toString();

    @BeforeEach
    void nameTheProduct() {
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", handle).ok();
    }

    @Test
    void reviewsArriveAsTheFileHasThemEvenWhereCommentsAreHeld() {
        use(installation()
                .with(Setting.HOLD_COMMENTS, true)
                .with(Setting.COMMENTS_PER_MINUTE, 1)
                .start());
        nameTheProduct();

        importFile(REVIEWS);

        Outcome all = admin.run(Op.COMMENTS);
        assertThat(all.each("/items", "createdAt"))
                .containsExactly("2025-04-02T18:12:00.000Z", "2025-03-15T08:30:00.000Z", "2025-03-14T10:00:00.000Z");
        assertThat(all.each("/items", "status")).containsExactly("REJECTED", "PUBLISHED", "PUBLISHED");
        assertThat(all.text("/items/2/author/name")).isEqualTo("Zoë");
        assertThat(all.text("/items/2/authorEmail")).isEqualTo("zoe@import.example");
        assertThat(visitor.run(Op.REPLIES, "id", all.ids().get(2)).each("/items", "body"))
                .containsExactly("Thanks!");
        assertThat(totals()).isEqualTo("2 comments, 1 rating, average 5.0, histogram [0,0,0,0,1]");
    }

    @Test
    void everyRunNamesTheSameBadRows() {
        String csv = REVIEWS + """
                no-such-vase,published,4,,Cy,,Nice,,,
                JUG,published,6,,Di,,Nice,,,
                no-such-vase,published,1,,Zoë,ZOE@import.example,Again,,,

                JUG,odd,3,,Ed,,Nice,,,
                JUG,pending,3,,Flo,,Nice,,soon,
                JUG,pending,3,,Gil,,Nice, really,,2025-01-01,x
                """;
        String problems = "; row 4 PRODUCT_DOES_NOT_EXIST; row 5 INVALID; row 8 INVALID; row 9 INVALID; row 10 INVALID";

        assertThat(admin.dryRun(csv.replace("JUG", handle).getBytes(UTF_8)).summary())
                .isEqualTo("added 3 comments" + problems);
        assertThat(importFile(csv).summary()).isEqualTo("added 3 comments" + problems);
        assertThat(importFile(csv).summary()).isEqualTo("added nothing" + problems);
    }

    @Test
    void theReportNamesWhatWasLeftOut() {
        Outcome report = importFile(REPEAT_BUYER);

        assertThat(report.text("/format")).isEqualTo("JUDGE_ME_REVIEWS");
        assertThat(report.each("/omissions", "kind")).containsExactly("PHOTOS");
        assertThat(report.each("/omissions", "count")).containsExactly("2");
        assertThat(report.text("/ignoredColumns/0")).isEqualTo("location");
    }

    @Test
    void aRepeatBuyerKeepsBothReviews() {
        importFile(REPEAT_BUYER);

        assertThat(totals()).startsWith("2 comments, 2 ratings, average 3.5,");
    }

    @Test
    void bothReviewsOfARepeatBuyerCanBeModerated() {
        importFile(REPEAT_BUYER);

        admin.moderate(
                        "REJECTED",
                        admin.run(Op.COMMENTS, "subjectId", product).ids().toArray(String[]::new))
                .ok();

        assertThat(totals()).startsWith("0 comments, 0 ratings,");
    }

    @Test
    void theReportCountsTheReviewsThatAnOptionWouldPublish() {
        Outcome report = importFile(UNMODERATED);

        assertThat(report.text("/pending")).isEqualTo("2");
        assertThat(report.text("/publishable")).isEqualTo("1");
        assertThat(totals()).isEqualTo("0 comments, 0 ratings, average null, histogram [0,0,0,0,0]");
    }

    @Test
    void theOptionPublishPendingIsPassedOn() {
        importFile(UNMODERATED);

        importFile(UNMODERATED + "Good,5,2025-01-04,not-yet,JUG,\n", "publishPending", true);

        assertThat(totals()).startsWith("3 comments, 2 ratings, average 4.5,");
    }

    @Test
    void aLaterExportUpdatesItsReviews() {
        use(installation().start());
        nameTheProduct();
        importFile(WITH_IDS);

        Outcome report = importFile(WITH_IDS.replace("Chipped,1", "Replaced,5"), "verifyRequested", true);

        assertThat(report.summary()).isEqualTo("added nothing");
        assertThat(report.text("/updated")).isEqualTo("1");
        assertThat(totals()).startsWith("4 comments, 3 ratings, average 5.0,");
        Invariants.checkFindsNothing(server.database());
    }

    @Test
    void theOptionVerifyRequestedVerifiesWhatTheReportOffered() {
        assertThat(importFile(WITH_IDS).text("/verifiable")).isEqualTo("1");

        importFile(WITH_IDS.replace("Chipped,1", "Replaced,5"), "verifyRequested", true);

        assertThat(visitor.run(Op.COMMENTS, "subjectId", product, "verified", true)
                        .each("/items", "body"))
                .containsExactly("Replaced");
    }

    private Outcome importFile(String csv, Object... options) {
        return admin.importFile(csv.replace("JUG", handle), options);
    }
}
