package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Via;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadTest extends Scenario {

    @ParameterizedTest
    @ValueSource(strings = {"jpeg", "png", "gif", "webp"})
    void anUploadIsServedAtTheUrlThatTheOtherApiLists(String format) {
        byte[] file = Pictures.file(format, 2000, 100);
        String image = editor.upload(product, file).id();

        Outcome listed = visitor.otherApi().run(Op.PRODUCT, "id", product);
        Http.Answer served = visitor.http().get(listed.text("/images/0/url"));

        assertThat(listed.text("/images/0/width")).isEqualTo("2000");
        assertThat(listed.ok().at("/images/0").hasNonNull("originalUrl")).isFalse();
        assertThat(served.header("Content-Type")).isEqualTo("image/jpeg");
        assertThat(Pictures.sizeOf(served.bytes())).isEqualTo("1600x80");
        String original = editor.run(Op.IMAGE, "id", image).text("/originalUrl");
        assertThat(editor.http().get(original).bytes()).isEqualTo(file);
        assertThat(visitor.http().get(original).status()).isEqualTo(401);
    }

    @Test
    void base64IsTakenAsToolsWriteIt() {
        for (String text : List.of(
                "data:image/png;base64," + Base64.getEncoder().encodeToString(Pictures.SMALL),
                Base64.getMimeEncoder().encodeToString(Pictures.SMALL) + "\n",
                Base64.getUrlEncoder().withoutPadding().encodeToString(Pictures.SMALL))) {
            assertThat(editor.run(Op.PRODUCT_CREATE_IMAGE, "productId", product, "srcImage", text)
                            .text("/width"))
                    .isEqualTo("40");
        }
        editor.run(Op.PRODUCT_CREATE_IMAGE, "productId", product, "srcImage", "not base64!")
                .refused("INVALID")
                .on("srcImage");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Écran d’accueil.png", "写真.JPG", "really-a-png.jpg"})
    void aFileIsJudgedByItsContentWhateverItsName(String name) {
        byte[] png = Pictures.file("png", 40, 20);
        if (via == Via.REST) {
            editor.http().multipart("/api/products/" + product + "/images", Map.of("alt", name), "file", name, png);
        } else {
            String query =
                    "mutation($f: Upload) {productCreateImage(input: {productId: \"%s\", image: {file: $f, alt: \"%s\"}}) {errors {code}}}"
                            .formatted(product, name);
            String operations = Http.JSON
                    .valueToTree(Map.of("query", query, "variables", Collections.singletonMap("f", null)))
                    .toString();
            editor.http()
                    .multipart(
                            "/graphql",
                            Map.of("operations", operations, "map", "{\"0\": [\"variables.f\"]}"),
                            "0",
                            name,
                            png);
        }

        assertThat(editor.imagesOf(product, "alt")).containsExactly(name);
        assertThat(editor.http()
                        .get(editor.imagesOf(product, "originalUrl").get(0))
                        .header("Content-Type"))
                .isEqualTo("image/png");
    }

    @Test
    void exactlyOneSourceIsNeeded() {
        editor.run(Op.PRODUCT_CREATE_IMAGE, "productId", product, "position", 0)
                .refused("SRC_IMAGE_REQUIRED", "INVALID");
        editor.run(
                        Op.PRODUCT_CREATE_IMAGE,
                        "productId",
                        product,
                        "srcImage",
                        Pictures.SMALL,
                        "url",
                        server.http().base())
                .refused("INVALID");
    }

    @Test
    void anUploadToAnUnknownProductIsRefused() {
        editor.upload("product_unknown", Pictures.SMALL)
                .refused("PRODUCT_DOES_NOT_EXIST")
                .on("productId");
    }

    @Test
    void theLimitOfBytesIsExact() {
        List<Path> before = server.installation().files();

        editor.upload(product, Arrays.copyOf(Pictures.SMALL, MAX_BYTES + 1))
                .refused("IMAGE_TOO_LARGE")
                .saying("" + MAX_BYTES);

        assertThat(server.installation().files()).isSubsetOf(before);
        editor.upload(product, Arrays.copyOf(Pictures.SMALL, MAX_BYTES)).ok();
    }

    @Test
    void aSmallFileThatDeclaresTooManyPixelsIsRefusedUndecoded() {
        byte[] png = Pictures.file("png", 4, 4);
        ByteBuffer header = ByteBuffer.wrap(png).putInt(16, 65_535).putInt(20, 65_535);
        var checksum = new CRC32();
        checksum.update(png, 12, 17);
        header.putInt(29, (int) checksum.getValue());

        editor.upload(product, png).refused("IMAGE_TOO_LARGE").saying("65535 x 65535");
    }

    @Test
    void whatIsNotAWholeImageIsRefusedWithItsReason() {
        for (String format : List.of("jpeg", "png", "gif", "webp", "bmp", "tiff")) {
            byte[] whole = Pictures.noise(format, 200);
            editor.upload(product, Arrays.copyOf(whole, whole.length / 2))
                    .refused("IMAGE_UNREADABLE")
                    .saying("cut short");
        }
        editor.upload(product, "%PDF-1.7\n".getBytes(UTF_8))
                .refused("IMAGE_FORMAT_UNSUPPORTED")
                .saying("PDF");
        editor.upload(product, "<?xml version=\"1.0\"?>\n<svg/>".getBytes(UTF_8))
                .refused("IMAGE_FORMAT_UNSUPPORTED")
                .saying("SVG");
        editor.run(Op.PRODUCT_CREATE_IMAGE, "productId", product, "srcImage", "data:image/png;base64,")
                .refused("IMAGE_UNREADABLE")
                .saying("empty");

        assertThat(editor.imagesOf(product, "id")).isEmpty();
    }
}
