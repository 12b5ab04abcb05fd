package dev.vitrine.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A small shop as a release stored it, with the answers that the release gave. {@code .ci/release/record.mjs} writes
 * the files once, and they are never written again.
 *
 * @param release the release's short commit id
 */
public record RecordedShop(String release, StoredForm form) {
    /** The public URL of the recorded server, which is in every recorded media URL. */
    public static final String PUBLIC_URL = "https://cdn.example.com";

    private static final Pattern ARCHIVE = Pattern.compile("release-(\\w+)-h2\\.zip");

    /** Every recorded release, in each of its forms. */
    public static List<RecordedShop> all() {
        try (Stream<Path> files = Files.list(StoredForm.FOLDER)) {
            return files.sorted()
                    .map(file -> ARCHIVE.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .flatMap(name -> Stream.of(StoredForm.values()).map(form -> new RecordedShop(name.group(1), form)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends a recorded request again, with the token, version and idempotency key that it had. */
    public static Http.Answer send(Callers server, JsonNode request) {
        Http http = server.http();
        for (Map.Entry<String, JsonNode> header : request.required("headers").properties()) {
            http = http.with(header.getKey(), header.getValue().asText());
        }
        return http.send(
                request.required("method").asText(),
                request.required("path").asText(),
                null,
                request.has("body") ? request.get("body").asText().getBytes(UTF_8) : null);
    }

    /**
     * An installation that holds the shop, and that this build has not yet opened unless to restore it. Its servers
     * start at the time when the recording ended, so no idempotency key, import, delivery or review link has expired.
     */
    public Installation install() {
        return form.install(archive())
                .at(Instant.parse(expected().required("recordedAt").asText()));
    }

    /** What every later build must still answer: {@code reads}, {@code repeats}, {@code digests} and {@code tokens}. */
    public JsonNode expected() {
        return Http.parse(text("expected.json"));
    }

    /** The ids, emails and tokens of the rows that the release got wrong. No expected answer holds those rows. */
    public JsonNode faults() {
        return Http.parse(text("faults.json"));
    }

    /** A file of the archive, such as a CSV file that was imported. */
    public String text(String name) {
        return form.text(archive(), name);
    }

    private String archive() {
        return "release-" + release;
    }
}
