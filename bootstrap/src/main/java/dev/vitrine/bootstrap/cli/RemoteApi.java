package dev.vitrine.bootstrap.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.UnaryOperator;

/** The REST API of a running server. A problem, or no answer, ends the command. */
final class RemoteApi {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String base;
    private final String token;

    RemoteApi(String base, String token) {
        this.base = base.replaceAll("/+$", "");
        this.token = token.strip();
    }

    JsonNode get(String path) {
        return send(path, request -> request.timeout(Duration.ofSeconds(60)));
    }

    JsonNode post(String path, Path csv) {
        try {
            HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.ofFile(csv);
            return send(
                    path, request -> request.header("Content-Type", "text/csv").POST(body));
        } catch (FileNotFoundException e) {
            throw new CommandFailed("Cannot read " + csv);
        }
    }

    private JsonNode send(String path, UnaryOperator<HttpRequest.Builder> details) {
        try {
            HttpRequest request = details.apply(HttpRequest.newBuilder(URI.create(base + path)))
                    .header("Authorization", "Bearer " + token)
                    .build();
            HttpResponse<byte[]> response = client.send(request, HttpResponse.BodyHandlers.ofByteArray());
            JsonNode body = new ObjectMapper().readTree(response.body());
            if (response.statusCode() >= 300) {
                throw new CommandFailed(body.path("detail")
                        .asText("HTTP status " + response.statusCode())
                        .replace("option dateOrder", "option --date-order")
                        .replaceAll("option (columns|encoding)", "option --$1")
                        .replace("in columns=", "in --columns "));
            }
            return body;
        } catch (IllegalArgumentException malformed) {
            throw new CommandFailed("--url must be an http or https URL, and --token plain text");
        } catch (IOException e) {
            throw new CommandFailed("No Vitrine answers at " + base + " ("
                    + e.getClass().getSimpleName() + "); start it, or give --url");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailed("Interrupted");
        }
    }
}
