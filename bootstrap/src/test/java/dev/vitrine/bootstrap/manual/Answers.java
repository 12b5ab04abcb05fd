package dev.vitrine.bootstrap.manual;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts the answers of one page into a form in which those of two runs are equal. */
final class Answers {
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z");
    private static final Pattern RANDOM = Pattern.compile("(?<=whsec_)[\\w+/=]+|[0-9a-f]{16,}");

    /** Decimals lose their trailing zeros, because some versions of jq print 5.0 and others 5. */
    private static final ObjectReader JSON =
            new ObjectMapper().readerFor(JsonNode.class).with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final Map<String, String> numbers = new HashMap<>();
    private final String serverUrl;

    Answers(String serverUrl) {
        this.serverUrl = serverUrl;
    }

    /**
     * Masks times and the server's URL, and numbers ids and secrets in the order in which they first appear. So an id
     * that a page shows twice must also be the same id in both real answers.
     *
     * @param answer any number of JSON values
     */
    String comparable(String answer) throws IOException {
        String timeless = TIME.matcher(answer.replace(serverUrl, "SERVER")).replaceAll("TIME");
        String numbered = RANDOM.matcher(timeless)
                .replaceAll(random -> numbers.computeIfAbsent(random.group(), first -> "#" + numbers.size()));
        return JSON.<JsonNode>readValues(new ObjectMapper().createParser(numbered)).readAll().stream()
                .map(JsonNode::toPrettyString)
                .collect(joining("\n"));
    }
}
