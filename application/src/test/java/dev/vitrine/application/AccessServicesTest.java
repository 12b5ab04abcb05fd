package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.access.Explanation;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.image.Placement;
import dev.vitrine.domain.image.ProductImage;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccessServicesTest extends ServiceTest {
    @Test
    void eachKindOfTokenIsRecognisedUntilItEnds() {
        ApiKeys.Issued first = ok(useCases.apiKeys().createFirst(admin, ERRORS)).orElseThrow();

        assertThat(Stream.of(
                                null,
                                "bearer admin",
                                "Bearer ada",
                                "Bearer " + first.token().secret())
                        .map(header -> ok(identify(header)).actor().id()))
                .containsExactly("", "apikey_operator", "ada", first.key().id().value());
        ok(useCases.apiKeys().revoke(admin, first.key().id(), ERRORS));
        assertThat(Stream.of(
                                "Basic admin",
                                "Bearer " + first.token().secret(),
                                "Bearer apikey_operator",
                                "Bearer rev_1")
                        .map(header -> outcome(identify(header))))
                .containsOnly("TOKEN_INVALID");
        assertThat(ok(useCases.apiKeys().createFirst(admin, ERRORS))).isEmpty();
        assertThat(outcome(useCases.apiKeys().create(admin, " ", List.of(), ERRORS)))
                .isEqualTo("BLANK BLANK");
    }

    @Test
    void aVerdictIsExplainedInTheCallersLanguage() {
        Caller german = ok(identify("Bearer ada"));

        assertThat(new Explanation(useCases.access().verdict(german, Ability.IMPORT), german.messages()).message())
                .contains("Rolle");
        assertThat(new Explanation(
                                useCases.access().verdict(german, Ability.CREATE_COMMENT, current()), german.messages())
                        .message())
                .isNull();
    }

    @Test
    void aBodyMayBeLargeOnlyForThoseWhoUploadAndCustomersHaveFewTurns() {
        byte[] large = new byte[(1 << 20) + 10];
        var ofUnknownSize = new Content(Content.UNKNOWN_SIZE, Content.of(large).opener());

        assertThat(Stream.of(visitor, customer, editor)
                        .flatMap(caller -> Stream.of(Content.of(large), ofUnknownSize)
                                .map(body -> outcome(useCases.intake()
                                        .readWithFile(caller, body, ERRORS)
                                        .map(read -> {
                                            read.close();
                                            return read;
                                        })))))
                .containsExactly("BODY_TOO_LARGE", "BODY_TOO_LARGE", "OK", "OK", "OK", "OK");
        assertThat(Stream.of(Content.of(large), picture("{}"))
                        .map(body -> outcome(useCases.intake().read(editor, body, ERRORS))))
                .containsExactly("BODY_TOO_LARGE", "OK");
        List<Runnable> turns = Stream.generate(() -> ok(useCases.intake().admit(customer, large.length, ERRORS)))
                .limit(12)
                .toList();
        assertThat(Stream.of(customer, editor, visitor, someone(Role.CUSTOMER))
                        .map(caller -> outcome(useCases.intake().admit(caller, -1, ERRORS))))
                .containsExactly("BUSY", "OK", "OK", "OK");
        turns.get(0).run();
        assertThat(outcome(useCases.intake().admit(customer, -1, ERRORS))).isEqualTo("OK");
    }

    @Test
    void aKeyGivesItsFirstOutcomeForADay() {
        Caller keyed = customer.withIdempotencyKey("k");
        Comment first = ok(write(keyed, null));

        assertThat(ok(write(customer.withIdempotencyKey("\"k\""), null))).isEqualTo(first);
        assertThat(ok(write(keyed.forMutation(1), null))).isNotEqualTo(first);
        assertThat(Stream.of(write(keyed, 5.0), write(customer.withIdempotencyKey("é"), null))
                        .map(ServiceTest::outcome))
                .containsExactly("IDEMPOTENCY_KEY_REUSED", "IDEMPOTENCY_KEY_MALFORMED");
        shop.skip(Duration.ofHours(24));
        assertThat(outcome(write(keyed, 5.0))).isEqualTo("OK");
        hideProduct();
        assertThat(outcome(write(keyed, 5.0))).isEqualTo("PRODUCT_DOES_NOT_EXIST");
    }

    @Test
    void aKeyIsInUseDuringItsDownloadAndFreeAfterARefusal() {
        Caller keyed = editor.withIdempotencyKey("k");
        Supplier<Result<ProductImage, Refusal>> add = () -> useCases.images()
                .add(keyed, new NewImage(product, null, "http://a.example", null, new Placement(null, null)), ERRORS);
        when(shop.downloader.download(any(), any()))
                .thenThrow(Reason.DOWNLOAD_STATUS.with(503).refusal())
                .thenAnswer(call -> {
                    assertThat(outcome(add.get())).isEqualTo("IDEMPOTENCY_KEY_IN_USE");
                    return call.<Function<Content, ?>>getArgument(1).apply(picture("40x20"));
                });

        assertThat(outcome(add.get())).isEqualTo("DOWNLOAD_STATUS");
        assertThat(ok(add.get())).isEqualTo(ok(add.get()));
        assertThat(outcome(addImage(keyed, "40x20"))).isEqualTo("IDEMPOTENCY_KEY_REUSED");
        verify(shop.downloader, times(2)).download(any(), any());
    }
}
