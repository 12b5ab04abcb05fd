package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.verify;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class IdempotencyKeysTest extends ServiceTest {
    private final Caller keyed = customer.withIdempotencyKey("k");
    private final Caller keyedEditor = editor.withIdempotencyKey("k");

    @Test
    void aRepeatGetsTheFirstOutcomeEvenIfItsKeyIsQuoted() {
        Comment first = ok(write(keyed, null));

        assertThat(ok(write(customer.withIdempotencyKey("\"k\""), null))).isEqualTo(first);
    }

    @Test
    void eachMutationOfARequestHasAKeyOfItsOwn() {
        Comment first = ok(write(keyed, null));

        assertThat(ok(write(keyed.forMutation(1), null))).isNotEqualTo(first);
    }

    @Test
    void aKeyCannotBeUsedForOtherInput() {
        ok(write(keyed, null));

        assertRefused(write(keyed, 5.0), Reason.IDEMPOTENCY_KEY_REUSED);
    }

    @Test
    void aKeyMustBeAscii() {
        assertRefused(write(customer.withIdempotencyKey("é"), null), Reason.IDEMPOTENCY_KEY_MALFORMED);
    }

    @Test
    void aKeyIsFreeAfterADay() {
        ok(write(keyed, null));
        shop.skip(Duration.ofHours(24));

        assertAccepted(write(keyed, 5.0));
    }

    @Test
    void aRepeatIsRefusedOnceItsProductIsHidden() {
        ok(write(keyed, 5.0));
        hideProduct();

        assertRefused(write(keyed, 5.0), Reason.PRODUCT_DOES_NOT_EXIST);
    }

    @Test
    void aKeyIsFreeAfterARefusal() {
        assertRefused(addFrom("busy"), Reason.DOWNLOAD_STATUS);
        assertAccepted(addFrom("40x20"));
    }

    @Test
    void aKeyIsInUseDuringItsDownload() {
        var meanwhile = new AtomicReference<Result<?, Refusal>>();
        doAnswer(call -> {
                    meanwhile.set(addFrom("40x20"));
                    return call.callRealMethod();
                })
                .when(shop.downloader)
                .download(any(), any());

        ok(addFrom("40x20"));

        assertRefused(meanwhile.get(), Reason.IDEMPOTENCY_KEY_IN_USE);
    }

    @Test
    void aRepeatDownloadsNothing() {
        ProductImage first = ok(addFrom("40x20"));

        assertThat(ok(addFrom("40x20"))).isEqualTo(first);
        verify(shop.downloader).download(any(), any());
    }

    @Test
    void theKeyOfADownloadCannotBeUsedForAnUpload() {
        ok(addFrom("40x20"));

        assertRefused(addImage(keyedEditor, "40x20"), Reason.IDEMPOTENCY_KEY_REUSED);
    }

    private Result<ProductImage, Refusal> addFrom(String file) {
        return useCases.images()
                .add(
                        keyedEditor,
                        new NewImage(product, null, "http://a.example/" + file, null, new Placement(null, null)),
                        ERRORS);
    }
}
