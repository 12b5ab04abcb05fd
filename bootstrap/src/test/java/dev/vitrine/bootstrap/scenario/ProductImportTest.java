package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Imports of products from end to end. The rules for single rows are tested in the core and in the CSV adapter. */
class ProductImportTest extends Scenario {
    private final String handle = UUID.randomUUID().toString();
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicInteger mostAtOnce = new AtomicInteger();

    /** The first image is the slowest to come. */
    @AutoClose
    private final Source source = new Source(exchange -> {
        String path = exchange.getRequestURI().getPath();
        mostAtOnce.accumulateAndGet(inFlight.incrementAndGet(), Math::max);
        Source.pause(path.equals("/1") ? 300 : 20);
        inFlight.decrementAndGet();
        Source.send(exchange, path.equals("/missing") ? 404 : 200, Pictures.SMALL);
    });

    @Test
    void imagesKeepTheOrderOfTheFileWhicheverComesFirst() {
        assertThat(admin.importFile(exportOf(source, "1", "2", "3")).summary()).isEqualTo("added 1 product, 3 images");

        assertThat(visitor.imagesOf(visitor.productWithHandle(handle), "alt")).containsExactly("1", "2", "3");
    }

    @Test
    void upToFourImagesAreDownloadedAtOnce() {
        admin.importFile(exportOf(source, "1", "2", "3", "4", "5", "6"));

        assertThat(mostAtOnce.get()).isBetween(2, 4);
    }

    @Test
    void aFailedDownloadIsNamedByItsRow() {
        assertThat(admin.importFile(exportOf(source, "2", "missing")).summary())
                .isEqualTo("added 1 product, 1 image; row 3 IMAGE_DOWNLOAD_FAILED");
    }

    @Test
    void aDryRunForeseesAUrlThatIsNotAllowed() {
        String csv = "ID,Type,Name,Published,Images\n%d,simple,%s,0,ftp://127.0.0.1/x\n"
                .formatted(9_000_200 + via.ordinal(), handle);
        String expected = "added 1 product; row 2 IMAGE_URL_NOT_ALLOWED";

        assertThat(admin.dryRun(csv.getBytes(UTF_8)).summary()).isEqualTo(expected);
        assertThat(admin.importFile(csv).summary()).isEqualTo(expected);
    }

    @Test
    void aDryRunShowsTheProductsAsTheyWereRead() {
        Outcome report = admin.dryRun(exportOf(source, "2").getBytes(UTF_8));

        assertThat(report.each("/preview", "handle")).containsExactly(handle);
        assertThat(report.each("/preview", "title")).containsExactly("Jug");
    }

    @Test
    void twoRunsAtOnceAddNothingTwice() {
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", handle).ok();

        Concurrently.run(2, i -> admin.importFile("Handle,Title,Image Src\n" + handle + ",," + source.url("/1")));

        assertThat(visitor.imagesOf(product, "id")).hasSize(1);
    }

    @Test
    void aHandleWithSignsIsKept() {
        admin.importFile("Handle,Title\n❄️-fan,Fan\n");

        assertThat(visitor.productWithHandle("❄️-fan")).startsWith("product_");
    }

    @Test
    void anImportedTitleIsFoundWithoutItsAccents() {
        admin.importFile("Handle,Title\nsock-drywool™,Żółta skarpeta\n");

        assertThat(visitor.run(Op.PRODUCTS, "search", "zolta skarpeta").ids())
                .containsExactly(visitor.productWithHandle("sock-drywool™"));
    }

    @Test
    void aSourceThatSendsRetryAfterIsWaitedFor() {
        var opensAt = new AtomicReference<Instant>();
        try (var limited = new Source(exchange -> {
            opensAt.compareAndSet(null, Instant.now().plusMillis(900));
            exchange.getResponseHeaders().add("Retry-After", "1");
            Source.send(exchange, Instant.now().isBefore(opensAt.get()) ? 429 : 200, Pictures.SMALL);
        })) {
            assertThat(admin.importFile(exportOf(limited, "1", "2")).summary()).isEqualTo("added 1 product, 2 images");
        }
    }

    /** One product, whose images have their names as alt texts. */
    private String exportOf(Source host, String... images) {
        return Stream.of(images)
                .map(name -> String.join(",", handle, "Jug", host.url("/" + name), name))
                .collect(joining("\n", "Handle,Title,Image Src,Image Alt Text\n", ""));
    }
}
