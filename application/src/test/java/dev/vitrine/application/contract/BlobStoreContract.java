package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.image.MediaKey;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

abstract class BlobStoreContract extends PortContract {
    private final MediaKey key = MediaKey.random();

    @Test
    void aFileIsReplacedWhole() throws IOException {
        put(key, "original", new byte[3_000_000]);
        put(key, "original", new byte[] {1, 2});

        try (InputStream stored = ports.blobs().open(key, "original").orElseThrow()) {
            assertThat(stored.readAllBytes()).containsExactly(1, 2);
        }
    }

    @Test
    void aFileThatWasNeverPutDoesNotExist() {
        put(key, "original", new byte[1]);

        assertThat(ports.blobs().exists(key, "original")).isTrue();
        assertThat(ports.blobs().exists(key, "never")).isFalse();
        assertThat(ports.blobs().open(key, "never")).isEmpty();
    }

    @Test
    void anEmptyFileDoesNotExist() {
        put(key, "original", new byte[0]);

        assertThat(ports.blobs().exists(key, "original")).isFalse();
    }

    @Test
    void deletingByNameLeavesTheOtherFiles() {
        put(key, "original", new byte[1]);
        put(key, "crop-1", new byte[1]);
        ports.blobs().delete(key, name -> name.startsWith("crop-"));

        assertThat(ports.blobs().open(key, "crop-1")).isEmpty();
        assertThat(ports.blobs().exists(key, "original")).isTrue();
    }

    @Test
    void deletingAllLeavesTheFilesOfOtherImages() {
        MediaKey other = MediaKey.random();
        put(key, "original", new byte[1]);
        put(other, "original", new byte[1]);
        ports.blobs().deleteAll(key);

        assertThat(ports.blobs().open(key, "original")).isEmpty();
        assertThat(ports.blobs().exists(other, "original")).isTrue();
    }

    @Test
    void deletingAgainIsNoError() {
        put(key, "original", new byte[1]);
        ports.blobs().deleteAll(key);

        assertThatCode(() -> ports.blobs().deleteAll(key)).doesNotThrowAnyException();
    }

    private void put(MediaKey image, String name, byte[] bytes) {
        ports.blobs().put(image, name, Content.of(bytes));
    }
}
