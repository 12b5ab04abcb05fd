package dev.vitrine.integration.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.Downloader;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.media.download.AddressRules;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;

/** Downloads over HTTP. Concurrent downloads are limited, so that slow hosts cannot use up the request threads. */
public final class HttpDownloader implements Downloader {
    private static final int MAX_REDIRECTS = 5;
    private static final int MAX_AT_ONCE = 64;

    /** Lists neither WebP nor AVIF, or a CDN would send a converted copy instead of the original. */
    private static final String ACCEPT = "image/jpeg, image/png, image/gif, image/*;q=0.8, */*;q=0.5";

    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Semaphore slots = new Semaphore(MAX_AT_ONCE);
    private final AddressRules rules;
    private final Duration timeout;

    public HttpDownloader(AddressRules rules, Duration timeout) {
        this.rules = rules;
        this.timeout = timeout;
    }

    @Override
    public void check(String url) {
        WebAddress.parse(url);
    }

    @Override
    public <T> T download(String url, Function<Content, T> reader) {
        WebAddress address = WebAddress.parse(url);
        if (!slots.tryAcquire()) {
            throw Reason.BUSY.with().retryIn(Duration.ofSeconds(5)).refusal();
        }
        var deadline = new CompletableFuture<Void>().orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS);
        try (CloseableHttpClient client = client()) {
            for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
                HttpUriRequestBase request = address.request("GET");
                request.setHeader("Accept", ACCEPT);
                CompletableFuture<Boolean> expired = deadline.handle((none, late) -> request.cancel());
                String host = address.host();
                Function<IOException, Refusal> explain = cause -> explain(cause, host, deadline.isDone());
                try {
                    ClassicHttpResponse response = client.executeOpen(null, request, null);
                    Header location = response.getFirstHeader("Location");
                    if (!REDIRECTS.contains(response.getCode()) || location == null) {
                        return reader.apply(body(response, explain));
                    }
                    address = address.follow(new String(location.getValue().getBytes(ISO_8859_1), UTF_8));
                } catch (IOException e) {
                    throw explain.apply(e);
                } finally {
                    // Cancelling drops the connection; closing the response would first read it to its end.
                    request.cancel();
                    expired.cancel(false);
                }
            }
            throw Reason.DOWNLOAD_REDIRECTS.with(MAX_REDIRECTS).refusal();
        } catch (IOException e) {
            throw explain(e, address.host(), false);
        } finally {
            deadline.cancel(false);
            slots.release();
        }
    }

    private static Content body(ClassicHttpResponse response, Function<IOException, Refusal> explain)
            throws IOException {
        HttpEntity entity = response.getEntity();
        if (response.getCode() != 200 || entity == null) {
            Failure failure = Reason.DOWNLOAD_STATUS.with(response.getCode());
            throw RetryAfter.in(response, Instant.now())
                    .map(failure::retryIn)
                    .orElse(failure)
                    .refusal();
        }
        String coding = String.valueOf(entity.getContentEncoding()).strip().toLowerCase(Locale.ROOT);
        var stream = new FilterInputStream(decoded(entity.getContent(), coding)) {
            @Override
            public int read(byte[] buffer, int offset, int length) {
                try {
                    return in.read(buffer, offset, length);
                } catch (IOException e) {
                    throw explain.apply(e);
                }
            }

            @Override
            public void close() {}
        };
        return new Content(Math.max(entity.getContentLength(), Content.UNKNOWN_SIZE), () -> stream);
    }

    /** Does not trust Content-Encoding: buckets repeat whatever was uploaded, even "gzip" for plain bytes. */
    private static InputStream decoded(InputStream body, String coding) throws IOException {
        var in = new BufferedInputStream(body);
        in.mark(1);
        int first = in.read();
        in.reset();
        if (coding.contains("gzip") && first == 0x1F) {
            return new GZIPInputStream(in);
        }
        return coding.equals("deflate") && first == 0x78 ? new InflaterInputStream(in) : in;
    }

    private Refusal explain(IOException cause, String host, boolean late) {
        if (late || cause instanceof InterruptedIOException) {
            return Reason.DOWNLOAD_TIMED_OUT.with(timeout.toMillis()).refusal();
        }
        if (cause instanceof UnknownHostException) {
            return Reason.DOWNLOAD_HOST_UNKNOWN.with(host).refusal();
        }
        if (cause instanceof ConnectException || cause instanceof NoRouteToHostException) {
            return Reason.DOWNLOAD_NO_CONNECTION.with(host).refusal();
        }
        return (cause instanceof SSLException ? Reason.DOWNLOAD_TLS : Reason.DOWNLOAD_BROKEN_OFF)
                .with(host)
                .refusal();
    }

    /** Builds a client for one download, so that no cookie or connection is shared. It uses no proxy. */
    private CloseableHttpClient client() {

        return GuardedClients.of(rules, timeout).build();
    }
}
