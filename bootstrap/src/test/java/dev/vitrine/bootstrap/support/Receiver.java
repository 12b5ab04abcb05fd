package dev.vitrine.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A loopback receiver of webhooks, which answers with the status that it is told to. */
public final class Receiver implements AutoCloseable {
    public volatile int status = 204;
    public volatile Map<String, String> answerHeaders = Map.of();
    private final List<Message> messages = new CopyOnWriteArrayList<>();
    private final Source server = new Source(exchange -> {
        int answer = status;
        messages.add(new Message(
                new String(exchange.getRequestBody().readAllBytes(), UTF_8), Map.copyOf(exchange.getRequestHeaders())));
        answerHeaders.forEach(exchange.getResponseHeaders()::add);
        Source.send(exchange, answer, new byte[0]);
    });

    public String url() {
        return server.url("/hook");
    }

    public List<Message> messages() {
        return messages;
    }

    public List<Message> await(int count) {
        Concurrently.await(count + " messages have come", () -> messages.size() >= count);
        return List.copyOf(messages);
    }

    @Override
    public void close() {
        server.close();
    }

    public record Message(String body, Map<String, List<String>> headers) {
        public String at(String pointer) {
            return Http.parse(body).at(pointer).asText();
        }

        public String id() {
            return headers.get("Webhook-id").get(0);
        }

        /** By the specification's own library. */
        public boolean isSignedWith(String secret) {
            try {
                new Webhook(secret).verify(body, HttpHeaders.of(headers, (name, value) -> true));
                return true;
            } catch (WebhookVerificationException refused) {
                return false;
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
