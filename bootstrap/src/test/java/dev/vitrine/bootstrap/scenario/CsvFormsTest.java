package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Op;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CsvFormsTest extends Scenario {
    private static final String REVIEWS = CommentImportTest.REVIEWS;

    @BeforeEach
    void openOwnShop() {
        use(installation().with(Setting.HOLD_COMMENTS, true).start());
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", "jug").ok();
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
    void nothingHiddenIsPublishedByMistake() {
        String header = "product_handle,body,rating,state,email\n";

        admin.dryRun((header + "jug,\"Great,5,published,a@example.com\njug,\"Short\",1,spam,b@example.com\n")
                        .getBytes(UTF_8))
                .refused("INVALID")
                .saying("Row 2");
        admin.dryRun("produit,body,rating,author,statut\n".getBytes(UTF_8), "columns", "produit:product_handle")
                .refused("INVALID")
                .saying("state");
        assertThat(admin.dryRun((header + "jug,Cut short,5\n").getBytes(UTF_8)).text("/preview/0/status"))
                .isEqualTo("PENDING");
    }

    @Test
    void aDryRunIsNeverTakenForARealOne() {
        byte[] file = REVIEWS.getBytes(UTF_8);

        assertThat(admin.http()
                        .send("POST", "/api/imports?dryRun=true", "text/csv; charset=utf-8-sig", file)
                        .status())
                .isEqualTo(200);
        assertThat(admin.http()
                        .send("POST", "/api/imports?dry_run=true", "text/csv", file)
                        .at("/detail"))
                .contains("dryRun");
    }
}
