package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Op;
import java.nio.charset.Charset;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Both APIs pass on a file's bytes and options. {@code SpreadsheetFormsTest} has the forms that a file can take. */
class CsvFormsTest extends Scenario {
    private final String handle = UUID.randomUUID().toString();
    private final byte[] ambiguousDate =
            ("product_handle,rating,body,created_at\n" + handle + ",5,Good,01/02/2025\n").getBytes(UTF_8);
    private final String reviews = "product_handle,rating,body\n" + handle + ",5,Crème\n";

    @BeforeEach
    void nameTheProduct() {
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", handle).ok();
    }

    @Test
    void aFileArrivesByteForByte() {
        assertThat(admin.dryRun(reviews.getBytes(UTF_16LE)).text("/preview/0/body"))
                .isEqualTo("Crème");
    }

    @Test
    void anUnclearFileIsRefusedWithTheOptionThatSettlesIt() {
        admin.dryRun(ambiguousDate).refused("INVALID").saying("dateOrder");
    }

    @Test
    void theOptionDateOrderIsPassedOn() {
        assertThat(admin.dryRun(ambiguousDate, "dateOrder", "MDY").text("/preview/0/createdAt"))
                .startsWith("2025-01-02");
    }

    @Test
    void theOptionColumnsIsPassedOn() {
        byte[] french = "ID,Type,Nom,Publié,Images\n%s,simple,Pichet,1,\n"
                .formatted(9_000_100 + via.ordinal())
                .getBytes(UTF_8);

        assertThat(admin.dryRun(french, "columns", "Nom:Name,Publié:Published").summary())
                .isEqualTo("added 1 product");
    }

    @Test
    void theOptionEncodingIsPassedOn() {
        byte[] polish = "Handle,Title\nx,Łódź\n".getBytes(Charset.forName("windows-1250"));

        assertThat(admin.dryRun(polish, "encoding", "windows-1250").text("/preview/0/title"))
                .isEqualTo("Łódź");
    }

    @Test
    void aFileThatCannotBeReadWholeWritesNothing() {
        use(installation().start());
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", handle).ok();

        admin.run(Op.IMPORT_CREATE, "file", "PK\3\4....[Content_Types].xml".getBytes(UTF_8))
                .refused("INVALID");
        admin.run(Op.IMPORT_CREATE, "file", (reviews + handle + ",3,\"Never closed\n").getBytes(UTF_8))
                .refused("INVALID");
        admin.run(Op.IMPORT_CREATE, "file", new byte[0]).refused("BLANK");

        assertThat(admin.run(Op.COMMENTS).ids()).isEmpty();
        assertThat(server.installation().files()).isEmpty();
    }

    @Test
    void aDryRunWithAnUnknownCharsetInItsContentTypeIsStillADryRun() {
        assertThat(admin.http()
                        .send(
                                "POST",
                                "/api/imports?dryRun=true",
                                "text/csv; charset=utf-8-sig",
                                reviews.getBytes(UTF_8))
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aMisspelledDryRunIsRefusedInsteadOfImported() {
        assertThat(admin.http()
                        .send("POST", "/api/imports?dry_run=true", "text/csv", reviews.getBytes(UTF_8))
                        .at("/detail"))
                .contains("dryRun");
    }
}
