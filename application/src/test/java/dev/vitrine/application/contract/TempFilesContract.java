package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.TempFile;
import java.io.IOException;
import org.junit.jupiter.api.Test;

abstract class TempFilesContract extends PortContract {
    private static final Content FOUR_BYTES = Content.of(new byte[] {1, 2, 3, 4});

    @Test
    void contentWithinTheLimitIsCopiedWhole() {
        try (TempFile file = ports.tempFiles().save(FOUR_BYTES, 4)) {
            assertThat(file.content().digest()).isEqualTo(FOUR_BYTES.digest());
        }
    }

    @Test
    void aCopyKnowsItsSizeWhateverWasDeclared() {
        try (TempFile file = ports.tempFiles().save(new Content(Content.UNKNOWN_SIZE, FOUR_BYTES.opener()), 9)) {
            assertThat(file.content().size()).isEqualTo(4);
        }
    }

    @Test
    void copyingStopsOneBytePastTheLimit() {
        try (TempFile file = ports.tempFiles().save(FOUR_BYTES, 2)) {
            assertThat(file.content().size()).isEqualTo(3);
        }
    }

    @Test
    void aClosedFileIsGone() {
        TempFile file = ports.tempFiles().save(FOUR_BYTES, 9);
        file.close();

        assertThatThrownBy(file.content()::open).isInstanceOf(IOException.class);
    }

    @Test
    void aFileInUseIsNotAbandoned() {
        try (TempFile file = ports.tempFiles().save(FOUR_BYTES, 9)) {
            ports.tempFiles().deleteAbandoned();

            assertThat(file.content().digest()).isEqualTo(FOUR_BYTES.digest());
        }
    }
}
