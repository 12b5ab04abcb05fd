package dev.vitrine.application.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntityTagsTest {
    private static final String TAG = EntityTags.of(ByteBuffer.wrap(new byte[] {1}));

    @Test
    void aWeakFormOfTheTagMatches() {
        assertThat(EntityTags.matches("W/" + TAG, TAG)).isTrue();
    }

    @Test
    void aStarMatchesAnyTag() {
        assertThat(EntityTags.matches("*", TAG)).isTrue();
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = "\"other\"")
    void nothingElseMatches(String header) {
        assertThat(EntityTags.matches(header, TAG)).isFalse();
    }
}
