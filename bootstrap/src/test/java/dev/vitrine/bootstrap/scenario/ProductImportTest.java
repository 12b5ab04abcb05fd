package dev.vitrine.bootstrap.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Pictures;
import dev.vitrine.bootstrap.support.Source;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ProductImportTest extends Scenario {
    private final Set<String> broken = ConcurrentHashMap.newKeySet();
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicInteger mostAtOnce = new AtomicInteger();

    /** The first image is the slowest to come. */
    @AutoClose
    private final Source source = new Source(exchange -> {
        String path = exchange.getRequestURI().getPath();
        mostAtOnce.accumulateAndGet(inFlight.incrementAndGet(), Math::max);
        Source.pause(path.equals("/1") ? 300 : 20);
        inFlight.decrementAndGet();
        Source.send(exchange, broken.contains(path) ? 404 : 200, Pictures.SMALL);
    });

    @Test
    void aShopifyExportKeepsItsOrderAndASecondRunAddsOnlyWhatFailed() {
        use(installation().with(Setting.DAILY_IMAGE_LIMIT, 1).start());
        String csv = """
                Title,URL handle,Description,Published on online store,Status,Product image URL,Image position,Image alt text,Variant image URL
                Apron,apron,"Linen,
                washed",TRUE,active,@/3,3,three,@/1
                ,apron,,,,@/1,1,one,
                Jug,jug,,FALSE,draft,,1,,
                ,apron,,,,@/2,2,two,
                Bad,no spaces,,,,,,,
                ,apron,,,,@/4,4,four,
                ,apron,,,,@/5,5,five,
                ,apron,,,,@/6,6,six,
                """.replace("@", source.url(""));
        broken.add("/2");

        assertThat(admin.dryRun(csv.getBytes(UTF_8)).summary()).isEqualTo("2 6 0, 6 INVALID");
        assertThat(source.seen()).isEmpty();
        assertThat(admin.productWithHandle("apron")).isEmpty();
        assertThat(admin.importFile(csv).summary()).isEqualTo("2 5 0, 5 IMAGE_DOWNLOAD_FAILED, 6 INVALID");
        broken.clear();
        assertThat(admin.importFile(csv).summary()).isEqualTo("0 1 0, 6 INVALID");

        String apron = visitor.productWithHandle("apron");
        assertThat(visitor.imagesOf(apron, "alt")).containsExactly("one", "two", "three", "four", "five", "six");
        assertThat(mostAtOnce.get()).isBetween(2, 4);
        assertThat(source.seen()).hasSize(7);
        assertThat(admin.run(Op.PRODUCT, "id", admin.productWithHandle("jug")).text("/status"))
                .isEqualTo("DRAFT");
        assertThat(admin.run(Op.AUDIT_LOG, "objectId", apron).ids()).hasSize(7);
    }

    @Test
    void aWooCommerceExportKeepsToTheLimitPerProduct() {
        use(installation().with(Setting.MAX_IMAGES_PER_PRODUCT, 2).start());
        String csv = """
                ID,Type,Name,Published,Images,Position
                1,variable,Oak board,1,"@/a, @/b\\,c, @/d",0
                2,"variation, virtual",Oak board - L,1,@/e,1
                3,simple,'+1 wrap,-1,,0
                4,simple,Oak board,0,ftp://shop/x,0
                """.replace("@", source.url(""));
        String expected = "3 2 0, 2 PRODUCT_IMAGE_LIMIT_EXCEEDED, 5 IMAGE_URL_NOT_ALLOWED";

        Outcome dry = admin.dryRun(csv.getBytes(UTF_8));

        assertThat(dry.each("/preview", "handle")).containsExactly("oak-board", "1-wrap", "oak-board-2");
        assertThat(dry.text("/preview/1/title")).isEqualTo("+1 wrap");
        assertThat(dry.summary()).isEqualTo(expected);
        assertThat(admin.importFile(csv).summary()).isEqualTo(expected);
        assertThat(source.seen()).contains("/a", "/b,c").doesNotContain("/e");
    }

    @Test
    void twoRunsAtOnceAddNothingTwice() {
        String handle = UUID.randomUUID().toString();
        editor.run(Op.PRODUCT_UPDATE, "id", product, "handle", handle).ok();

        Concurrently.run(2, i -> admin.importFile("Handle,Title,Image Src\n" + handle + ",," + source.url("/1")));

        assertThat(visitor.imagesOf(product, "id")).hasSize(1);
    }

    @Test
    void handlesWithSignsAreKeptAndTitlesAreFoundAsPeopleTypeThem() {
        admin.importFile("Handle,Title\nsock-drywool™,Żółta skarpeta\n❄️-fan,Fan\n");

        assertThat(visitor.run(Op.PRODUCTS, "search", "zolta skarpeta").ids())
                .containsExactly(visitor.productWithHandle("sock-drywool™"));
        assertThat(visitor.productWithHandle("❄️-fan")).startsWith("product_");
    }

    @Test
    void anImageWhoseUrlChangedButNotItsBytesIsNotAddedOrFetchedAgain() {
        String handle = UUID.randomUUID().toString();
        String csv =
                "Handle,Title,Image Src\n%1$s,Jug,%2$s/a?v=1\n%1$s,,%2$s/b?v=1\n".formatted(handle, source.url(""));

        assertThat(Stream.of(csv, csv.replace("v=1", "v=2"), csv.replace("v=1", "v=2"))
                        .map(export -> admin.importFile(export).summary()))
                .containsExactly("1 2 0", "0 0 0", "0 0 0");
        assertThat(source.seen()).hasSize(4);
    }

    @Test
    void aSourceThatAsksForPausesIsWaitedFor() {
        var served = new ConcurrentHashMap<Long, AtomicInteger>();
        try (var limited = new Source(exchange -> {
            boolean allowed = served.computeIfAbsent(Instant.now().getEpochSecond(), any -> new AtomicInteger())
                            .incrementAndGet()
                    <= 5;
            exchange.getResponseHeaders().add("Retry-After", "1");
            Source.send(exchange, allowed ? 200 : 429, Pictures.SMALL);
        })) {
            String handle = UUID.randomUUID().toString();

            assertThat(admin.importFile(IntStream.range(0, 14)
                                    .mapToObj(i -> handle + ",Jug," + limited.url("/" + i))
                                    .collect(joining("\n", "Handle,Title,Image Src\n", "")))
                            .summary())
                    .isEqualTo("1 14 0");
        }
    }
}
