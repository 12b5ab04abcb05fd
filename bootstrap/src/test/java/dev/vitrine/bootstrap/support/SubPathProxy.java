package dev.vitrine.bootstrap.support;

import dev.vitrine.bootstrap.settings.Setting;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;

/** Serves another loopback server under a prefix, and tells it nothing of that. */
public final class SubPathProxy implements AutoCloseable {
    private static final String PREFIX = "/shop/reviews";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private volatile String target;
    private final Source front = new Source(exchange -> {
        String path = exchange.getRequestURI().toString();
        if (!path.startsWith(PREFIX + "/")) {
            Source.send(exchange, 404, new byte[0]);
            return;
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(target + path.substring(PREFIX.length())))
                .method(
                        exchange.getRequestMethod(),
                        HttpRequest.BodyPublishers.ofByteArray(
                                exchange.getRequestBody().readAllBytes()));
        List.of("Authorization", "Content-Type", "API-Version")
                .forEach(name -> exchange.getRequestHeaders()
                        .getOrDefault(name, List.of())
                        .forEach(value -> request.header(name, value)));
        HttpResponse<byte[]> response = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        response.headers().map().forEach(exchange.getResponseHeaders()::put);
        exchange.getResponseHeaders().remove("Transfer-Encoding");
        Source.send(exchange, response.statusCode(), response.body());
    });

    public String url() {
        return front.url(PREFIX);
    }

    public Server serve(Installation installation) {
        Server server = installation.with(Setting.PUBLIC_URL, url()).start();
        target = server.http().base();
        return server;
    }

    @Override
    public void close() {
        front.close();
    }
}
