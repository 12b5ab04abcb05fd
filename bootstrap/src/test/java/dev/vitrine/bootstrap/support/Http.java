package dev.vitrine.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Plain HTTP to a server that a test started. */
public record Http(String base, Map<String, String> headers) {
    public static final ObjectMapper JSON = new ObjectMapper();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static Http to(String base) {
        return new Http(base, Map.of());
    }

    public Http with(String header, String value) {
        var more = new HashMap<>(headers);
        more.put(header, value);
        return new Http(base, more);
    }

    public Http as(String token) {
        return token == null ? this : with("Authorization", "Bearer " + token);
    }

    public Answer get(String pathOrUrl) {
        return send("GET", pathOrUrl, null, null);
    }

    public Answer json(String method, String path, Object body) {
        return send(
                method,
                path,
                "application/json",
                JSON.valueToTree(body).toString().getBytes(UTF_8));
    }

    public Answer graphql(String query) {
        return graphql(query, Map.of());
    }

    public Answer graphql(String query, Map<String, ?> variables) {
        return json("POST", "/graphql", Map.of("query", query, "variables", variables));
    }

    public Answer multipart(String path, Map<String, String> texts, String part, String fileName, byte[] file) {
        var body = new ByteArrayOutputStream();
        String start = "--edge\r\nContent-Disposition: form-data; name=";
        texts.forEach(
                (name, text) -> body.writeBytes((start + '"' + name + "\"\r\n\r\n" + text + "\r\n").getBytes(UTF_8)));
        body.writeBytes((start + '"' + part + "\"; filename=\"" + fileName + "\"\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(file);
        body.writeBytes("\r\n--edge--\r\n".getBytes(UTF_8));
        return send("POST", path, "multipart/form-data; boundary=edge", body.toByteArray());
    }

    public Answer send(String method, String pathOrUrl, String type, byte[] body) {
        String url = pathOrUrl.startsWith("/") ? base + pathOrUrl : pathOrUrl;
        assertThat(url).as("tests talk only to their own server").startsWith(base + "/");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofSeconds(240))
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        if (type != null) {
            request.header("Content-Type", type);
        }
        try {
            var answer = new Answer(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
            if (url.startsWith(base + "/api/")
                    && !method.equals("HEAD")
                    && !answer.header("API-Version").isEmpty()) {
                Contract.check(
                        answer.header("API-Version"),
                        method,
                        URI.create(url)
                                .getRawPath()
                                .substring(URI.create(base).getRawPath().length()),
                        answer.status(),
                        answer.header("Content-Type"),
                        answer.text());
            }
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + json, e);
        }
    }

    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return String.join(", ", response.headers().allValues(name));
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            return parse(text());
        }

        public String at(String pointer) {
            return json().at(pointer).asText();
        }

        /** The code of a problem, or of the first top-level GraphQL error; empty if there is none. */
        public String code() {
            return json().has("code") ? at("/code") : at("/errors/0/extensions/code");
        }
    }
}
