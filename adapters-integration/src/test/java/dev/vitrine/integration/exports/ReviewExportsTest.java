package dev.vitrine.integration.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.comment.RemarkEdit;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.CommentEntry;
import dev.vitrine.domain.imports.Layout;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewExportsTest {
    private static final String YOTPO = """
            Review ID,Review Creation Date,Review Status,Review Score,Review Title,Review Content,Published Image URLs,Unpublished Image URLs,Comment Date,Comment Content,Comment Public,Thumbs Up,Thumbs Down,Order ID,Reviewer Display Name,Product ID,Product Handle,Incentivized Flag
            1,2025-01-04 08:15:00,Published,5,It&#x27;s fine,Tea &amp; milk,http://s/1.png;http://s/2.png,http://s/3.png,2025-01-05 09:00:00,Thanks,true,4,1,77,Ann B.,9,jug,maybe
            2,2025-01-06 10:00:00,Rejected,1,,Spam,,,2025-01-06 11:00:00,A note,false,0,0,,Bo,9,jug,true
            3,2025-01-07 10:00:00,Published,5,,Quick delivery,,,,,,0,0,,Cy,yotpo_site_reviews,,
            """;

    @TempDir
    Path folder;

    @Test
    void yotposColumnsAreRead() {
        ReadExport export = ReadExport.of(YOTPO, folder);
        CommentEntry first = export.comments().get(0);

        assertThat(export.layout()).isEqualTo(Layout.YOTPO_REVIEWS);

        assertThat(first.details())
                .isEqualTo(new CommentEntry.Details(
                                "9", null, true, false, 3, List.of("http://s/1.png", "http://s/2.png"), false)
                        .withSource("1", false));
        assertThat(export.comments())
                .extracting(
                        CommentEntry::status,
                        entry -> entry.reply() != null,
                        entry -> entry.details().incentivized())
                .containsExactly(
                        tuple(CommentStatus.PUBLISHED, true, false), tuple(CommentStatus.REJECTED, false, true));
    }

    @Test
    void yotposTextIsUnescaped() {
        assertThat(ReadExport.of(YOTPO, folder).comments().get(0).content())
                .isEqualTo(RemarkEdit.of("It's fine", "Tea & milk", 5.0));
    }

    @Test
    void whatYotpoHasInPrivateOrAboutTheShopIsNamedAsLeftOut() {
        assertThat(ReadExport.of(YOTPO, folder).notes())
                .containsExactly("2 HIDDEN_PHOTOS", "3 PRIVATE_REPLIES", "4 SHOP_REVIEWS");
    }

    @Test
    void looxShowsTheNicknameAndNeverTheFullName() {
        ReadExport export = ReadExport.of("""
                id,status,rating,img,nickname,full_name,review,date,handle,verified_purchase
                a,Active,4,"http://s/w_1,h_2/a.png,http://s/b.mp4",,Ann Brown,Fine,2025-02-01T10:20:30.000Z,jug,true
                """, folder);

        assertThat(export.comments()).singleElement().satisfies(entry -> {
            assertThat(entry.authorName()).isNull();
            assertThat(entry.details().photoUrls()).containsExactly("http://s/w_1,h_2/a.png");
            assertThat(entry.details().verified()).isTrue();
        });
        assertThat(export.notes()).containsExactly("2 VIDEOS");
    }

    @Test
    void wooCommercesRepliesNameTheSameParentOnEveryRun() {
        String csv = """
                id,review_content,review_score,parent,date,product_id,product_sku,display_name
                32,Thanks,,31,2025-04-02 12:00:00,1,jug,The shop
                31,Pours well,5,0,2025-04-01 12:00:00,1,jug,Ann
                33,Nice shop,5,0,2025-04-03 12:00:00,-1,,Bo
                """;
        List<CommentEntry> comments = ReadExport.of(csv, folder).comments();

        assertThat(comments).hasSize(2).isEqualTo(ReadExport.of(csv, folder).comments());
        assertThat(comments.get(0).original().parentId())
                .isEqualTo(comments.get(1).original().id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            product_handle,author,votes_up | published          | FALSE          | STAMPED_REVIEWS  | REJECTED
            product_handle,author,votes_up | published          | TRUE           | STAMPED_REVIEWS  | PUBLISHED
            product_handle,author,location | published          | false          | SHOPIFY_REVIEWS  | REJECTED
            product_handle,author,location | Status             | unpublished    | SHOPIFY_REVIEWS  | REJECTED
            product_handle,author,location | state,hidden       | published,yes  | SHOPIFY_REVIEWS  | REJECTED
            product_handle,author,location | approved           | ' '            | SHOPIFY_REVIEWS  | PENDING
            product_handle,reviewer_name,x | curated,published  | ok,false       | JUDGE_ME_REVIEWS | REJECTED
            product_handle,reviewer_name,x | curated            | not-yet        | JUDGE_ME_REVIEWS | PENDING
            handle,title,dateCreated       | isApproved,status  | false,pending  | OKENDO_REVIEWS   | PENDING
            handle,title,dateCreated       | isApproved,status  | false,approved | OKENDO_REVIEWS   | REJECTED
            product_handle,author,x        | is_public          | false          | SHOPIFY_REVIEWS  | REJECTED
            product_handle,author,x        | is_active          | 1              | SHOPIFY_REVIEWS  | PUBLISHED
            product_handle,author,x        | isRejected         | true           | SHOPIFY_REVIEWS  | REJECTED
            product_handle,author,x        | flagged            | true           | SHOPIFY_REVIEWS  | PENDING
            product_handle,author,x        | deleted_at         | 2024-02-02     | SHOPIFY_REVIEWS  | REJECTED
            product_handle,author,x        | deleted_at         | NULL           | SHOPIFY_REVIEWS  | PUBLISHED
            product_handle,author,x        | Publish Status     | unpublished    | SHOPIFY_REVIEWS  | REJECTED
            product_handle,author,x        | status,Status      | ok,hidden      | SHOPIFY_REVIEWS  | REJECTED
            handle,title,dateCreated       | isApproved,status  | true,          | OKENDO_REVIEWS   | PUBLISHED
            """)
    void noColumnThatHidesAReviewIsIgnored(
            String columns, String stateColumns, String states, Layout layout, CommentStatus expected) {
        ReadExport export = ReadExport.of(
                "rating,body,%s,%s\n5,Good,jug,Ann,,%s\n".formatted(columns, stateColumns, states), folder);

        assertThat(export.layout()).isEqualTo(layout);
        assertThat(export.comments()).extracting(CommentEntry::status).containsExactly(expected);
    }

    @Test
    @Tag("slow")
    void aMutatedFileInAnyEncodingIsReadOrRefusedButNeverCrashes() {
        var random = new Random(8);
        var outcomes = new TreeSet<String>();
        List<Charset> charsets = Stream.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252")
                .map(Charset::forName)
                .toList();
        for (int i = 0; i < 1500; i++) {
            byte[] bytes =
                    (YOTPO + "4,,Published,3,Crème,,,,,,,,,,Zoë,9,jug,\n").getBytes(charsets.get(i % charsets.size()));
            for (int flips = 1 + random.nextInt(5); flips > 0; flips--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? (byte) random.nextInt() : (byte) "\",;\n&#".charAt(random.nextInt(6));
            }
            try {
                ReadExport.of(i % 7 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes, folder, null);
                outcomes.add("read");
            } catch (Refusal refusal) {
                outcomes.add(refusal.failures().get(0).code().name());
            }
        }
        assertThat(outcomes).contains("read", "INVALID").isSubsetOf("read", "INVALID", "BLANK");
    }

    @Test
    void aProductARatingAndATextAreEnough() {
        ReadExport export = ReadExport.of(
                "product_handle*,rating*,content*,written\nlatch,5,Quiet,9/21/2015\n".getBytes(UTF_8),
                folder,
                "content:body,written:created_at");

        assertThat(export.comments())
                .extracting(CommentEntry::status, CommentEntry::createdAt)
                .containsExactly(tuple(CommentStatus.PUBLISHED, Instant.parse("2015-09-21T00:00:00Z")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Statut", "État de l’avis", "Veröffentlicht", "Estado", "公開状態"})
    void aStateColumnInAnotherLanguageMustBeNamed(String column) {
        assertThatThrownBy(() ->
                        ReadExport.of("product_handle,rating,body,%s\nlatch,1,Rude,x\n".formatted(column), folder))
                .hasMessageContaining("state");
    }

    @ParameterizedTest
    @CsvSource({"email, true", "new-rre-flow, true", "web, false", "yotpo, false", "'', false"})
    void judgeMesSourceTellsWhetherAReviewAnsweredARequest(String source, boolean requested) {
        ReadExport export = ReadExport.of("product_handle,rating,body,curated,source\njug,5,Good,ok," + source, folder);

        assertThat(export.comments().get(0).details().requested()).isEqualTo(requested);
    }

    @ParameterizedTest
    @CsvSource({"review-a1, review-a1", "1234567.0, 1234567", "1.23E+11,", "'',"})
    void anIdThatASpreadsheetHasRoundedIsNoId(String cell, String id) {
        ReadExport export =
                ReadExport.of("product_handle,rating,body,curated,metaobject_handle\njug,5,Good,ok," + cell, folder);

        assertThat(export.comments().get(0).details().sourceId()).isEqualTo(id);
    }
}
