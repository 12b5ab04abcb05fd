package dev.vitrine.application.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.imports.Omission;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {

    @ParameterizedTest
    @ValueSource(strings = {".de", ".es", ".fr", ".ja", ""})
    void everyReasonHasAMessageWithTheSameArgumentsAsInEnglish(String language) throws IOException {
        Properties english = load("");
        Properties translated = load(language);

        assertThat(translated.stringPropertyNames())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Arrays.stream(Reason.values()).map(Enum::name),
                                Arrays.stream(Omission.values()).map(kind -> "OMITTED_" + kind))
                        .toList());
        translated.stringPropertyNames().forEach(key -> {
            assertThat(arguments(translated.getProperty(key))).as(key).isEqualTo(arguments(english.getProperty(key)));
            assertThat(translated.getProperty(key))
                    .as("MessageFormat drops a plain apostrophe")
                    .doesNotContain("'");
        });
    }

    private static Set<String> arguments(String message) {
        return Pattern.compile("\\{\\d}")
                .matcher(message)
                .results()
                .map(MatchResult::group)
                .collect(toSet());
    }

    private static Properties load(String suffix) throws IOException {
        var all = new Properties();
        try (var reader = new InputStreamReader(Messages.class.getResourceAsStream("messages.properties"), UTF_8)) {
            all.load(reader);
        }
        var own = new Properties();
        all.stringPropertyNames().stream()
                .filter(key -> key.matches("\\w+" + Pattern.quote(suffix)))
                .forEach(key -> own.put(key.substring(0, key.length() - suffix.length()), all.get(key)));
        return own;
    }
}
