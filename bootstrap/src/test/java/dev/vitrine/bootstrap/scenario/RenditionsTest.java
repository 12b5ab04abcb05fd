package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Via;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RenditionsTest extends Scenario {
    @Test
    void aWidthIsRoundedUpToTheNextStepWithinTheOriginal() {
        Outcome image = editor.upload(product, Pictures.file("png", 900, 450));
        String url = image.text("/url");

        assertThat(Stream.of(1, 101, 150, 200, 401, 801, 99_999)
                        .map(width -> Pictures.sizeOf(
                                visitor.http().get(url + "?width=" + width).bytes())))
                .containsExactly("100x50", "200x100", "200x100", "200x100", "600x300", "900x450", "900x450");
        assertThat(server.filesOf(url)).as("the original and four renditions").hasSize(5);
    }

    @Test
    void theSrcsetEndsAtTheWidthOfTheOriginal() {
        Outcome image = editor.upload(product, Pictures.file("png", 900, 450));

        assertThat(image.text("/srcset").replace(image.text("/url"), ""))
                .isEqualTo(
                        "?width=100 100w, ?width=200 200w, ?width=400 400w, ?width=600 600w, ?width=800 800w, ?width=1200 900w");
    }

    @Test
    void thePlaceholderColorIsTheMeanOfThePicture() {
        Outcome image = editor.upload(product, Pictures.file("png", 900, 450));

        assertThat(image.text("/placeholderColor")).matches("#(7f|80)00(7f|80)");
    }

    @Test
    void aWidthOfZeroIsRefused() {
        String url = editor.upload(product, Pictures.SMALL).text("/url");

        assertThat(visitor.http().get(url + "?width=0").code()).isEqualTo("INVALID");
    }

    @Test
    void eachFocalPointHasACropAtItsOwnUrl() {
        String image = editor.upload(product, Pictures.file("png", 900, 300)).id();

        List<String> urls = Stream.of(0.1, 0.9)
                .map(x -> {
                    editor.run(Op.PRODUCT_UPDATE_IMAGE, "id", image, "focalPoint", Map.of("x", x, "y", 0.5))
                            .ok();
                    String url = via == Via.REST
                            ? visitor.http()
                                    .get("/api/images/" + image + "?width=100&crop=SQUARE&format=PNG")
                                    .at("/url")
                            : visitor.http()
                                    .graphql("{node(id: \"" + image
                                            + "\") {... on ProductImage {url(width: 100, crop: SQUARE, format: PNG)}}}")
                                    .at("/data/node/url");
                    byte[] crop = visitor.http().get(url).bytes();
                    assertThat(Pictures.sizeOf(crop)).isEqualTo("100x100");
                    var centre = new Color(Pictures.read(crop).getRGB(50, 50));
                    assertThat(x < 0.5 ? centre.getRed() - centre.getBlue() : centre.getBlue() - centre.getRed())
                            .isGreaterThan(250);
                    return url;
                })
                .toList();

        assertThat(urls).doesNotHaveDuplicates();
        assertThat(visitor.http().get(urls.get(0)).header("Cache-Control")).doesNotContain("immutable");
    }

    @Test
    void aRenditionIsServedForCaches() {
        String url = editor.upload(product, Pictures.SMALL).text("/url") + "?format=WEBP";
        Http.Answer first = visitor.http().get(url);
        Http.Answer head = visitor.http().send("HEAD", url, null, null);

        assertThat(Stream.of("Content-Type", "Cache-Control", "X-Content-Type-Options")
                        .map(first::header))
                .containsExactly("image/webp", "public, max-age=31536000, immutable", "nosniff");
        assertThat(head.header("ETag")).startsWith("\"").isEqualTo(first.header("ETag"));
        assertThat(head.header("Content-Length")).isEqualTo("" + first.bytes().length);
        assertThat(head.bytes()).isEmpty();
        assertThat(visitor.http()
                        .with("If-None-Match", first.header("ETag"))
                        .get(url)
                        .status())
                .isEqualTo(304);
    }

    @Test
    void theBuiltInEngineSaysHowToGetTheFormatsThatItLacks() {
        use(installation().with(Setting.IMAGE_ENGINE, "java").start());

        editor.upload(product, "\0\0\0\30ftypheic".getBytes(UTF_8))
                .refused("IMAGE_FORMAT_UNSUPPORTED")
                .saying("HEIC", "libvips42");
        assertThat(visitor.http()
                        .get(editor.upload(product, Pictures.SMALL).text("/url") + "?format=AVIF")
                        .code())
                .isEqualTo("IMAGE_FORMAT_UNSUPPORTED");
    }
}
