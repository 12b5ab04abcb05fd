package dev.vitrine.graphql.http;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The GraphQL multipart request convention: {@code operations}, and a {@code map} from file parts to variables. */
record MultipartRequest(Function<String, List<Content>> parts) {

    Content part(String name) {
        return parts.apply(name).stream()
                .findFirst()
                .orElseThrow(() ->
                        Reason.PARAMETER_MALFORMED.at(name, "multipart part").refusal());
    }

    /** Puts each file where the map says, in place of the null that holds its place. */
    void attachFiles(@Nullable Object operations, @Nullable Object map) {
        if (!(map instanceof Map<?, ?> files)) {
            throw malformedMap();
        }
        files.forEach((name, paths) -> {
            if (!(paths instanceof List<?> places)) {
                throw malformedMap();
            }
            places.forEach(path -> put(operations, String.valueOf(path), part(String.valueOf(name))));
        });
    }

    @SuppressWarnings("unchecked") // Parsed JSON holds any value.
    private static void put(@Nullable Object parent, String path, Content file) {
        String[] step = path.split("\\.", 2);
        if (parent instanceof List<?> batch
                && step.length == 2
                && step[0].matches("\\d{1,3}")
                && Integer.parseInt(step[0]) < batch.size()) {
            put(batch.get(Integer.parseInt(step[0])), step[1], file);
            return;
        }
        if (!(parent instanceof Map<?, ?> object)) {
            throw malformedMap();
        }
        if (step.length == 1) {
            ((Map<String, Object>) object).put(step[0], file);
        } else {
            put(object.get(step[0]), step[1], file);
        }
    }

    private static Refusal malformedMap() {
        return Reason.PARAMETER_MALFORMED
                .at("map", "{\"part\": [\"variables.name\"]}")
                .refusal();
    }
}
