package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CommentImportTest extends Scenario {
    private static final String REVIEWS = """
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
    void aFileAsSpreadsheetsSaveItReadsTheSameAsACleanOne() {
        String semicolons = REVIEWS.replace(",", ";").replace("well;", "well,");
        JsonNode clean = admin.dryRun(REVIEWS.getBytes(UTF_8)).ok();

        assertThat(clean.at("/preview/0/body").asText()).isEqualTo("Pours well, €5;\nno drips");
        assertThat(List.of(
                        ("\uFEFF" + REVIEWS).getBytes(UTF_8),
                        REVIEWS.getBytes(StandardCharsets.UTF_16),
                        REVIEWS.getBytes(UTF_16LE),
                        REVIEWS.getBytes(Charset.forName("windows-1252")),
                        semicolons.getBytes(UTF_8),
                        ("sep=;\r\n" + semicolons).getBytes(UTF_8),
                        REVIEWS.replace(",", "\t").replace("well\t", "well,").getBytes(UTF_8),
                        REVIEWS.replace("\n", "\r\n").getBytes(UTF_8),
                        REVIEWS.replace("\n", "\r").getBytes(UTF_8),
                        ("Reviews, all of them\n\n" + REVIEWS.replace("product_handle,state", " Product Handle ,STATE")
                                        + ",,,\n\n")
                                .getBytes(UTF_8),
                        REVIEWS.replaceAll("2025-(\\d+)-(\\d+) (\\S+):00 UTC", "$2/$1/2025 $3")
                                .getBytes(UTF_8),
                        REVIEWS.replaceAll("2025-(\\d+)-(\\d+) (\\S+):00 UTC", "$1/$2/25 $3")
                                .getBytes(UTF_8)))
                .allSatisfy(saved -> assertThat(admin.dryRun(saved).ok()).isEqualTo(clean));
    }

    @Test
    void whatAFileLeavesUnclearIsRefusedWithTheOptionThatSettlesIt() {
        byte[] dates = "product_handle,rating,body,created_at\njug,5,Good,01/02/2025\n".getBytes(UTF_8);
        byte[] french = "ID,Type,Nom,Publié,Images\n1,simple,Pichet,1,\n".getBytes(UTF_8);

        admin.dryRun("Handle,Title\nx,Чайник\n".getBytes(Charset.forName("windows-1251")))
                .refused("INVALID")
                .saying("encoding");
        admin.dryRun(dates).refused("INVALID").saying("01/02/2025", "row 2", "dateOrder");
        assertThat(admin.dryRun(dates, "dateOrder", "MDY").text("/preview/0/createdAt"))
                .startsWith("2025-01-02");
        admin.dryRun(french).refused("INVALID").saying("another language", "Name, Published", "columns");
        assertThat(admin.dryRun(french, "columns", "Nom:Name,Publié:Published").summary())
                .isEqualTo("1 0 0");
        assertThat(admin.dryRun(
                                "Handle,Title\nx,Łódź\n".getBytes(Charset.forName("windows-1250")),
                                "encoding",
                                "windows-1250")
                        .text("/preview/0/title"))
                .isEqualTo("Łódź");
    }

    @Test
    void aFileThatCannotBeReadWholeWritesNothing() {
        admin.run(Op.IMPORT_CREATE, "file", "PK\3\4....[Content_Types].xml".getBytes(UTF_8))
                .refused("INVALID")
                .saying(".xlsx", "save it as CSV");
        admin.run(Op.IMPORT_CREATE, "file", (REVIEWS + "jug,published,3,\"Never closed\n").getBytes(UTF_8))
                .refused("INVALID")
                .saying("Row 4", "quotation mark");
        admin.run(Op.IMPORT_CREATE, "file", new byte[0]).refused("BLANK");

        assertThat(admin.run(Op.COMMENTS).ids()).isEmpty();
        assertThat(server.installation().files()).isEmpty();
    }

    @Test
    void anExportImportsAgainUnchangedAndHoldsNoFormula() {
        String review = moderator
                .with("API-Version", "2026-12-18")
                .comment(product, "title", "=1+1", "body", " -2, \"so\"\r\n'@x ", "rating", 3.5)
                .id();
        String reply =
                admin.comment(product, "parentId", review, "body", "'=quoted").id();
        customer.comment(product, "parentId", reply, "body", "\tHeld").ok();
        admin.run(Op.COMMENT_DELETE, "id", reply).ok();
        admin.run(Op.COMMENT_VOTE, "id", review, "value", -1).ok();
        String csv = admin.http()
                .get(admin.http().graphql("{commentExportUrl}").at("/data/commentExportUrl"))
                .text();
        String before = totals();

        assertThat(csv).doesNotContainPattern(",\"\\s*[=+@-]").contains("\"'=1+1\"");
        assertThat(moderator.http().get("/api/comments/export").status()).isEqualTo(403);
        assertThat(admin.importFile(csv).summary()).isEqualTo("0 0 0");

        server.close();
        openOwnShop();
        assertThat(admin.dryRun(csv.getBytes(UTF_8)).summary()).isEqualTo("0 0 3");
        assertThat(admin.importFile(csv).summary()).isEqualTo("0 0 3");
        assertThat(admin.http().get("/api/comments/export").text()).isEqualTo(csv);
        assertThat(totals()).isEqualTo(before);
    }
}
