package dev.vitrine.integration.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.media.download.AddressRules;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.jspecify.annotations.Nullable;

/** Posts deliveries as Standard Webhooks specifies. Each connection is checked against {@code AddressRules}. */
public final class HttpWebhookSender implements WebhookSender, AutoCloseable {
    private static final String HMAC = "HmacSHA256";
    private static final int MAX_ANSWER_BYTES = 16 * 1024;

    private final AddressRules rules;
    private @Nullable CloseableHttpClient client;

    public HttpWebhookSender(AddressRules rules) {
        this.rules = rules;
    }

    @Override
    public Response send(String url, Delivery delivery, List<Token> secrets, Instant now) {
        var deadline = new CompletableFuture<Void>().orTimeout(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        try {
            HttpUriRequestBase request = signed(url, delivery, secrets, now);
            CompletableFuture<Boolean> cancelled = deadline.handle((none, late) -> late != null && request.cancel());
            ClassicHttpResponse response = client().executeOpen(null, request, null);
            finish(request, response);
            cancelled.cancel(false);
            return new Response(
                    response.getCode(), null, RetryAfter.in(response, now).orElse(Duration.ZERO));
        } catch (IOException | RuntimeException failure) {
            return new Response(
                    null,
                    deadline.isDone() ? "No answer within " + TIMEOUT.toSeconds() + " seconds" : explain(failure),
                    Duration.ZERO);
        } finally {
            deadline.complete(null);
        }
    }

    @Override
    public synchronized void close() {
        if (client != null) {
            client.close(CloseMode.IMMEDIATE);
        }
    }

    private static HttpUriRequestBase signed(String url, Delivery delivery, List<Token> secrets, Instant now) {
        String content = delivery.id().value() + "." + now.getEpochSecond() + "." + delivery.body();
        HttpUriRequestBase request = WebAddress.parse(url).request("POST");
        request.setHeader("webhook-id", delivery.id().value());
        request.setHeader("webhook-timestamp", now.getEpochSecond());
        request.setHeader(
                "webhook-signature",
                secrets.stream().map(secret -> "v1," + sign(content, secret)).collect(joining(" ")));
        request.setEntity(new ByteArrayEntity(delivery.body().getBytes(UTF_8), ContentType.create("application/json")));
        return request;
    }

    private static String sign(String content, Token secret) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(
                    new SecretKeySpec(Base64.getDecoder().decode(secret.secret().substring("whsec_".length())), HMAC));
            return Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + HMAC, e);
        }
    }

    /** Discards the response body. A short one is read, so that the connection can be reused. */
    private static void finish(HttpUriRequestBase request, ClassicHttpResponse response) {
        HttpEntity entity = response.getEntity();
        try {
            if (entity != null && entity.getContent().readNBytes(MAX_ANSWER_BYTES).length == MAX_ANSWER_BYTES) {
                request.cancel();
            }
            response.close();
        } catch (IOException brokenOff) {
            request.cancel();
        }
    }

    private static String explain(Exception failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.failures().get(0).reason() == Reason.URL_NOT_PUBLIC
                    ? "The address is not public; the operator can allow it with VITRINE_WEBHOOK_ALLOW"
                    : "The URL is not valid";
        }
        if (failure instanceof UnknownHostException) {
            return "The host is unknown";
        }
        if (failure instanceof ConnectException || failure instanceof NoRouteToHostException) {
            return "The host took no connection";
        }
        return failure instanceof SSLException
                ? "TLS failed, perhaps over the certificate"
                : "The connection broke off";
    }

    /** Creates the client on first use, so that a shop without webhooks starts faster. */
    private synchronized CloseableHttpClient client() {
        if (client == null) {
            client = GuardedClients.of(rules, TIMEOUT).disableCookieManagement().build();
        }
        return client;
    }
}
