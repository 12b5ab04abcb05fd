package dev.vitrine.integration.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.message.Messages;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.DateOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The forms in which spreadsheets save a file, and the faults that they leave in it. */
class SpreadsheetFormsTest {
    private static final String CLEAN = """
            product_handle,state,rating,title,author,email,body,reply,created_at,replied_at
            jug,published,5,Crème,Zoë,a@example.com,"Pours well, €5;
            no drips",Thanks!,2025-03-14 10:00:00 UTC,2025-03-15 08:30:00 UTC
            jug,unpublished,2,,Bo,b@example.com,Small,,2025-04-02 18:12:00 UTC,
            """;
    private static final String AMBIGUOUS_DATE = "product_handle,rating,body,created_at\njug,5,Good,01/02/2025\n";
    private static final String FRENCH = "ID,Type,Nom,Publié,Images\n1,simple,Pichet,1,\n";
    private static final String WITH_STATE = "product_handle,body,rating,state,email\n";

    @TempDir
    Path folder;

    static Stream<Arguments> savedForms() {
        String semicolons = CLEAN.replace(",", ";").replace("well;", "well,");
        String date = "2025-(\\d+)-(\\d+) (\\S+):00 UTC";
        return Stream.of(
                form("UTF-8 with a byte order mark", "\uFEFF" + CLEAN, "UTF-8"),
                form("UTF-16", CLEAN, "UTF-16"),
                form("UTF-16 with no byte order mark", CLEAN, "UTF-16LE"),
                form("Windows-1252", CLEAN, "windows-1252"),
                form("semicolons", semicolons, "UTF-8"),
                form("a line that names the separator", "sep=;\r\n" + semicolons, "UTF-8"),
                form("tabs", CLEAN.replace(",", "\t").replace("well\t", "well,"), "UTF-8"),
                form("CRLF", CLEAN.replace("\n", "\r\n"), "UTF-8"),
                form("CR", CLEAN.replace("\n", "\r"), "UTF-8"),
                form(
                        "a heading, a retyped header and empty rows",
                        "Reviews, all of them\n\n" + CLEAN.replace("product_handle,state", " Product Handle ,STATE")
                                + ",,,\n\n",
                        "UTF-8"),
                form("the day first", CLEAN.replaceAll(date, "$2/$1/2025 $3"), "UTF-8"),
                form("the month first, with a short year", CLEAN.replaceAll(date, "$1/$2/25 $3"), "UTF-8"));
    }

    @Test
    void aQuotedCellKeepsItsSeparatorsAndLineBreaks() {
        assertThat(read(CLEAN).comments().get(0).content().body().value()).isEqualTo("Pours well, €5;\nno drips");
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aSavedFileReadsTheSameAsACleanOne(byte[] saved) {
        assertThat(ReadExport.of(saved, folder, null))
                .usingRecursiveComparison()
                .ignoringFields("comments.row")
                .isEqualTo(read(CLEAN));
    }

    @Test
    void anEncodingThatCannotBeToldIsRefusedWithItsOption() {
        byte[] cyrillic = "Handle,Title\nx,Чайник\n".getBytes(Charset.forName("windows-1251"));

        assertRefused(() -> ReadExport.of(cyrillic, folder, null), ErrorCode.INVALID, "encoding");
    }

    @Test
    void aNamedEncodingIsUsed() {
        byte[] polish = "Handle,Title\nx,Łódź\n".getBytes(Charset.forName("windows-1250"));

        assertThat(ReadExport.withOptions(polish, folder, null, "windows-1250")
                        .products()
                        .get(0)
                        .product()
                        .title())
                .isEqualTo("Łódź");
    }

    @Test
    void ambiguousDatesAreRefusedWithTheirOption() {
        assertRefused(() -> read(AMBIGUOUS_DATE), ErrorCode.INVALID, "01/02/2025", "row 2", "dateOrder");
    }

    @Test
    void aNamedDateOrderIsUsed() {
        assertThat(ReadExport.withOptions(AMBIGUOUS_DATE.getBytes(UTF_8), folder, DateOrder.MDY, null)
                        .comments()
                        .get(0)
                        .createdAt())
                .isEqualTo("2025-01-02T00:00:00Z");
    }

    @Test
    void aHeaderInAnotherLanguageIsRefusedWithItsOption() {
        assertRefused(() -> read(FRENCH), ErrorCode.INVALID, "another language", "Name, Published", "columns");
    }

    @Test
    void namedColumnsAreUsed() {
        assertThat(ReadExport.of(FRENCH.getBytes(UTF_8), folder, "Nom:Name,Publié:Published")
                        .products())
                .map(entry -> entry.product().title())
                .containsExactly("Pichet");
    }

    @Test
    void aWorkbookIsRefusedWithAdvice() {
        assertRefused(() -> read("PK\3\4....[Content_Types].xml"), ErrorCode.INVALID, ".xlsx", "save it as CSV");
    }

    @Test
    void anEmptyFileIsRefused() {
        assertRefused(() -> read(""), ErrorCode.BLANK, "empty");
    }

    @Test
    void aQuotationMarkThatIsNeverClosedRefusesTheFile() {
        assertRefused(
                () -> read(CLEAN + "jug,published,3,\"Never closed\n"), ErrorCode.INVALID, "Row 4", "quotation mark");
    }

    @Test
    void aStrayQuotationMarkDoesNotMergeAHiddenReviewIntoAPublishedOne() {
        String rows = "jug,\"Great,5,published,a@example.com\njug,\"Short\",1,spam,b@example.com\n";

        assertRefused(() -> read(WITH_STATE + rows), ErrorCode.INVALID, "Row 2");
    }

    @Test
    void aTranslatedHeaderMustAlsoNameItsStateColumn() {
        byte[] header = "produit,body,rating,author,statut\n".getBytes(UTF_8);

        assertRefused(() -> ReadExport.of(header, folder, "produit:product_handle"), ErrorCode.INVALID, "state");
    }

    @Test
    void aRowThatEndsBeforeItsStateIsPending() {
        assertThat(read(WITH_STATE + "jug,Cut short,5\n").comments())
                .map(CommentEntry::status)
                .containsExactly(CommentStatus.PENDING);
    }

    private ReadExport read(String csv) {
        return ReadExport.of(csv, folder);
    }

    private static Arguments form(String name, String text, String encoding) {
        return Arguments.argumentSet(name, (Object) text.getBytes(Charset.forName(encoding)));
    }

    private static void assertRefused(Runnable reading, ErrorCode code, String... words) {
        assertThatThrownBy(reading::run).isInstanceOfSatisfying(Refusal.class, refusal -> {
            assertThat(refusal.failures()).map(Failure::code).containsExactly(code);
            assertThat(Messages.ENGLISH.of(refusal.failures().get(0))).contains(words);
        });
    }
}
