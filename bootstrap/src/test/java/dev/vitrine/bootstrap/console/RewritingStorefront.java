package dev.vitrine.bootstrap.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import dev.vitrine.bootstrap.support.Http;
import dev.vitrine.bootstrap.support.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Serves an empty page that loads the widget, and the tests' scripts under {@code /survey} and {@code /random}. Every other request is
 * passed on to Vitrine, whose scripts may be changed on their way back.
 */
final class RewritingStorefront implements AutoCloseable {
    private static final String PAGE =
            "<!doctype html><html lang=en><script type=module src=/widget.js></script><body>";
    private static final String SCRIPT = "text/javascript";
    private static final List<String> FORWARDED =
            List.of("Accept", "Accept-Language", "API-Version", "Authorization", "Content-Type", "Idempotency-Key");

    private final Http vitrine;
    private final UnaryOperator<String> changeScript;
    private final Source server;

    RewritingStorefront(Http vitrine, UnaryOperator<String> changeScript) {
        this.vitrine = vitrine;
        this.changeScript = changeScript;
        this.server = new Source(this::answer);
    }

    String url() {
        return server.url("/");
    }

    @Override
    public void close() {
        server.close();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        if (path.equals("/")) {
            send(exchange, 200, "text/html", PAGE.getBytes(UTF_8));
        } else if (path.matches("/(survey|random)/\\w+\\.js")) {
            send(exchange, 200, SCRIPT, Files.readAllBytes(Path.of("src/test/resources", path)));
        } else {
            forward(exchange);
        }
    }

    private void forward(HttpExchange exchange) throws IOException {
        Http http = vitrine;
        for (String name : FORWARDED) {
            String value = exchange.getRequestHeaders().getFirst(name);
            http = value == null ? http : http.with(name, value);
        }
        byte[] body = exchange.getRequestBody().readAllBytes();
        Http.Answer answer = http.send(
                exchange.getRequestMethod(), exchange.getRequestURI().toString(), null, body.length == 0 ? null : body);
        String type = answer.header("Content-Type");
        send(
                exchange,
                answer.status(),
                type,
                type.contains("javascript") ? changeScript.apply(answer.text()).getBytes(UTF_8) : answer.bytes());
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().add("Content-Type", type);
        Source.send(exchange, status, body);
    }
}
