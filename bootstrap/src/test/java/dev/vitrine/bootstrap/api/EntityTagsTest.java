package dev.vitrine.bootstrap.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Server;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntityTagsTest {
    @AutoClose
    private static final Server SERVER = new Installation().start();

    @ParameterizedTest
    @CsvSource({"%s, 304", "W/%s, 304", "'\"other\", %s', 304", "*, 304", "\"other\", 200"})
    void aReadIsNotSentAgainToAClientThatHasItsTag(String ifNoneMatch, int status) {
        for (String path : List.of("/api/products", "/graphql?query=%7B__typename%7D", "/widget.js")) {
            String tag = SERVER.http().get(path).header("ETag").replace("W/", "");

            assertThat(SERVER.http()
                            .with("If-None-Match", ifNoneMatch.formatted(tag))
                            .get(path)
                            .status())
                    .as(path)
                    .isEqualTo(status);
        }
    }
}
