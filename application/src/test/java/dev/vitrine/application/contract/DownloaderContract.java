package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.value.Digest;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class DownloaderContract extends ServiceContract {

    @Test
    void theReaderGetsTheBody() {
        assertThat(ports.downloader().download(surroundings.urlOf("40x20"), Content::digest))
                .isEqualTo(Digest.of("40x20"));
    }

    @Test
    void anErrorStatusIsARefusalThatNamesIt() {
        assertThatThrownBy(() -> ports.downloader().download(surroundings.urlOf("busy"), Content::digest))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.failures())
                                .extracting(Failure::reason, Failure::arguments)
                                .containsExactly(tuple(Reason.DOWNLOAD_STATUS, List.of("429"))));
    }

    @Test
    void theReadersOwnRefusalPassesThrough() {
        Refusal refusal = Reason.NOT_AN_IMAGE.with().refusal();

        assertThatThrownBy(() -> ports.downloader().download(surroundings.urlOf("words"), body -> {
                    throw refusal;
                }))
                .isSameAs(refusal);
    }

    @Test
    void theCheckRefusesAUrlThatIsNotHttp() {
        assertThatThrownBy(() ->
                        ports.downloader().check(surroundings.urlOf("40x20").replace("http:", "ftp:")))
                .hasMessageContaining("URL_SCHEME_NOT_ALLOWED");
    }

    @Test
    void theCheckDownloadsNothing() {
        assertThatCode(() -> ports.downloader().check(surroundings.urlOf("busy")))
                .doesNotThrowAnyException();
    }
}
